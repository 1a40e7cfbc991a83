// Generated definitions and lines, compared with Python's argparse. Each difference must come under one
// of the rules that the manual lists.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { prog } from '../../support/parse.js';
import { ROOT, execute } from '../../support/project.js';
import { type Random, seeded } from '../../support/random.js';
import { needsCommand } from '../../support/tools.js';

const OPTIONS = [['-a', '--alpha'], ['-b', '--beta'], ['-c', '--gamma'], ['--alps'], ['-e']];
const ACTIONS = {
  store_true: 'storeTrue',
  store_false: 'storeFalse',
  store_const: 'storeConst',
  append_const: 'appendConst',
};

function generateArgument(random: Random, isOption: boolean) {
  const action = isOption
    ? random.pick(['store', 'store', 'store', 'append', 'extend', 'count', ...Object.keys(ACTIONS)])
    : 'store';
  if (action.endsWith('const')) return { action, const: 'K' };
  if (!['store', 'append', 'extend'].includes(action)) return { action };
  const nargs = random.pick(
    action === 'extend' ? ['+', '*', 2] : [undefined, undefined, undefined, 2, '?', '*', '+'],
  );
  const kind = random.pick([{}, {}, {}, { type: 'int' }, { type: 'float' }, { choices: ['x', '1', '2'] }]);
  const isText = Object.keys(kind).length === 0;
  return {
    action,
    nargs,
    ...kind,
    ...(nargs === '?' && isOption && { const: isText ? 'K' : kind.choices ? 'x' : 9 }),
    // Before Python 3.12, argparse checks an absent positional list against the choices.
    ...(nargs === '*' && !isOption && { choices: undefined }),
    ...(isOption && random.chance(0.08)
      ? { required: true }
      : isText && action === 'store' && nargs === undefined && isOption && random.chance()
        ? { default: 'D' }
        : {}),
  };
}

function generateLine(random: Random, { arguments: declared, abbrev }) {
  const value = () =>
    random.pick(random.chance(0.85) ? ['1', '2'] : ['x', '-5', '-', '', '2.5', 'a b', '-1e3', '-z', 'k=v']);
  const options = declared.filter(([[name]]) => name[0] === '-');
  const uses = random.list(0, options.length ? 3 : 0, () => {
    const [names, { action, nargs }] = random.pick(options);
    const flag = random.pick(names);
    const wanted = ['store', 'append', 'extend'].includes(action)
      ? nargs === 2
        ? 2
        : nargs
          ? random.int(0, 2)
          : 1
      : 0;
    const values = random.list(wanted, wanted + Number(random.chance(0.05)), value);
    const form = random.int(0, 9);
    if (form === 0 && values.length) return [`${flag}=${values[0]}`, ...values.slice(1)];
    if (form === 1 && flag.length === 2 && values.length) return [flag + values[0], ...values.slice(1)];
    if (form === 2 && flag.length === 2) return [`${flag}${random.pick(['a', 'b', 'e'])}`, ...values];
    return [form === 3 && abbrev ? flag.slice(0, random.int(4, 6)) : flag, ...values];
  });
  const data = random.list(0, declared.length - options.length + 1, value);
  const place = random.int(0, 5);
  if (place === 0) return [...uses.flat(), '--', ...data];
  if (place === 1) return [...data.slice(0, 1), ...uses.flat(), ...data.slice(1)];
  return place < 4 ? [...data, ...uses.flat()] : [...uses.flat(), ...data];
}

function define({ arguments: declared, abbrev }) {
  const parser = prog({ helpFlags: [], syntax: { allowAbbrev: abbrev } });
  for (const [names, options] of declared) {
    const argument = parser.addArgument(...names).action(ACTIONS[options.action] ?? options.action);
    const modifiers = {
      nargs: 'nargs',
      type: 'type',
      choices: 'choices',
      const: 'constant',
      default: 'defaults',
      required: 'required',
    };
    for (const [name, modifier] of Object.entries(modifiers))
      if (options[name] !== undefined) argument[modifier](options[name]);
  }
  return parser;
}

/** Python's values in our terms: "An absent list is empty". */
function translated(theirs, parser) {
  const absent = Object.fromEntries(
    parser.describe().arguments.map(({ key, action, nargs }) => {
      const isList = /^(append|extend)/.test(action) || nargs.max === undefined;
      return [key, isList ? [] : action === 'count' ? 0 : undefined];
    }),
  );
  return (
    theirs && Object.fromEntries(Object.entries(theirs).map(([key, value]) => [key, value ?? absent[key]]))
  );
}

