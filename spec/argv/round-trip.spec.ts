import { inspect, isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { toArgv } from '../../lib/argv/index.js';
import { DefinitionError } from '../../lib/index.js';
import { seeded } from '../support/random.js';
import { parses } from './definitions.js';

/** `ROUND_TRIP_SEEDS=25000` runs a longer search. */
const SEEDS = Number(process.env.ROUND_TRIP_SEEDS ?? 800);

function expectRoundTrip(parser, words: string[], values, tell: () => string) {
  const back = parser.tryParse(words, { env: {} });
  if (!back.ok || !isDeepStrictEqual(back.values, values))
    expect.fail(`${inspect(words)} differs for ${tell()}`);
}

describe('toArgv: the round trip over generated definitions', () => {
  it('finds words for whatever a parse gave, and they give the same again', () => {
    const seen = new Set<unknown>();
    const missed: string[] = [];
    let count = 0;
    for (const { parser, values, tell } of parses(SEEDS)) {
      let words: string[];
      try {
        words = toArgv(parser, values);
      } catch (error) {
        missed.push(`${error.message} for ${tell()}`);
        continue;
      }
      expectRoundTrip(parser, words, values, tell);
      for (const value of Object.values(values).flat(2)) seen.add(value);
      count++;
    }
    expect(missed.length, `missed ${missed.length}, found ${count}; first ${missed[0]}`).to.equal(0);
    expect(count).to.be.above(SEEDS * 3);
    expect([...seen]).to.include.members(['', '-', '--', '-x', '-h', '@f', 'help', 'go stop', -5, '--run']);
  }).timeout(0);

  it('gives the same values with keepDefaults, and nearly always can', () => {
    let count = 0;
    let refused = 0;
    for (const { parser, values, tell } of parses(300)) {
      count++;
      try {
        expectRoundTrip(parser, toArgv(parser, values, { keepDefaults: true }), values, tell);
      } catch (error) {
        if (!(error instanceof DefinitionError && error.message.includes('try without keepDefaults')))
          throw error;
        refused++;
      }
    }
    expect(refused).to.be.below(count / 200);
  });

  it('never returns wrong words for values that no parse may give', () => {
    const random = seeded(1);
    const odd = [
      '--',
      '-h',
      '',
      'go',
      undefined,
      [],
      ['-x', '--'],
      ['a', '-h'],
      [[]],
      3,
      -1,
      true,
      false,
      null,
    ];
    const outcomes = { written: 0, refused: 0 };
    for (const { parser, values, tell } of parses(300)) {
      const keys = Object.keys(values).filter((key) => key !== 'command');
      if (keys.length === 0) continue;
      const changed = { ...values, [random.pick(keys)]: random.pick(odd) };
      try {
        expectRoundTrip(parser, toArgv(parser, changed), changed, tell);
        outcomes.written++;
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
        outcomes.refused++;
      }
    }
    expect(Math.min(outcomes.written, outcomes.refused)).to.be.above(100);
  });
});
