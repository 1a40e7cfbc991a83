import { readFileSync, writeFileSync } from 'node:fs';
import { inspect, isDeepStrictEqual } from 'node:util';
import { Ajv } from 'ajv';
import { expect } from 'chai';
import { configFiles, configFrom, dumpConfig, saveConfig } from '../../lib/config/index.js';
import { toJsonSchema } from '../../lib/docs/index.js';
import { parses } from '../argv/definitions.js';
import { errorOf, prog, successOf } from '../support/parse.js';
import { fileOf, loaded, refusalOf, saved } from './support.js';

const valuesOf = (parser, text: string, ...words: string[]) =>
  parser.parseArgs(['--config', fileOf('a.ini', text), ...words], { env: {} });
const savedJson = async (parser, before: object, changes: object) =>
  JSON.parse(await saved('a.json', JSON.stringify(before), changes, { parser }));

// prettier-ignore
describe('config: a nameless command', () => {
  const main = (main) => main.addArgument('--level').type('int').addArgument('files').nargs('*');
  const press = () => prog().use(configFiles()).addArgument('--cwd').addCommand('', main).addCommand('init')
    .addCommand('cache', (cache) => cache.addCommand('', (list) => list.addArgument('--depth')).addCommand('clear'));

  it("has its keys in its parent's section", () => {
    expect(valuesOf(press(), 'level = 3\ncwd = a')).to.eql({ cwd: 'a', command: '', level: 3, files: [] });
    expect(valuesOf(press(), '[cache]\ndepth = 2', 'cache')).to.include({ command: 'cache', depth: '2' });
  });

  it('has them passed over for another command, which still refuses an unknown key', () => {
    expect(valuesOf(press(), 'level = x', 'init')).to.eql({ cwd: undefined, command: 'init' });
    expect(() => valuesOf(press(), 'levle = 3', 'init')).to.throw('levle');
    expect(errorOf(press(), ['--config', fileOf('a.ini', 'levle = 3')]).format()).to.contain("'level'");
  });

  it('is not loaded for another command', () => {
    const parser = prog().use(configFiles()).addCommand('', { load: () => expect.fail('loaded') }).addCommand('init');
    expect(parser.parseArgs(['init', '--config', fileOf('a.ini', 'level = 3')])).to.eql({ command: 'init' });
  });

  it('is selected by the empty text, whatever a weaker file selects', () => {
    const weak = fileOf('a.ini', 'command = init');
    expect(press().parseArgs(['--config', weak]).command).to.equal('init');
    expect(press().parseArgs(['--config', weak, '--config', fileOf('b.ini', 'command = ""')]).command).to.equal('');
  });

  it('is dumped and saved without a section of its own', async () => {
    const parser = press();
    expect(dumpConfig(parser, successOf(parser, '--level 2'))).to.equal(
      'command = ""  # default\n# cwd: not set\nlevel = 2  # command line\n# files = []  # default\n',
    );
    expect(await savedJson(parser, { command: 'init', level: 1 }, parser.parseArgs('--level 2'))).to.eql({ command: '', level: 2 });
    expect(await savedJson(parser, {}, { level: 4, cache: { depth: '1' } })).to.eql({ level: 4, cache: { depth: '1' } });
  });
});

// prettier-ignore
describe('config: negatable() with a value', () => {
  const parser = prog().use(configFiles()).addArgument('--open').nargs('?').negatable().addArgument('--tags').nargs('+').negatable();

  it('reads false as the --no- form, and a quoted one as text', () => {
    for (const [name, text] of [['a.json', '{ "open": false }'], ['a.ini', 'open = false'], ['a.ini', 'no-open'], ['a.toml', 'no-open = true']])
      expect(loaded(name, text, parser), text).to.eql({ open: false });
    expect(loaded('a.json', '{ "open": "false", "tags": false }', parser)).to.eql({ open: 'false', tags: false });
    expect(loaded('a.ini', 'no-open = false\nno-tags = yes', parser)).to.eql({ tags: false });
  });

  it('refuses a list that is both switched off and given items', () => {
    expect(refusalOf('a.ini', 'tags = a\ntags = false', parser)).to.contain('a.ini:2');
  });

  it('saves each as it reads it', async () => {
    expect(await savedJson(parser, { 'no-open': true }, { open: 'false', tags: false })).to.eql({ open: 'false', tags: false });
    expect(await saved('a.ini', 'open = a\n', { open: false }, { parser })).to.equal('open = false\n');
  });
});