/** Listed rules under which we accept a line that argparse refuses. Each says whether the line made use of it. */
const LENIENCES = {
  'A value may start with a dash': (line, occurrences) =>
    occurrences.some(({ flag, words }) => flag && words.some((word) => /^-(?!5$)./.test(word))),
  'An attached value is only the first': (line, occurrences) =>
    occurrences.some(({ flag, index, words }) => flag && words.length > 1 && /=|^-[a-z]./.test(line[index])),
  'A boolean flag accepts an attached boolean': (line, occurrences) =>
    occurrences.some(({ value, words }) => typeof value === 'boolean' && words.length > 0),
};

/** Listed rules about where positionals may stand. Argparse must agree once they all follow `--`. */
const PLACEMENTS = [
  'Positionals are dealt out at the end',
  'Every negative number is data',
  'The first `--` is always dropped',
];

function withDataLast(line, occurrences) {
  const data = occurrences.filter(({ flag }) => !flag).flatMap(({ words }) => words);
  const places = new Set(
    occurrences
      .filter(({ flag }) => flag)
      .flatMap(({ flag, index, words }) => {
        const isAttached =
          line[index].includes('=') || (line[index][1] !== '-' && !line[index].endsWith(flag[1]));
        const following = Math.max(
          0,
          words.length - Number(isAttached || (line[index].length > 2 && line[index] === flag + words[0])),
        );
        return Array.from({ length: following + 1 }, (_, count) => index + count);
      }),
  );
  const options = line.filter((_, index) => places.has(index));
  return data.length > 0 ? [...options, '--', ...data] : options;
}

/** Each line of each case, with both results. */
function compare(cases) {
  const oracle = execute('python3', [join(ROOT, 'spec/platforms/argparse/oracle.py')], {
    input: JSON.stringify(cases),
  });
  expect(oracle.stderr).to.equal('');
  return JSON.parse(oracle.stdout).flatMap((results, place) => {
    const definition = cases[place];
    const parser = define(definition);
    return definition.lines.map((line, count) => {
      const ours = parser.tryParse(line);
      const theirs = translated(results[count], parser);
      const isSame = isDeepStrictEqual(ours.values ?? null, theirs);
      const isLenient =
        ours.ok && !theirs && Object.values(LENIENCES).some((applies) => applies(line, ours.occurrences));
      return { definition, line, ours, theirs, isSame, isOpen: !isSame && !isLenient };
    });
  });
}

const report = (open) =>
  open
    .slice(0, 5)
    .map(({ definition, line, ours, theirs }) =>
      JSON.stringify([definition.arguments, line, ours.values ?? ours.error.message, theirs]),
    );

describe("compared with Python's argparse", () => {
  it('differs only as the manual says', function () {
    needsCommand(this, 'python3');
    const random = seeded(3);
    const first = compare(
      random.list(400, 400, () => {
        const declared = [
          ...OPTIONS.filter(() => random.chance(0.7)).map((names) => [names, generateArgument(random, true)]),
          ...random.list(0, 3, (place) => [[`p${place}`], generateArgument(random, false)]),
        ];
        const definition = { arguments: declared, abbrev: random.chance() };
        return { ...definition, lines: random.list(25, 25, () => generateLine(random, definition)) };
      }),
    );
    expect(first.filter(({ isSame, theirs }) => isSame && theirs).length).to.be.above(2500);

    const open = first.filter(({ isOpen }) => isOpen);
    expect(report(open.filter(({ ours }) => !ours.ok))).to.eql([]);
    const second = compare(
      open.map(({ definition, line, ours }) => ({
        ...definition,
        lines: [withDataLast(line, ours.occurrences)],
      })),
    );
    expect(second.map(({ ours }) => ours.values)).to.eql(open.map(({ ours }) => ours.values));
    expect(report(second.filter(({ isOpen }) => isOpen))).to.eql([]);
  });

  it('has each of those rules in the manual', () => {
    const manual = readFileSync(join(ROOT, 'docs/from-argparse.md'), 'utf8').split(
      '## What still reads differently',
    )[1];
    for (const rule of [...Object.keys(LENIENCES), ...PLACEMENTS, 'An absent list is empty'])
      expect(manual).to.include(rule);
  });
});
