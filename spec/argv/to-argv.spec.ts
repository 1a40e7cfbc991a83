import { expect } from 'chai';
import { responseFiles, toArgv } from '../../lib/argv/index.js';
import { completion } from '../../lib/completion/index.js';
import { configFiles } from '../../lib/config/index.js';
import { Parser, option, positional } from '../../lib/index.js';
import { date, duration, json, keyValue, subOptions, url } from '../../lib/types/index.js';
import { mistakeOf, prog } from '../support/parse.js';

/** The words for what a line gives, which must give the same. */
function rewritten(parser, line, options = {}) {
  const values = parser.parseArgs(line, { env: {} });
  const words = toArgv(parser, values, options);
  expect(parser.parseArgs(words, { env: {} })).to.eql(values);
  return words.join(' ');
}
const refusalOf = (parser, values, options = {}) => mistakeOf(() => toArgv(parser, values, options));
const one = (settings = {}) => prog(settings).addArgument('--x');

describe('toArgv', () => {
  // prettier-ignore
  const encoder = prog()
    .addArgument('input')
    .addArgument('-j', '--jobs').type('int').defaults(4).env('JOBS')
    .addArgument('--size').nargs(2).type('int')
    .addArgument('-c').choices('h264', 'vp9').defaults('h264')
    .addArgument('-v', '--verbose').action('count');

  it('writes options in the order declared, then positionals, and leaves out defaults', () => {
    expect(rewritten(encoder, 'in -vv -cvp9 --size 1 2 -j 0x10')).to.equal(
      '--jobs=16 --size 1 2 -c vp9 --verbose --verbose in',
    );
    expect(rewritten(encoder, 'in -j 4 -c h264')).to.equal('in');
  });

  it('takes a key that is left out as its default, and a parser from an object', () => {
    expect(toArgv(encoder, { input: 'a' } as never)).to.eql(['a']);
    const shaped = Parser.from({ input: positional(), jobs: option('-j').type('int'), dryRun: false });
    expect(rewritten(shaped, '-j2 a --dry-run')).to.equal('--jobs=2 --dry-run a');
  });

  it('keeps defaults on request, so that a variable cannot replace them', () => {
    const words = toArgv(encoder, encoder.parseArgs('in', { env: {} }), { keepDefaults: true });
    expect(words).to.eql(['--jobs=4', '-c', 'h264', 'in']);
    expect(encoder.parseArgs(words, { env: { JOBS: '9' } }).jobs).to.equal(4);
  });

  it('keeps no default that is secret or deprecated, or that would conflict', () => {
    // prettier-ignore
    const parser = prog()
      .addArgument('--key').defaults('a').secret()
      .addArgument('--old').defaults('a').deprecated()
      .addArgument('--out').defaults('b').conflicts('check')
      .addArgument('--check').action('storeTrue');
    expect(rewritten(parser, '--check', { keepDefaults: true })).to.equal('--check');
    expect(rewritten(parser, '', { keepDefaults: true })).to.equal('--out=b --check=false');
  });

  it('reads no variable or file, and runs no bind, notify or handler', () => {
    const calls = [];
    const target = { x: 'untouched' };
    const parser = one()
      .bind(target, 'x')
      .notify((value) => calls.push(value))
      .use(configFiles({ search: ['/'] }))
      .handler(() => calls.push('handler'));
    expect(toArgv(parser, { x: 'a' })).to.eql(['--x=a']);
    expect([calls, target]).to.eql([[], { x: 'untouched' }]);
  });

  it('writes 200,000 items', () => {
    const items = Array.from({ length: 200_000 }, (_, place) => `f${place}`);
    expect(toArgv(prog().addArgument('x').nargs('*'), { x: items })).to.have.length(200_000);
    expect(toArgv(one().action('append'), { x: items }).at(-1)).to.equal('--x=f199999');
  });

  it('meets 5,000 rules that each need a default', () => {
    const parser = prog();
    const values = {};
    for (let at = 0; at < 5000; at++) {
      parser.addArgument(`--a${at}`).defaults('d').addArgument(`--b${at}`).requires(`a${at}`);
      values[`b${at}`] = 'v';
    }
    expect(toArgv(parser, values)).to.have.length(10_000);
  });

  // prettier-ignore
  const cases: Record<string, [parser: unknown, line: string, words: string][]> = {
    'awkward values': [
      [one(), '--x=--', '--x=--'],
      [one(), "--x ''", '--x='],
      [prog().addArgument('-o'), '-o=-h', '-o=-h'],
      [prog().addArgument('x').nargs('*'), '-- -- -h', '-- -- -h'],
      [prog().addArgument('x').type('int'), '-5', '-5'],
      [one().type('float'), '--x -0', '--x=-0'],
      [one().nargs(2), '--x=-h -b', '--x=-h -b'],
    ],
    flags: [
      [one().negatable(), '--x=false', '--no-x'],
      [one().action('storeTrue').defaults(true), '--x=no', '--x=false'],
      [one().action('storeFalse'), '--x', '--x'],
      [one().action('count').defaults(2), '--x', '--x'],
      [one().nargs('?').constant('auto'), '--x', '--x=auto'],
      [one().nargs('?').addArgument('y'), '--x -- a', 'a --x'],
    ],
    lists: [
      [one().nargs('+').addArgument('y'), '--x a b -- c', 'c --x a b'],
      [one().nargs('*').defaults(['a']), '--x', '--x'],
      [one().nargs(2).action('append'), '--x a b --x c d', '--x a b --x c d'],
      [one().nargs('+').action('extend'), '--x a b --x=-c', '--x=a --x=b --x=-c'],
      [one().nargs('+').action('extend').once(), '--x a b', '--x a b'],
      [one().nargs(2, 3).action('extend'), '--x a b c --x=-h -e', '--x a b c --x=-h -e'],
      [one().nargs('?').split().action('extend'), '--x --x a', '--x --x=a'],
      [one().split().type('int'), '--x 1,0x2', '--x=1,2'],
      [one().split('::').nargs('+'), '--x a: b', '--x a: b'],
      [one().type(['int', 'boolean']).split(':'), '--x 1:on', '--x=1:true'],
      [one().nargs('remainder').addArgument('--y'), '--y 1 --x -- --y', '--y=1 --x -- --y'],
    ],
    types: [
      [one().choices({ Low: 0, High: 1 }), '--x High', '--x=High'],
      [one().choices(8, 16).type('int'), '--x 0x10', '--x=16'],
      [one().type(duration()), '--x 90s', '--x=1m30s'],
      [one().type(date()), '--x 2024-02-29', '--x=2024-02-29'],
      [one().type(url()).defaults(new URL('https://a.example/')), '--x https://b.example', '--x=https://b.example/'],
      [one().type(json()), '--x [1,{}]', '--x=[1,{}]'],
      [one().type(keyValue('int')).action('append'), '--x a=1 --x b=2', '--x=a=1 --x=b=2'],
      [one().type(subOptions()), '--x a --x no-b', '--x=a,no-b'],
      [one().type(JSON.parse), `--x '{"a":1}'`, '--x={"a":1}'],
      [one().type((word) => new Date(word)), '--x 2024-02-29T00:00:00.001Z', '--x=2024-02-29T00:00:00.001Z'],
    ],
    'shared keys': [
      [one().action('appendConst').constant(1).addArgument('--y').action('append').dest('x'), '--y a --x', '--y=a --x'],
      [one().action('appendConst').constant(1).addArgument('--y').nargs('+').action('extend').dest('x'), '--x --y a', '--x --y=a'],
      [one().action('count').defaults(3).addArgument('-q').action('storeConst').constant(0).dest('x'), '-q --x', '-q --x'],
    ],
    'custom actions': [
      [one().action((value) => value), '--x a --x b', '--x=b'],
      [one().defaults([]).action((value, list) => [...list, value]), '--x a --x b', '--x=a --x=b'],
      [one().defaults(['d']).action((value, list) => [...list, value]), '--x a', '--x=a'],
      [one().nargs(0).defaults(1).action((_, size) => size * 2), '--x --x', '--x --x'],
    ],
    positionals: [
      [prog().addArgument('a').nargs('?').defaults('d').addArgument('b').nargs('?'), 'd e', 'd e'],
      [prog().addArgument('a').nargs(1, 2).split().addArgument('b').nargs('?'), 'c d e', 'c,d  e'],
      [one().positional().addArgument('y'), 'a b', '--x=a b'],
      [one().nargs('+').positional(), '-- a -h', '-- a -h'],
      [one().nargs('*').attachedOnly().action('append').positional(), '--x=a b c --x=d', '--x=a b c --x=d'],
      [one().nargs('*').attachedOnly().action('append').positional(), 'a --x=b -- -h', 'a --x=b -- -h'],
      [prog().addArgument('x').nargs('*').match((word) => word.includes('=')).addArgument('y'), 'a k=v', 'k=v a'],
      [prog().addArgument('tool').addArgument('rest').nargs('remainder'), 'git -- -- -h', '-- git -- -h'],
    ],
    'defaults that a rule needs': [
      [one().defaults('d').addArgument('--y').requires('x'), '--y 1 --x d', '--x=d --y=1'],
      [one().defaults('d').addArgument('--y').exactlyOne('x', 'y'), '--x d', '--x=d'],
      [one().defaults('d').requiredIf(() => true), '--x d', '--x=d'],
      [one().nargs('*').required(), '--x', '--x'],
    ],
    dialects: [
      [one({ syntax: { separators: [':'] } }), '--x a', '--x:a'],
      [prog({ syntax: { shortEquals: false } }).addArgument('-o'), '-o-h', '-o-h'],
      [one({ syntax: { valueForms: 'strict' } }).nargs('+').flag('-x'), '-x a b', '-x a b'],
      [one({ syntax: { endMarkers: true } }).nargs('+').addArgument('y'), '--x a b -- c', '--x a b --end c'],
      [one({ syntax: { stopAtPositional: true } }).nargs('+').addArgument('y'), '--x a b -- c', '--x a b -- c'],
    ],
    commands: [
      [one().addArgument('repo').addCommand('a', { aliases: ['z'] }, (a) => a.addCommand('b', (b) => b.addArgument('--x').dest('y'))), 'r --x 1 z b --x 2', '--x=1 r a b --x=2'],
      [one().addCommand('a').handler(() => {}), '--x 1', '--x=1'],
      [one().nargs('+').global().addCommand('a'), 'a --x 1 2', 'a --x 1 2'],
      [one().nargs('+').addArgument('--n').defaults('d').addCommand('a', (a) => a.addArgument('--y')), '--x 1 2 --n d a --y 3', '--x 1 2 -- a --y=3'],
      [one().nargs('+').addCommand('a', (a) => a.addArgument('y')), '--x 1 2 -- a -- -y', '--x 1 2 -- a -- -y'],
      [one().global().addCommand('a', (a) => a.addArgument('--y').nargs('+').addCommand('b', (b) => b.addArgument('--z'))), 'a --y 1 2 --x 3 b --z 4', 'a --y 1 2 --x=3 b --z=4'],
      [prog().addArgument('x').addCommand('a', { isDefault: true }, (a) => a.addArgument('y')), '-- -1x b', '-- -1x b'],
      [one().nargs('remainder').addCommand('a', { isDefault: true }, (a) => a.addArgument('--y')), '--y 1 --x a b', '--y=1 --x a b'],
    ],
    'words that mean something else': [
      [prog().addArgument('x').addCommand('a'), '-- help a', '-- help a'],
      [prog().use(completion()).addArgument('x').nargs('*'), '-- completion bash', '-- completion bash'],
      [prog().use(completion()).addArgument('x').nargs('*'), 'completion of work', 'completion of work'],
      [prog().use(responseFiles()).addArgument('x').nargs('*'), '@@a @ @@@b', '@@a @ @@@b'],
      [prog().use(responseFiles()).addArgument('-o').addArgument('x').nargs('*'), '-o @@a -- @b -c', '-o @@a -- @b -c'],
      [prog().addArgument('x'), '@a', '@a'],
    ],
  };
  for (const [title, rows] of Object.entries(cases)) {
    describe(title, () => {
      for (const [parser, line, words] of rows)
        it(`${line} gives ${words}`, () => void expect(rewritten(parser, line)).to.equal(words));
    });
  }

  it('writes a merged value entry by entry where one word cannot hold it', () => {
    const merging = (parse, format, merge) => one().type({ parse, format, merge });
    const first = (value) => String([...value][0]);
    // prettier-ignore
    const kinds = [
      merging((word) => [word], first, (all) => all.flat()),
      merging((word) => new Set([word]), first, (all) => new Set(all.flatMap((set) => [...set]))),
      merging((word) => new Map([[word, 1]]), (map) => first(map.keys()), (all) => new Map(all.flatMap((map) => [...map]))),
      merging((word) => ({ [word]: 1 }), (value) => Object.keys(value)[0], (all) => Object.assign({}, ...all)),
    ];
    for (const parser of kinds) expect(rewritten(parser, '--x a --x b')).to.equal('--x=a --x=b');
    expect(refusalOf(kinds[0], { x: 5 })).to.include("value of 'x'");
  });

  it('tells apart instances whose state is private, and copes with a default that holds itself', () => {
    class Opaque {
      #text: string;
      constructor(text: string) {
        this.#text = text;
      }
      static read = (value: Opaque) => value.#text;
    }
    const parser = one()
      .type({ parse: (word) => new Opaque(word), format: Opaque.read })
      .defaults(new Opaque('a'));
    expect(toArgv(parser, { x: new Opaque('b') })).to.eql(['--x=b']);
    expect(toArgv(parser, { x: new Opaque('a') })).to.eql([]);
    expect(refusalOf(parser, { x: new (class Other {})() })).to.include("value of 'x'");

    const ring: Record<string, unknown> = {};
    ring.self = ring;
    expect(toArgv(one().defaults(ring), { x: ring })).to.eql([]);
  });

  it('does not stumble into a command that is not loaded', () => {
    const load = () => expect.fail('loaded');
    const parser = one()
      .nargs('+')
      .addCommand('lazy', { load })
      .addCommand('a', { isDefault: true }, (a) => a.addArgument('y'));
    expect(refusalOf(parser, { x: [], command: 'lazy' })).to.include('loads on demand');
    const taken = prog()
      .addCommand('lazy', { load })
      .addCommand('a', { isDefault: true }, (a) =>
        a.addArgument('y').nargs(2).addArgument('--z').nargs('remainder'),
      );
    expect(refusalOf(taken, { command: 'a', y: ['lazy', '-h'], z: ['b'] })).to.include('no order of words');
  });

  describe('where no words exist', () => {
    const commands = prog().addCommand('a', { aliases: ['b'] }, (a) =>
      a.addCommand('c', { isDefault: true }),
    );
    // prettier-ignore
    const rows: [parser: unknown, values: unknown, message: string][] = [
      [one(), null, 'pass the values as an object'],
      [one(), { y: 1 }, "no argument has the key 'y': leave it out"],
      [one(), JSON.parse('{"__proto__":1}'), "no argument has the key '__proto__': leave it out"],
      [commands, { command: 'b c' }, "there is no command 'b c'"],
      [commands, { command: 'a' }, "set 'command' to the whole path of a command"],
      [commands, {}, 'a parse would refuse these values: missing command (a)'],
      [one().defaults('d'), { x: undefined }, "no words give this value of 'x': it cannot be undefined"],
      [one().type('int').range(1, 8), { x: 9 }, "no words give this value of 'x': '9' is not valid for --x: expected 1 to 8"],
      [one(), { x: 5 }, "no words give this value of 'x'"],
      [one().action('append').defaults(['a']), { x: [] }, "no words give this value of 'x'"],
      [one().action('count'), { x: 1e15 }, "no words give this value of 'x'"],
      [one().nargs('+'), { x: ['a', '-b'] }, "no words give this value of 'x'"],
      [one().split(), { x: ['a,b'] }, "no words give this value of 'x'"],
      [one().type((word) => new Set(word)), { x: new Set('ab') }, "no words give this value of 'x': give its type a format()"],
      [one().action((word) => `${word}!`), { x: 'a!' }, "no words give this value of 'x': a custom action cannot be run backwards"],
      [one().conflicts('y').addArgument('--y'), { x: 'a', y: 'b' }, 'a parse would refuse these values: --y cannot be used with --x'],
      [one().check(({ x }) => x !== 'a' || 'not a'), { x: 'a' }, 'a parse would refuse these values: not a'],
      [prog().addArgument('a').nargs('?').addArgument('b').nargs('?'), { a: undefined, b: 'x' }, "no order of words gives these values of 'b': one would be read as another's"],
    ];
    for (const [parser, values, message] of rows)
      it(message, () => void expect(refusalOf(parser, values)).to.equal(`toArgv(): ${message}`));

    it('never shows a secret', () => {
      const blurt = (value) => {
        throw new Error(`bad ${value}`);
      };
      const messages = [
        refusalOf(one().secret().validate(/^$/), { x: 'hunter2' }),
        refusalOf(one().secret().type({ parse: blurt, format: blurt }), { x: 'hunter2' }),
        refusalOf(one().type('int').addArgument('--y').secret().validate(/^$/).dest('x'), { x: 'hunter2' }),
        refusalOf(one().nargs('remainder').addArgument('y').secret(), { x: ['a'], y: '-hunter2' }),
      ];
      for (const message of messages) expect(message).to.include("'x'").and.not.include('hunter2');
    });

    it("lets the program's own errors through", () => {
      expect(() =>
        toArgv(
          one()
            .nargs('*')
            .match(() => expect.fail('from match'))
            .addArgument('y'),
          { x: [], y: 'b' },
        ),
      ).to.throw('from match');
    });
  });
});
