// What holds for every line of every generated definition, good or bad.
import { inspect } from 'node:util';
import { expect } from 'chai';
import { InfoError, ParseError } from '../../lib/index.js';
import { programs } from '../argv/definitions.js';

/** `LINE_SEEDS=5000` runs a longer search. */
const SEEDS = Number(process.env.LINE_SEEDS ?? 400);

describe('the lines of generated definitions', () => {
  it('are refused in words, or leave no marked word unaccounted for', () => {
    const seen = { kept: 0, dropped: 0, refused: 0 };
    for (const { parser, program, random, seed } of programs(SEEDS)) {
      for (let left = 12; left > 0; left--) {
        const line = program.line();
        const place = random.int(0, line.length);
        const mark = random.pick(['MARK', '--MARK']);
        line.splice(place, 0, mark);
        const tell = () => `seed ${seed}: ${inspect({ line, ...program.recipe }, { depth: 12 })}`;
        const result = parser.tryParse(line, { env: {} });
        if (!result.ok) {
          if (result.error instanceof InfoError) continue;
          if (!(result.error instanceof ParseError) || /\{\w+\}|''\.\.\./.test(result.error.format()))
            expect.fail(`${result.error.stack} for ${tell()}`);
          seen.refused++;
        } else if (result.occurrences.some(({ words }) => words.includes(mark))) {
          seen.kept++;
        } else {
          const isTold = ({ code, message, source }) =>
            code === 'unknown-option' &&
            (source.index === place || (source.index === place - 1 && /word after/.test(message)));
          if (!result.warnings.some(isTold)) expect.fail(`${mark} is lost for ${tell()}`);
          seen.dropped++;
        }
      }
    }
    expect(Math.min(...Object.values(seen))).to.be.above(SEEDS / 10);
  }).timeout(0);
});
