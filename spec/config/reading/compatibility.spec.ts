// The fixtures were written by saveConfig and dumpConfig of the release that names their folder. Every later
// release must read them to the same values, so add new ones and never change these.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles, envFiles } from '../../../lib/config/index.js';
import { prog, successOf } from '../../support/parse.js';
import { ROOT } from '../../support/project.js';

const FOLDER = join(ROOT, 'spec/config/fixtures/0.1.0');

describe('config: files written by earlier releases', () => {
  const parser = prog()
    .use(configFiles())
    .addArgument('--name')
    .addArgument('--path')
    .addArgument('--prompt')
    .addArgument('--port')
    .type('int')
    .addArgument('--color')
    .negatable()
    .addArgument('--pair')
    .nargs(2)
    .action('append')
    .addArgument('--level')
    .configKey('log.level')
    .addArgument('--jobs')
    .type('int')
    .defaults(4)
    .addCommand('remote', (remote) => remote.addCommand('add', (add) => add.addArgument('url')));

  for (const name of ['dump.conf', 'saved.ini', 'saved.json', 'saved.toml', 'saved.yaml']) {
    it(`reads ${name}`, () => {
      expect(successOf(parser, ['--config', join(FOLDER, name)]).values).to.eql({
        name: ' é "a" # b\n\u2028',
        path: 'C:\\temp\\new',
        prompt: 'Q:\n',
        port: 80,
        color: false,
        pair: [
          ['a', 'b c'],
          ['1.10', 'true'],
        ],
        level: 'info',
        jobs: 4,
        command: 'remote add',
        url: 'git@host:a/b',
      });
    });
  }
});

describe('config: files that an earlier release edited', () => {
  // prettier-ignore
  const parser = prog().use(configFiles({ unknownKeys: 'ignore' }))
    .addArgument('--name')
    .addArgument('--port').type('int')
    .addArgument('--tags').nargs('+')
    .addArgument('--verbose').action('storeTrue')
    .addArgument('--level').configKey('log.level');

  // What that release read from each.
  const readings: Record<string, object> = JSON.parse(readFileSync(join(FOLDER, 'edited.json'), 'utf8'));

  // That release lost the item after the comment, and took it for a key.
  Object.assign(readings['below-requirements.ini'], { tags: ['six', 'idna>=2.5'] });

  for (const [name, values] of Object.entries(readings)) {
    it(`reads ${name}`, () => {
      const read = successOf(parser, ['--config', join(FOLDER, 'edited', name)]).values;
      expect(JSON.parse(JSON.stringify(read))).to.eql(values);
    });
  }
});

describe('config: files that release 0.2.0 saved', () => {
  const folder = join(ROOT, 'spec/config/fixtures/0.2.0');
  // prettier-ignore
  const parser = prog().use(configFiles({ unknownKeys: 'ignore', section: { 'setup.cfg': 'app', 'tox.ini': 'app' } }))
    .addArgument('--name').addArgument('--range').addArgument('--share').addArgument('--empty').addArgument('--dir')
    .addArgument('--port').type('int')
    .addArgument('--color').negatable()
    .addArgument('--tags').nargs('+')
    .addArgument('--pair').nargs(2).action('append')
    .addArgument('--level').configKey('log.level')
    .addArgument('--token').configKey('//r.example/:_authToken')
    .addArgument('--registry').configKey('@a:registry');

  // What that release read from each.
  const readings: Record<string, object> = JSON.parse(readFileSync(join(folder, 'values.json'), 'utf8'));
  for (const [name, values] of Object.entries(readings)) {
    it(`reads ${name}`, () => {
      const read = successOf(parser, ['--config', join(folder, name)]).values;
      expect(JSON.parse(JSON.stringify(read))).to.eql(values);
    });
  }

  it('reads variables.env', () => {
    const values = {
      name: 'fix#1; é "a"',
      range: '>=3.9',
      share: "it's 80%",
      dir: 'C:\\new\\$x',
      port: '80',
      level: 'a\nb',
    };
    const reader = prog().use(envFiles([join(folder, 'variables.env')]));
    for (const key of Object.keys(values)) reader.addArgument(`--${key}`).env(key.toUpperCase());
    expect(successOf(reader, []).values).to.eql(values);
  });
});
