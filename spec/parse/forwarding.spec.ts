import { expect } from 'chai';
import { responseFiles, toArgv } from '../../lib/argv/index.js';
import { completion } from '../../lib/completion/index.js';
import { invoke } from '../../lib/testing/index.js';
import { codesOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';

const flags = (parser) => parser.addArgument('-v', '--verbose').action('storeTrue').addArgument('--out');
const offered = (parser, ...words: string[]) =>
  [
    ...textOf(parser.use(completion()), ['--argwright-complete', 'fish', ...words]).matchAll(
      /^word\t(\S+)/gm,
    ),
  ].map(([, word]) => word);

/** Each line gives its values under every verb, and `toArgv` finds a way back to them. */
function reads(define, rows: Record<string, object>) {
  for (const [line, expected] of Object.entries(rows)) {
    it(line || 'nothing', async () => {
      const values = define().parseArgs(line);
      expect(values).to.deep.include(expected);
      expect(define().parseKnownArgs(line)).to.eql({ values, rest: [] });
      expect([
        successOf(define(), line).values,
        await define().parseAsync(line),
        define().parseOrExit(line),
      ]).to.eql([values, values, values]);
      expect(define().parseArgs(toArgv(define(), values))).to.eql(values);
    });
  }
}

describe('leftovers', () => {
  const script = () => flags(prog()).addArgument('script').addArgument('rest').leftovers();
  const files = () => flags(prog()).addArgument('rest').leftovers().addArgument('files').nargs('*');

  describe('beside a required positional', () =>
    reads(script, {
      'a.js': { script: 'a.js', rest: [] },
      '--inspect=9 a.js -v b -xv': { script: 'a.js', verbose: true, rest: ['--inspect=9', 'b', '-xv'] },
      '--grep x a.js': { script: 'a.js', rest: ['--grep', 'x'] },
      '--inspect a.js': { script: 'a.js', rest: ['--inspect'] },
      '--inspect a.js -- b': { script: 'a.js', rest: ['--inspect', 'b'] },
      '-- a.js -v -- b': { script: 'a.js', verbose: false, rest: ['-v', '--', 'b'] },
    }));

  describe('beside a list', () =>
    reads(files, {
      '': { files: [], rest: [] },
      'a --grep x b --fast=1 c': { files: ['a', 'b', 'c'], rest: ['--grep', 'x', '--fast=1'] },
      'a -- b --out': { files: ['a'], rest: ['b', '--out'] },
    }));

  describe('in a default command', () =>
    reads(
      () =>
        prog()
          .addCommand('test', { isDefault: true }, (test) => test.addArgument('rest').leftovers())
          .addCommand('init'),
      {
        '--bail x': { command: 'test', rest: ['--bail', 'x'] },
        'x y': { command: 'test', rest: ['x', 'y'] },
        init: { command: 'init' },
      },
    ));

  describe('above a command', () =>
    reads(() => prog().addArgument('rest').leftovers().addCommand('go', flags), {
      '--a 1 go -v --b x': { command: 'go', verbose: true, rest: ['--a', '1', '--b', 'x'] },
    }));

  it('leaves help to the parser, and the word help to the list', () => {
    expect(textOf(script(), '--x -h')).to.include('script [rest...]');
    expect(prog().addArgument('rest').leftovers().parseArgs('help').rest).to.eql(['help']);
    expect(codesOf(script(), '--x')).to.eql(['missing-argument']);
  });

  it('is completed, and so are the flags after it', () => {
    const parser = () =>
      flags(prog())
        .addArgument('rest')
        .leftovers()
        .complete(() => ['mine']);
    expect([offered(parser(), '--x', ''), offered(parser(), '--x', 'y', '--ve')]).to.eql([
      ['mine'],
      ['--verbose'],
    ]);
  });
});

describe('passThrough', () => {
  const exec = () =>
    prog({ version: '1' }).addCommand('exec', (command) => flags(command).addArgument('words').passThrough());
  const image = () =>
    flags(prog()).addArgument('image').addArgument('tag').nargs('?').addArgument('words').passThrough();

  describe('on its own', () =>
    reads(exec, {
      exec: { words: [] },
      'exec -v ls -v --out x': { verbose: true, out: undefined, words: ['ls', '-v', '--out', 'x'] },
      'exec --out x --other -v': { out: 'x', verbose: false, words: ['--other', '-v'] },
      'exec -h': { words: ['-h'] },
      'exec --version': { words: ['--version'] },
      'exec -v -- -v': { verbose: true, words: ['--', '-v'] },
    }));

  describe('after other positionals', () =>
    reads(image, {
      'node -v 20 sh -v': { image: 'node', tag: '20', verbose: true, words: ['sh', '-v'] },
      'node -e 1': { image: 'node', tag: undefined, words: ['-e', '1'] },
      '-- -odd 20 -v': { image: '-odd', tag: '20', words: ['-v'] },
    }));

  describe('after a list', () =>
    reads(() => flags(prog()).addArgument('files').nargs('*').addArgument('words').passThrough(), {
      'a -v b': { files: ['a', 'b'], words: [] },
      'a b -- c -v': { files: ['a', 'b'], verbose: false, words: ['--', 'c', '-v'] },
    }));

  describe('beside response files', () =>
    reads(() => exec().use(responseFiles()), {
      'exec @@a @types/node @@b': { words: ['@a', '@types/node', '@@b'] },
    }));

  it('leaves @ alone in a command that loads on demand', async () => {
    const load = async () => ({ default: (command) => command.addArgument('words').passThrough() });
    const parser = prog().use(responseFiles()).addCommand('exec', { load });
    expect((await parser.parseAsync('exec npm i @types/node')).words).to.eql(['npm', 'i', '@types/node']);
  });

  it('does not start at a damaged flag of its own', () => {
    for (const word of ['–verbose', '--verbose\r', '--verbose\u200b'])
      expect(codesOf(exec(), ['exec', word, 'ls'])).to.eql(['unknown-option']);
    expect(exec().parseArgs('exec ls –verbose').words).to.eql(['ls', '–verbose']);
  });

  it('shows help by the word, and while a required positional is empty', async () => {
    expect((await invoke(exec(), 'help exec')).stdout).to.include('usage: prog exec');
    expect(textOf(image(), '-h')).to.include('usage: prog');
    expect(codesOf(image(), '--nope=1 node')).to.eql(['unknown-option']);
  });

  it('offers no flag once it has begun', () => {
    expect([offered(exec(), 'exec', '--verb'), offered(exec(), 'exec', 'ls', '--verb')]).to.eql([
      ['--verbose'],
      [],
    ]);
  });
});

describe('a list that forwards', () => {
  it('takes words from envArgs only if it is composing, so that none is dropped', () => {
    for (const how of ['leftovers', 'passThrough']) {
      const rest = () => flags(prog({ envArgs: 'OPTS' })).addArgument('rest');
      const define = () => rest()[how]();
      expect(codesOf(define(), 'ls', { OPTS: '--typo=1 -v' })).to.eql(['unknown-option']);
      expect(
        define()
          .composing()
          .parseArgs('ls', { env: { OPTS: '-v --a' } }),
      ).to.deep.include({ verbose: true, rest: ['--a', 'ls'] });
    }
  });

  it('must be last, if it passes words through', () => {
    expect(mistakeOf(() => prog().addArgument('a').passThrough().addArgument('b').parseArgs([]))).to.include(
      'declare it last',
    );
  });

  it('must be one plain positional', () => {
    for (const define of [
      () => prog().addArgument('--rest').leftovers(),
      () => prog().addArgument('rest').passThrough().nargs('+'),
    ])
      expect(mistakeOf(() => define().parseArgs([]))).to.include('is for a plain list positional');
    expect(
      mistakeOf(() => prog().addArgument('a').leftovers().addArgument('b').passThrough().parseArgs([])),
    ).to.include('keep one');
  });
});
