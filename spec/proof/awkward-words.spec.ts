// Every sequence of up to three awkward words, under each dialect.
import { expect } from 'chai';
import { InfoError, ParseError } from '../../lib/index.js';
import { prog } from '../support/parse.js';

// prettier-ignore
const WORDS = ['', '-', '--', '-a', '-an', '-nv', '-n=', '-a=x', '--name', '--NA=v', '--list', '--maybe', '--end', '-5', '-z', '/x', 'w', '--__proto__', '-\ud83d'];
const DIALECTS = [
  {},
  { allowAbbrev: true },
  { singleDashLong: true },
  { ignoreCase: true },
  { looseNames: true },
  { separators: ['=', ':'] },
  { shortEquals: false },
  { valueForms: 'strict' },
  { bundleValues: 'following' },
  { endMarkers: true },
  { stopAtPositional: true },
  { repeats: 'error' },
  { autoShort: true },
];

const longer = (lines) => lines.flatMap((line) => WORDS.map((word) => Object.freeze([...line, word])));
const LINES = [[], ...longer([[]]), ...longer(longer([[]])), ...longer(longer(longer([[]])))];

const define = (syntax) =>
  prog({ syntax })
    .addArgument('-a')
    .action('storeTrue')
    .addArgument('-n', '--name', '/x')
    .addArgument('--list')
    .nargs('*')
    .defaults(['d'])
    .addArgument('--maybe')
    .nargs('?')
    .addArgument('first')
    .nargs('?')
    .addArgument('others')
    .nargs(0, 1);

/** Spends the line on what the parse says it found. Returns what does not add up, if anything. */
function audit(line, occurrences, { endMarkers }) {
  const unspent = new Map(line.entries());
  const flagPlaces = new Set(occurrences.filter(({ flag }) => flag).map(({ index }) => index));
  for (const index of flagPlaces) unspent.delete(index);
  for (const { flag, index, words } of occurrences) {
    const isAttached =
      flag && words.length > 0 && line[index].length > 2 && !/^--[a-z]+$|^-an$/.test(line[index]);
    if (isAttached && !line[index].endsWith(words[0])) return `${words[0]} is not in ${line[index]}`;
    for (const [count, word] of words.slice(Number(Boolean(isAttached))).entries()) {
      const place = flag ? index + 1 + count : index;
      if (unspent.get(place) !== word) return `word ${place} is used twice or changed`;
      unspent.delete(place);
    }
  }
  if (unspent.get(line.indexOf('--')) === '--') unspent.delete(line.indexOf('--'));
  const lost = [...unspent.values()].filter((word) => !(endMarkers && word === '--end'));
  return lost.length > 0 ? `lost ${lost}` : undefined;
}

describe('every sequence of up to three awkward words', () => {
  for (const syntax of [...DIALECTS, Object.assign({}, ...DIALECTS)]) {
    it(`is read whole or refused, under ${Object.keys(syntax).join(', ') || 'the default syntax'}`, () => {
      const parser = define(syntax);
      const before = [parser.describe(), parser.formatHelp(), parser.parseArgs([])];
      const problems = [];
      let accepted = 0;
      LINES.forEach((line, count) => {
        const { ok, error, occurrences } = parser.tryParse(line);
        let problem;
        if (ok) {
          accepted++;
          problem = audit(line, occurrences, syntax);
        } else if (error instanceof ParseError) {
          const places = error.issues.map(({ index }) => index);
          if (places.length === 0 || !places.every((index) => index in line)) problem = 'points at no word';
          if (count % 50 === 0 && !error.format().includes('^')) problem = 'has no caret';
        } else if (!(error instanceof InfoError)) problem = 'is not our error';
        if (problem) problems.push(`${JSON.stringify(line)}: ${problem}`);
      });
      expect(problems.slice(0, 5)).to.eql([]);
      expect(accepted).to.be.above(500);
      expect([parser.describe(), parser.formatHelp(), parser.parseArgs([])]).to.eql(before);
    });
  }
});
