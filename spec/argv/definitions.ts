// Random definitions, and random lines for them.
import { inspect } from 'node:util';
import { responseFiles } from '../../lib/argv/index.js';
import { DefinitionError } from '../../lib/index.js';
import { subOptions } from '../../lib/types/index.js';
import { prog } from '../support/parse.js';
import { type Random, seeded } from '../support/random.js';

const TEXTS = [
  'a',
  'b',
  'a',
  '',
  '-',
  '--',
  '-x',
  '--o0',
  '-5',
  '-h',
  'a b',
  '=',
  'a,b',
  '@f',
  '@@',
  'help',
  'go',
  'k:v',
  '--run',
  'false',
];
const NUMBERS = ['0', '1', '1', '-5', '0x10', '+7'];
const PAIRS = ['a=1', 'b', 'no-a', ''];

const TYPES = [
  { words: TEXTS, value: 'a', calls: [] },
  { words: TEXTS, value: 'a', calls: [] },
  { words: NUMBERS, value: 1, calls: [['type', 'int']] },
  { words: ['1', '-0', '-1e-7', '.5'], value: 1, calls: [['type', 'float']] },
  { words: NUMBERS, value: 1n, calls: [['type', 'bigint']] },
  { words: ['yes', 'off'], value: true, calls: [['type', 'boolean']] },
  { words: ['a', '-x', ''], value: 'a', calls: [['choices', ['a', '-x', '']]] },
  { words: ['Low', 'High'], value: 0, calls: [['choices', { Low: 0, High: 1, 0: 'Low', 1: 'High' }]] },
];
const NARGS = [[1], [1], [1], [2], ['?'], ['*'], ['+'], [1, 2], [2, 3], [0, 2], [2, Infinity]];
const SYNTAXES = {
  allowAbbrev: true,
  singleDashLong: true,
  ignoreCase: true,
  looseNames: true,
  separators: [':', '='],
  shortEquals: false,
  valueForms: 'strict',
  bundleValues: 'following',
  endMarkers: true,
  stopAtPositional: true,
  repeats: 'error',
  autoShort: true,
  optionsAnywhere: true,
  unknownOptions: 'warn',
};

/** A builder call: the method, then its arguments. */
type Call = unknown[];

interface Declared {
  names: string[];
  key: string;
  calls: Call[];
  /** What its values are picked from, and how many one use takes. */
  words: string[];
  count: [number, number];
}

interface Level {
  args: Declared[];
  group?: Call;
  commands: { name: string; isDefault: boolean; level: Level }[];
}

/** `before` is the key that a derived default may read. */
function valued(random: Random, before: string, isOption: boolean, isFixed = false) {
  const { words, value, calls: typed } = random.pick(TYPES);
  const calls: Call[] = [...typed];
  if (random.chance(0.05)) return { calls: [['type', ['int', 'string']]], words: NUMBERS, count: [2, 2] };
  if (random.chance(0.04)) return { calls: [['type', subOptions()]], words: PAIRS, count: [1, 1] };
  const nargs = isFixed ? [random.int(1, 2)] : random.chance(0.04) ? ['remainder'] : random.pick(NARGS);
  calls.push(['nargs', ...nargs]);
  const least = typeof nargs[0] === 'number' ? nargs[0] : Number(nargs[0] === '+');
  const most = typeof nargs[0] === 'number' ? Math.min(Number(nargs.at(-1)), 4) : nargs[0] === '?' ? 1 : 3;
  const count = [least, most];
  if (isFixed) return { calls, words, count };

  const action = random.pick(['store', 'store', 'store', 'append', 'extend']);
  const isSplit = random.chance(0.12);
  calls.push(['action', action]);
  if (isSplit) calls.push(['split']);
  if (random.chance(0.3)) {
    const lot =
      nargs[0] === 1 && nargs.length === 1 && !isSplit ? value : Array(Math.max(least, 1)).fill(value);
    const given = nargs[0] === '?' && !isSplit ? value : lot;
    const fallback = action === 'store' ? given : action === 'append' ? [given] : [given].flat();
    const derive = (values) => (values[before] ? undefined : fallback);
    calls.push(random.chance(0.3) ? ['defaultsFrom', derive] : ['defaults', fallback]);
  } else if (isOption && random.chance(0.08)) calls.push(['required']);
  if (isOption && nargs[0] === '?' && random.chance()) calls.push(['constant', isSplit ? [value] : value]);
  if (isOption && least === 0 && random.chance(0.2)) calls.push(['attachedOnly']);
  if (isOption && random.chance(0.08)) calls.push(['allowDashValue']);
  if (isOption && random.chance(0.15)) calls.push(['negatable']);
  return { calls, words, count };
}

