import { expect } from 'chai';
import * as yaml from 'yaml';
import { configFiles } from '../../../lib/config/index.js';
import { readTree } from '../../../lib/config/reading/formats/index.js';
import { locate, othersIn } from '../../../lib/config/writing/locate.js';
import { duration, json, keyValue } from '../../../lib/types/index.js';
import { prog } from '../../support/parse.js';
import { seeded } from '../../support/random.js';
import { app, fileOf, rejection, saved } from '../support.js';
import { keyChanges } from './key-changes.js';

describe('config: a save changes only the named keys', () => {
  for (const [name, format] of [
    ['a.json', JSON],
    ['a.yaml', yaml],
  ] as const) {
    it(`as another reader of ${name} sees it`, async () => {
      const random = seeded(13);
      for (let round = 0; round < 60; round++) {
        const { data, changes, expected } = keyChanges(random);
        const text = format.stringify(data);
        expect(format.parse(await saved(name, text, changes, { backup: false })), text).to.eql(expected);
      }
    });
  }

  const edits: [name: string, before: string, changes: object, after: string][] = [
    [
      'a.json',
      '{"hosts":{"web-1":"a","web1":"b"}}',
      { hosts: { web1: 'c' } },
      '{"hosts":{"web-1":"a","web1":"c"}}',
    ],
    ['a.json', '{"a-b":{"x":1},"ab":{"y":1}}', { 'ab.x': 2 }, '{"a-b":{"x":1},"ab":{"y":1, "x": 2}}'],
    ['a.json', '{"a":{"b":1},"a.b":2}', { 'a.b': 3, a: { b: 4 } }, '{"a":{"b":4},"a.b":3}'],
    ['a.json', '{"a.b":1}', { a: undefined }, '{"a.b":1}'],
    ['a.json', '{"a":1,"b":"1"}', { a: '1', b: 1 }, '{"a":"1","b":1}'],
    [
      'a.yaml',
      "a: x\nb: 'y'\nc: [ 1,2 ]\nd: 1\n",
      { a: 'x', b: 'y', c: [1, 2], d: 2 },
      "a: x\nb: 'y'\nc: [ 1,2 ]\nd: 2\n",
    ],
    ['a.yaml', 'l:\n  - a\n  - b\nd: 1\n', { l: ['b', 'c'] }, 'l:\n  - b\n  - "c"\nd: 1\n'],
    ['a.toml', "l = [\n  'a',\n]\n", { l: ['a', 'b'] }, 'l = [\n  \'a\',\n  "b",\n]\n'],
    ['a.ini', 'port = 80\nl =\n  port=9000\n', { port: 81 }, 'port = 81\nl =\n  port=9000\n'],
    ['a.ini', 'l =\n  a=1\n  b\n', { l: ['c=1'], m: ['x'], n: 1 }, 'l =\n  c=1\nm =\n  x\nn = 1\n'],
    ['a.ini', 'l =\n  a\n', { l: ['# b'] }, 'l = ["# b"]\n'],
    ['a.ini', 'l =\n  a\n  # why\n  b\nn = 1\n', { l: ['a', 'b'], n: 2 }, 'l =\n  a\n  # why\n  b\nn = 2\n'],
    ['a.ini', 'l =\n  a\n  b>=1\nn = 1\n', { l: undefined }, 'n = 1\n'],
    ['.npmrc', 'ca[]=a\nx=1\nca[]=b\n', { ca: ['c', 'd'], y: 'a b' }, 'ca[]=c\nca[]=d\nx=1\ny=a b\n'],
  ];
  for (const [name, before, changes, after] of edits)
    it(`edits ${name} with ${JSON.stringify(before)}`, async () =>
      expect(await saved(name, before, changes)).to.equal(after));

  const refusals: [name: string, before: string, changes: object, part: string][] = [
    ['a.json', '{"web-1":1,"web_1":2}', { web1: 3 }, "could be 'web-1' or 'web_1'"],
    ['a.ini', 'l =\n  a\n  port = 1\n', { l: ['b'] }, 'could be a key of its own'],
    ['a.ini', 'l =\n  a\n  # why\n  b\n', { l: ['b'] }, 'would lose this comment'],
    ['a.js', '', { port: 1 }, 'code or markup'],
    ['rc', 'export default { port: 80 };\n', { port: 1 }, 'code or markup'],
    ['a.conf', '// why\nmodule.exports = { port: 80 };\n', { port: 1 }, 'code or markup'],
    ['a.xml', '<config>\n<port>80</port>\n</config>\n', { port: 1 }, 'code or markup'],
    ['a.conf', '<?xml version="1.0"?>\n<a/>\n', { port: 1 }, 'code or markup'],
    ['a.py', 'import os\nport = 80\n', { port: 1 }, 'code or markup'],
  ];
  for (const [name, before, changes, part] of refusals)
    it(`refuses ${name} with ${JSON.stringify(before)}`, async () =>
      expect((await rejection(saved(name, before, changes))).message).to.contain(part));

  it('has a check that sees a key that is lost, changed or moved', () => {
    const others = (text: string) => {
      const { root } = readTree(text, 'a.yaml');
      return othersIn(root, locate(root, [{ path: ['web1'], literal: { word: 'c', isQuoted: true } }], []));
    };
    const passes = (after: string) => others(after) === others('{ web-1: a, web1: b }');
    const texts = [
      '{ web1: c }',
      '{ web-1: c, web1: b }',
      '{ x: { web-1: a }, web1: c }',
      '{ web-1: a, web1: c }',
    ];
    expect(texts.map(passes)).to.eql([false, false, false, true]);
  });

  it("leaves a package's key that is only spelt like the program's", async () => {
    expect(await saved('package.json', '{ "Prog": { "port": 1 } }', { port: 2 }, { parser: app() })).to.equal(
      '{ "Prog": { "port": 1 }, "prog": { "port": 2 } }',
    );
  });
});

