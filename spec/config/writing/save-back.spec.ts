import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles, saveConfig } from '../../../lib/config/index.js';
import { DefinitionError } from '../../../lib/index.js';
import { duration, keyValue } from '../../../lib/types/index.js';
import { prog } from '../../support/parse.js';
import { needsUnix } from '../../support/platform.js';
import { scratch } from '../../support/scratch.js';
import { fileOf } from '../support.js';

describe('config: what is saved loads back', () => {
  // prettier-ignore
  const parser = prog().use(configFiles())
    .addArgument('--hex').type((word) => parseInt(word, 16))
    .addArgument('--sum').type('int').action((value, sum: number) => sum + value).defaults(10)
    .addArgument('--path').type((word) => word.split(':'))
    .addArgument('--port').type('int')
    .addArgument('--name')
    .addArgument('--waits').type(duration()).nargs('+')
    .addArgument('--pair').type(keyValue())
    .addArgument('--token').secret()
    .addArgument('--no-cache').action('storeFalse')
    .addArgument('--quiet').action('storeFalse')
    .addArgument('--no-wait').action('storeFalse').configKey('no-wait');

  async function reloaded(changes: object, text = '') {
    const file = fileOf('a.ini', text);
    await saveConfig(file, changes, { parser });
    return parser.parseArgs(['--config', file]);
  }
  const failure = (saving: Promise<unknown>) =>
    saving.then(
      () => expect.fail('it was saved'),
      (error) => error,
    );

  for (const changes of [{ hex: 16 }, { sum: 13 }, { path: ['a', 'b'] }, { port: 'x' }, { port: [1, 2] }]) {
    it(`refuses ${JSON.stringify(changes)}`, async () => {
      const error = await failure(reloaded(changes));
      expect(error).to.be.instanceOf(DefinitionError);
      expect(error.message).to.contain(`'${Object.keys(changes)[0]}'`);
    });
  }

  it('takes words, and leaves out a default that no word gives', async () => {
    const changes = { hex: '10', path: 'a:b', waits: ['1s', '2s'], pair: 'a=b', name: 5, sum: 10 };
    const values = { hex: 16, path: ['a', 'b'], waits: [1000, 2000], pair: ['a', 'b'], name: '5', sum: 10 };
    expect(await reloaded(changes, 'sum = 1')).to.deep.include(values);
  });

  it('saves a flag that stores false over any of its spellings', async () => {
    for (const text of [
      '',
      'no-cache\nquiet\nno-wait',
      'no-cache = false',
      'noCache = true',
      'NO_CACHE = 1',
    ]) {
      for (const value of [true, false]) {
        const changes = { noCache: value, quiet: value, noWait: value };
        expect(await reloaded(changes, text), text).to.include(changes);
        expect(await reloaded({ 'no-cache': value }, text), text).to.include({ noCache: !value });
      }
    }
  });

  it("files the keys of a result's command under that command", async () => {
    const git = prog()
      .use(configFiles())
      .addArgument('--region')
      .addCommand('remote', (remote) =>
        remote.addArgument('--depth').addCommand('add', (add) => add.addArgument('url')),
      );
    const values = git.parseArgs('--region eu remote --depth 1 add u');
    const file = fileOf('a.json', '{}');
    await saveConfig(file, values, { parser: git });
    const remote = { depth: '1', add: { url: 'u' } };
    expect(JSON.parse(readFileSync(file, 'utf8'))).to.eql({ command: 'remote add', region: 'eu', remote });
    expect(git.parseArgs(['--config', file])).to.eql(values);
    expect((await failure(saveConfig(file, { command: 'x' }, { parser: git }))).message).to.contain(
      'no command',
    );
  });

  it("leaves a package's own keys alone", async () => {
    const file = fileOf('package.json', '{ "name": "pkg" }');
    expect(await failure(saveConfig(file, { name: 'a' }))).to.be.instanceOf(DefinitionError);
    await saveConfig(file, { name: 'a' }, { packageKey: 'tool' });
    expect(JSON.parse(readFileSync(file, 'utf8'))).to.eql({ name: 'pkg', tool: { name: 'a' } });
  });

  it('makes a new file that holds a secret private', async function () {
    needsUnix(this);
    const file = join(scratch({}), 'a.toml');
    await saveConfig(file, { token: 'a' }, { parser });
    expect(statSync(file).mode & 0o777).to.equal(0o600);
  });
});