function flagged(random: Random) {
  const calls = random.pick<Call[]>([
    [['action', 'storeTrue']],
    [['action', 'storeFalse']],
    [
      ['action', 'storeTrue'],
      ['defaults', true],
    ],
    [['negatable']],
    [['negatable'], ['defaults', random.chance()]],
    [['action', 'count']],
    [
      ['action', 'count'],
      ['defaults', 2],
    ],
    [
      ['action', 'storeConst'],
      ['constant', random.int(0, 2)],
    ],
    [
      ['action', 'appendConst'],
      ['constant', random.int(0, 2)],
    ],
  ]);
  return { calls, words: ['true', 'false'], count: [0, 0] };
}

const isOption = ({ names }: Declared) => /^[-/]/.test(names[0]);
const has = ({ calls }: Declared, ...methods: string[]) =>
  calls.some(([method]) => methods.includes(method as string));

/** A parent's option as a command declares it again: without its rules, and without its default or with a new one. */
function again(random: Random, old: Declared): Declared {
  const dropped = ['requires', 'conflicts', 'global', 'defaults', 'defaultsFrom', 'required'];
  const calls = old.calls.filter(([method]) => !dropped.includes(method as string));
  const isText = old.words === TEXTS && old.count.join() === '1,1' && !has(old, 'split');
  const isScalar = calls.some(([method, given]) => method === 'action' && given === 'store');
  if (isText && isScalar) calls.push(['defaults', 'b']);
  return { ...old, names: random.chance(0.8) ? old.names : [`--again-${old.key}`], calls };
}

function levelOf(random: Random, depth: number, ids: { next: number }, above: Declared[] = []): Level {
  const hasCommands = depth < 2 && random.chance(0.4);
  const args = above.filter((arg) => isOption(arg) && random.chance(0.2)).map((arg) => again(random, arg));
  const add = (names: (id: number) => string[], made, ...more: Call[]) => {
    const id = ids.next++;
    args.push({
      ...made,
      names: names(id),
      key: `k${id}`,
      calls: [...made.calls, ['dest', `k${id}`], ...more],
    });
  };
  const flagsOf = (id: number) => {
    const short = `-${'bcdefgijklmnpqrstuvwyzABCDEFGIJKLMNPQRSTUVWYZ'[id % 45]}`;
    return random.pick([[`--o${id}`], [`--o${id}`], [short, `--o${id}`], [short], [`/o${id}`]]);
  };

  for (let left = random.int(0, 4); left > 0; left--) {
    const made = random.chance(0.35) ? flagged(random) : valued(random, `k${ids.next - 1}`, true);
    const more: Call[] = [];
    if (hasCommands && random.chance(0.4)) more.push(['global']);
    if (!hasCommands && made.count[1] > 0 && random.chance(0.1)) more.push(['positional']);
    if (random.chance(0.05)) more.push(['once']);
    if (args.length > 0 && random.chance(0.15))
      more.push([random.pick(['requires', 'conflicts']), random.pick(args).key]);
    add(flagsOf, made, ...more);
  }
  if (random.chance(0.15)) {
    const kinds = random.pick([
      ['storeConst', 'storeConst', 'count'],
      ['appendConst', 'append'],
      ['storeConst', 'store'],
    ]);
    const key = `k${ids.next}`;
    kinds.forEach((action, place) => {
      const isFlag = action !== 'store' && action !== 'append';
      const made = {
        calls: [
          ['action', action],
          ['constant', place - 1],
        ],
        words: TEXTS,
        count: isFlag ? [0, 0] : [1, 1],
      };
      add(flagsOf, made, ['dest', key]);
      args.at(-1).key = key;
    });
  }
  const keys = [...new Set(args.map(({ key }) => key))];
  const group = keys.length > 1 &&
    random.chance(0.2) && [random.pick(['exactlyOne', 'atLeastOne', 'atMostOne']), ...keys.slice(-2)];

  for (let left = random.int(0, hasCommands ? 1 : 3); left > 0; left--)
    add((id) => [`p${id}`], valued(random, `k${ids.next - 1}`, false, hasCommands));
  if (random.chance(0.1)) {
    const made = { calls: [['nargs', '*']], words: ['x~1', '-y~', '~'], count: [0, 2] };
    add((id) => [`m${id}`], made, ['match', (word: string) => word.includes('~')]);
  }
  if (random.chance(0.1))
    add((id) => [`d${id}`], { calls: [], words: TEXTS, count: [0, 2] }, ['afterDashes']);
  const names = ['go', random.pick(['stop', 'stop', '--run']), ...(random.chance(0.35) ? [''] : [])];
  const defaultAt = names.includes('') ? 2 : random.int(-2, 1);
  const inherited = [...above.filter(({ key }) => !args.some((arg) => arg.key === key)), ...args];
  const commands = (hasCommands ? names : []).map((name, at) => ({
    name,
    isDefault: at === defaultAt,
    level: levelOf(random, name ? depth + 1 : 2, ids, inherited),
  }));
  return { args, commands, ...(group && { group }) };
}