// prettier-ignore
describe('config: an option that a command declares again', () => {
  const build = (build) => build.addArgument('--cwd').choices('src', 'lib').defaults('src');
  const parser = prog().use(configFiles()).addArgument('--cwd').choices('.', 'lib').defaults('.').addCommand('build', build).addCommand('test');

  it("is read from either section, the command's first", () => {
    expect(valuesOf(parser, 'cwd = lib', 'build').cwd).to.equal('lib');
    expect(valuesOf(parser, 'cwd = .\n[build]\ncwd = src', 'build').cwd).to.equal('src');
    expect(valuesOf(parser, '[build]\ncwd = src', 'test').cwd).to.equal('.');
  });

  it("is saved where the file sets it, else in the command's section", async () => {
    const changes = { command: 'build', cwd: 'lib' };
    expect(await savedJson(parser, {}, changes)).to.eql({ command: 'build', build: { cwd: 'lib' } });
    expect(await savedJson(parser, { cwd: '.' }, changes)).to.eql(changes);
    expect(await savedJson(parser, { cwd: '.', build: { cwd: 'src' } }, changes)).to.eql({ command: 'build', cwd: '.', build: { cwd: 'lib' } });
  });

  it('is given to configFrom as a default command has it', async () => {
    let seen;
    const load = ({ given }) => void (seen = given('cwd'));
    prog().use(configFrom(load)).addArgument('--cwd').choices('.').addCommand('', build).parseArgs('--cwd src');
    expect(seen).to.equal('src');
  });
});

// prettier-ignore
describe('config: defaultsFrom', () => {
  const site = () => prog().use(configFiles()).addArgument('--root').addArgument('--out').defaultsFrom(({ root }) => `${root}/dist`);

  it('is not frozen by the save of a whole result', async () => {
    expect(await savedJson(site(), { root: 'a' }, site().parseArgs('--root b'))).to.eql({ root: 'b' });
    expect(await savedJson(site(), {}, site().parseArgs('--root b'))).to.eql({ root: 'b' });
  });

  it('is not dumped where it may hold a secret', () => {
    const parser = prog().addArgument('--key').secret().addArgument('--url').defaultsFrom(({ key }) => `db:${key}`);
    expect(dumpConfig(parser, successOf(parser, '--key hunter2'))).to.contain('# url: default').and.not.contain('hunter2');
  });
});

describe('config: round trips over generated definitions', () => {
  /** `CONFIG_SEEDS=3000` runs a longer search. */
  const SEEDS = Number(process.env.CONFIG_SEEDS ?? 150);
  const results = () => parses(SEEDS, (parser) => parser.use(configFiles()));

  /** Whether it was checked. A file cannot say that an empty list or a default was given, which a rule or a positional with `split` may ask for. */
  function expectBack({ parser, values, tell }, file: string): boolean {
    const back = parser.tryParse([`--config=${file}`], { env: {} });
    const isRule = ({ code }) => code === 'missing-argument' || code === 'missing-dependency';
    if (
      !back.ok &&
      back.error.issues.every(isRule) &&
      /requires|required|exactlyOne|atLeastOne|split/.test(tell())
    )
      return false;
    if (!back.ok || !isDeepStrictEqual(back.values, values))
      expect.fail(
        `${back.error?.message ?? inspect(back.values)} from ${readFileSync(file, 'utf8')} for ${tell()}`,
      );
    return true;
  }

  it('loads a dump back to the same values', () => {
    const file = fileOf('dump.conf', '');
    let count = 0;
    for (const each of results()) {
      writeFileSync(file, dumpConfig(each.parser, each.result));
      count += Number(expectBack(each, file));
    }
    expect(count).to.be.above(SEEDS * 2);
  }).timeout(0);

  it('loads a saved result back to the same values, in a file that fits the schema', async () => {
    let count = 0;
    for (const each of results()) {
      const { parser, values, tell } = each;
      // A count in a file is never negative, though a constant that shares its key may be.
      if (!Object.values(values).includes(-1) && (values.command !== undefined || count % 2)) {
        // A file without keys would get the defaults too.
        const file = count % 3 ? fileOf('a.json', '{ "$schema": "s" }') : fileOf('a.ini', '"$schema" = s\n');
        await saveConfig(file, values, { parser, backup: false });
        expectBack(each, file);
        if (count % 3 === 1) {
          const ajv = new Ajv({ validateSchema: false, strict: false, meta: false });
          const fits = ajv.validate(toJsonSchema(parser), JSON.parse(readFileSync(file, 'utf8')));
          expect(fits || `${ajv.errorsText()} in ${readFileSync(file, 'utf8')} for ${tell()}`).to.equal(true);
        }
      }
      count++;
    }
    expect(count).to.be.above(SEEDS * 2);
  }).timeout(0);
});