describe('config: a save with a parser changes only what differs', () => {
  // prettier-ignore
  const parser = app()
    .addArgument('--data').type(json())
    .addArgument('--vars').type(keyValue()).action('append')
    .addArgument('--wait').type(duration())
    .addArgument('--jobs').type('int').defaults(4)
    .addArgument('--ids').split(',');
  const TEXT =
    'port: 1\ndata:\n  a: 1 # why\n  b.c: [x]\nvars:\n  A: x\n  a: y\nwait: 90s\ntags:\n  - a # why\n';

  it('in a whole result', async () => {
    const values = parser.parseArgs(['--config', fileOf('a.yaml', TEXT)]);
    expect(await saved('a.yaml', TEXT, { ...values, port: 2 }, { parser })).to.equal(TEXT.replace('1', '2'));
  });

  it('in a section that is one value', async () => {
    const changes = { data: { a: 2, 'b.c': ['x'], d: { e: true } }, vars: [['a', 'z']] };
    expect(await saved('a.yaml', TEXT, changes, { parser })).to.equal(
      'port: 1\ndata:\n  a: 2 # why\n  b.c: [x]\n  d:\n    e: true\nvars:\n  a: "z"\nwait: 90s\ntags:\n  - a # why\n',
    );
    expect(await saved('a.toml', '[data]\na = 1\n', { data: { a: null } }, { parser })).to.equal(
      'data = "{\\"a\\":null}"\n',
    );
  });

  it('but writes a default that is named, starts a file, or may override another file', async () => {
    expect(await saved('a.ini', 'port = 1\n', { jobs: 4 }, { parser })).to.equal('port = 1\njobs = 4\n');
    expect(await saved('a.ini', '', parser.parseArgs([]), { parser })).to.contain('jobs = 4');
    const layered = prog()
      .use(configFiles({ search: ['a', 'b'] }))
      .addArgument('-a')
      .addArgument('-b')
      .defaults('x');
    expect(await saved('a.ini', 'a = 1\n', { a: '1', b: 'x' }, { parser: layered })).to.equal(
      'a = 1\nb = x\n',
    );
  });

  it("leaves the file's habits where the argument would not read them", async () => {
    expect(await saved('a.ini', 'tags =\n  a\n', { ids: ['a', 'b'] }, { parser })).to.equal(
      'tags =\n  a\nids = [a, b]\n',
    );
  });
});