function declare(parser, { args, group, commands }: Level) {
  for (const { names, calls } of args)
    calls.reduce(
      (argument, [method, ...given]) => argument[method as string](...given),
      parser.addArgument(...names),
    );
  if (group) parser[group[0] as string](...group.slice(1));
  for (const { name, isDefault, level } of commands)
    parser.addCommand(name, { isDefault }, (command) => declare(command, level));
  return parser;
}

/** Words that have a fair chance of being a good line. */
function lineOf(random: Random, level: Level, syntax, inherited: Declared[] = []): string[] {
  const valuesOf = ({ words, count }: Declared) => random.list(count[0], count[1], () => random.pick(words));
  const options = [...inherited, ...level.args.filter(isOption)];
  const pieces = level.args.filter((arg) => !isOption(arg) && !has(arg, 'afterDashes')).map(valuesOf);
  const tail = level.args.filter((arg) => has(arg, 'afterDashes')).flatMap((arg) => ['--', ...valuesOf(arg)]);
  const command = random.pick(level.commands);
  const early = (syntax.optionsAnywhere && command?.level.args.filter(isOption)) || [];
  for (let left = options.length && random.int(0, 4); left > 0; left--) {
    const option = random.pick([...options, ...early]);
    const flag = random.pick(option.names);
    const values = valuesOf(option);
    let piece = [flag, ...values];
    if (option.count[1] === 0 && random.chance(0.3))
      piece = [random.chance() ? `${flag}=${random.pick(option.words)}` : flag.replace('--', '--no-')];
    else if (has(option, 'negatable') && random.chance(0.4)) piece = [flag.replace('--', '--no-')];
    else if (values.length > 0 && random.chance(0.4)) piece = [`${flag}=${values[0]}`, ...values.slice(1)];
    else if (has(option, 'positional') && random.chance()) piece = values;
    pieces.splice(random.chance() ? 0 : random.int(0, pieces.length), 0, piece);
  }
  if (random.chance(0.25)) pieces.splice(random.int(0, pieces.length), 0, ['--']);
  if (syntax.unknownOptions && random.chance()) pieces.splice(random.int(0, pieces.length), 0, ['--stale']);
  if (!command) return [...pieces.flat(), ...tail];

  const { name, isDefault, level: next } = command;
  const isNamed = name !== '' && (!isDefault || random.chance());
  const kept = options.filter((arg) => !isNamed || syntax.optionsAnywhere || has(arg, 'global'));
  return [...pieces.flat(), ...(isNamed ? [name] : []), ...lineOf(random, next, syntax, kept), ...tail];
}

/** A parser, what it was made from, and a source of lines. The parser may be one that is refused when compiled. */
function randomProgram(random: Random) {
  const syntax = Object.fromEntries(Object.entries(SYNTAXES).filter(() => random.chance(0.12)));
  const level = levelOf(random, 0, { next: 0 });
  const hasFiles = random.chance(0.25);
  return {
    recipe: { syntax, hasFiles, level },
    build: () => declare(hasFiles ? prog({ syntax }).use(responseFiles()) : prog({ syntax }), level),
    line: () => lineOf(random, level, syntax),
  };
}

/** Each generated program that compiles. `prepare` may add a plugin to it. */
export function* programs(seeds: number, prepare = (parser) => parser) {
  for (let seed = 0; seed < seeds; seed++) {
    const random = seeded(seed);
    const program = randomProgram(random);
    let parser;
    try {
      parser = prepare(program.build());
      parser.describe();
    } catch (error) {
      if (error instanceof DefinitionError) continue;
      throw error;
    }
    yield { parser, program, random, seed };
  }
}

/** Each good line of each of them, with the values that it gives. */
export function* parses(seeds: number, prepare?: (parser) => unknown) {
  for (const { parser, program, seed } of programs(seeds, prepare)) {
    for (let left = 12; left > 0; left--) {
      const line = program.line();
      const result = parser.tryParse(line, { env: {} });
      const tell = () =>
        `seed ${seed}: ${inspect({ line, values: result.values, ...program.recipe }, { depth: 12 })}`;
      if (result.ok) yield { parser, result, values: result.values, tell };
    }
  }
}
