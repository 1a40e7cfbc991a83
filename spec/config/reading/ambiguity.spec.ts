import { expect } from 'chai';
import { configFiles, dumpConfig } from '../../../lib/config/index.js';
import { DefinitionError } from '../../../lib/index.js';
import { json, keyValue } from '../../../lib/types/index.js';
import { prog, successOf } from '../../support/parse.js';
import { scratch } from '../../support/scratch.js';
import { app, loaded, refusalOf } from '../support.js';

describe('config: what could be misread', () => {
  // prettier-ignore
  const parser = app()
    .addArgument('--db.host')
    .addArgument('--ids').split(',')
    .addArgument('--data').type(json())
    .addArgument('--vars').type(keyValue()).action('append')
    .addArgument('--color').nargs('?').constant('auto')
    .addArgument('--no-cache').action('storeFalse')
    .addArgument('--quiet').action('storeFalse')
    .addArgument('--no-sync').action('storeFalse').dest('sync')
    .addArgument('--no-wait').action('storeFalse').configKey('net.no-wait');

  const readings: [text: string, values: object][] = [
    ['no-cache', { noCache: false }],
    ['noCache', { noCache: false }],
    ['no-cache = true', { noCache: false }],
    ['NO_CACHE = yes', { noCache: false }],
    ['no-cache = false', { noCache: true }],
    ['noCache = false', { noCache: false }],
    ['quiet', { quiet: false }],
    ['quiet = true', { quiet: true }],
    ['no-sync', { sync: false }],
    ['sync', { sync: true }],
    ['net.no-wait = true', { noWait: false }],
    ['name = x\n  p q', { name: 'x p q' }],
    ['name = a \\\ndry-run', { name: 'a dry-run' }],
    ['name = =a', { name: '=a' }],
    ['name = a;', { name: 'a;' }],
    ['db { host = a;b }', { 'db.host': 'a;b' }],
    ['name = "%APPDATA%\\temp"', { name: '%APPDATA%\\temp' }],
    ['name = "%d%\\n"', { name: '%d%\n' }],
    ['ids = a, b', { ids: ['a', 'b'] }],
    ['ids = a, b\nids = c', { ids: ['a', 'b', 'c'] }],
    ['ids =\n  a,\n  b', { ids: ['a', 'b'] }],
    ['ids = "a, b"', { ids: ['a', ' b'] }],
    ['tags = a \\\n  b', { tags: ['a b'] }],
    [`data = '[1,{"a":1}]'`, { data: [1, { a: 1 }] }],
    [
      '[vars]\n"my key"=a\nb c',
      {
        vars: [
          ['my key', 'a'],
          ['b', 'c'],
        ],
      },
    ],
    ['color = "false"', { color: 'false' }],
  ];
  for (const [text, values] of readings)
    it(`reads ${JSON.stringify(text)}`, () => expect(loaded('a.ini', text, parser)).to.eql(values));

  const refusals: [text: string, part: string, name?: string][] = [
    ['name = a\n  port 1', "the indented 'port'"],
    ['name =\n  port 1', "the indented 'port'"],
    ['name = dir\\\ndry-run # on', "'\\' ends this line"],
    ['name = run &\nport 1', "'&' ends this line"],
    ['tags = "a", "b"', "the list of 'tags'"],
    ['tags = [a], [b]', "the list of 'tags'"],
    ['tags = [a, b],', "',' does not end a value"],
    ['tags:\n  - a\n  - b', "the list of 'tags'"],
    ['tags =\n  a,\n  b', "the list of 'tags'"],
    ['tags = a\n  b\n  c', "the indented lines of 'tags'"],
    ['ids = a\n  b', "the list of 'ids'"],
    ['name := a', "':=' does not set"],
    ['name == a', "'==' does not set"],
    ['tags += a', "'+=' does not set"],
    ['name => a', "'=>' does not set"],
    ['db { host = a; }', "';' does not end a value"],
    ['db {\n host = a;\n}', "';' does not end a value"],
    ['db { host = a, port = 1 }', "',' does not end a value"],
    ['data = [1,{"a":1}]', 'no objects in braces'],
    ['[vars]\nmy key=a', 'seems to hold a space'],
    ['name first = a', 'seems to hold a space'],
    ['{ "color": false }', "'color' cannot be false", 'a.json'],
    ['color = false', "'color' cannot be false", 'a.toml'],
    ['color: False', "'color' cannot be false", 'a.yaml'],
    ['name = "%APPDATA%\\temp"', 'starts an escape', 'a.toml'],
    ['port\u00a0= 1', 'U+00A0', 'a.toml'],
    ['port =\u00a01', 'U+00A0', 'a.toml'],
    ['port\u00a0: 1', 'U+00A0', 'a.yaml'],
    ['port:\u00a01', 'U+00A0', 'a.yaml'],
    ['port:\u00a01\nname: a', 'U+00A0', 'a.yaml'],
    ['name: a\nport:\u00a01', 'U+00A0', 'a.yaml'],
  ];
  for (const [text, part, name = 'a.ini'] of refusals)
    it(`refuses ${JSON.stringify(text)} in ${name}`, () =>
      expect(refusalOf(name, text, parser)).to.contain(part));

  it('does not quote a value that YAML takes for an alias or a tag', () => {
    for (const value of ['*hunter2', '!hunter2', '!hunter2!', '!hunter2!x', '|hunter2'])
      expect(refusalOf('a.yaml', `name: ${value}`)).not.to.contain('hunter2');
  });

  it('dumps flags that store false so that they load back', () => {
    const result = successOf(parser, ['--no-cache', '--quiet', '--no-sync', '--no-wait']);
    const values = { noCache: false, quiet: false, sync: false, noWait: false };
    expect(loaded('a.conf', dumpConfig(parser, result), parser)).to.eql(values);
  });

  it('expands $HOME in search, and refuses a variable that is not a whole part', () => {
    const env = { HOME: scratch({ 'a.ini': 'port = 1' }) };
    for (const path of ['$HOME/a.ini', '${HOME}/a.ini'])
      expect(app({ search: [path] }).parseArgs([], { env }).port).to.equal(1);
    for (const path of ['$APP.ini', '%APPDATA%a.ini', '${HOME/a.ini'])
      expect(() => configFiles({ search: [path] })).to.throw(DefinitionError, 'expands only');
  });

  it('refuses a key for beside that no command has', () => {
    const withKey = (key: string) =>
      prog()
        .use(configFiles({ beside: { key, file: 'a.ini' } }))
        .addCommand('stop')
        .addCommand('serve', (serve) => serve.addArgument('dir'));
    expect(withKey('dir').parseArgs(['stop'])).to.eql({ command: 'stop' });
    expect(() => withKey('dri').parseArgs(['stop'])).to.throw(DefinitionError, "the key 'dri'");
  });
});
