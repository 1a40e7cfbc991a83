import fs, {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { configFiles, saveConfig } from '../../../lib/config/index.js';
import { DefinitionError, ParseError } from '../../../lib/index.js';
import { duration, json } from '../../../lib/types/index.js';
import { needsLinks } from '../../support/links.js';
import { prog, successOf } from '../../support/parse.js';
import { IS_WINDOWS, needsUnix } from '../../support/platform.js';
import { seeded } from '../../support/random.js';
import { scratch } from '../../support/scratch.js';
import { app, awkward, fileOf, rejection, saved } from '../support.js';

describe('config: saveConfig edits', () => {
  const more = { port: 2, log: { level: 'a b' } };
  const edits: [name: string, before: string, changes: object, after: string][] = [
    ['a.ini', '', more, 'port = 2\n\n[log]\nlevel = "a b"\n'],
    [
      'a.ini',
      '# top\nPORT=1 ; why\n[Log]\n  file: x\n\n# end\n',
      more,
      '# top\nPORT=2 ; why\n[Log]\n  file: x\n  level = "a b"\n\n# end\n',
    ],
    ['a.ini', '# top\n\n# of log\n[log]', more, '# top\n\nport = 2\n\n# of log\n[log]\nlevel = "a b"'],
    ['a.ini', '# top\n[x]\n', { a: 1 }, '# top\na = 1\n\n[x]\n'],
    ['a.ini', 'log {\n}\n', more, 'log {\n  level = "a b"\n}\nport = 2\n'],
    ['a.ini', 'log { a = 1 }', more, 'log { a = 1\n  level = "a b"\n}\nport = 2'],
    [
      'a.ini',
      'dry-run # why\nname =\nb = # why\n',
      { dryRun: false, name: 'x', b: 'y' },
      'dry-run = false # why\nname = x\nb = y # why\n',
    ],
    ['a.ini', 'tags = a\nx = 1\ntags = b # why\n', { tags: ['c', 'd'] }, 'tags = [c, d]\nx = 1\n# why\n'],
    ['a.ini', 'a = 1 \\\n  2\nb = 1\n[c]\nd = 1\n', { a: 'x', b: undefined, c: null }, 'a = x\n'],
    ['a.ini', 'a = 1\r\nb = 2\nc = 3\r\n', { b: 4, c: 5, d: 6 }, 'a = 1\r\nb = 4\nc = 5\r\nd = 6\r\n'],
    [
      'rc',
      'a = 1',
      { b: 'x', c: { d: -0, e: 2n, f: new Date(0) } },
      'a = 1\nb = "x"\n\n[c]\nd = -0\ne = 2\nf = "1970-01-01T00:00:00.000Z"',
    ],
    [
      'a.toml',
      'port = 1 # why\nlog.file = "x"\n',
      more,
      'port = 2 # why\nlog.file = "x"\nlog.level = "a b"\n',
    ],
    [
      'a.toml',
      'log = { file = "x" }\n[[rows]]\n',
      more,
      'log = { file = "x", level = "a b" }\nport = 2\n[[rows]]\n',
    ],
    ['a.toml', '[a.b.c]\nx=1\n[a]\n', { 'a.b.y': 2, 'a.z': 3 }, '[a.b.c]\nx=1\n[a]\nz = 3\n\n[a.b]\ny = 2\n'],
    ['a.toml', '[a]\nb.k=1\n[a.b.c]\n', { 'a.b.y': 2 }, '[a]\nb.k=1\nb.y = 2\n[a.b.c]\n'],
    ['a.toml', '[[p]]\nx=1\n[q]\n[p.r]\ny=1\n[[p]]\n[[p.s]]\nz=1\n', { p: undefined }, '[q]\n'],
    ['a.toml', '[[p]]\nx=1\n', { p: ['a'] }, 'p = ["a"]\n'],
    ['a.yaml', 'a: !!binary aGk=\nb: &b !!str 1 # why\n', { a: 'x', b: 2 }, 'a: "x"\nb: &b 2 # why\n'],
    ['a.json', '', more, '{\n  "port": 2,\n  "log": {\n    "level": "a b"\n  }\n}\n'],
    ['a.json', '{}', more, '{ "port": 2, "log": { "level": "a b" } }'],
    ['a.json', '{\n}', { a: 1 }, '{\n  "a": 1\n}'],
    [
      'a.json',
      '{\n\t"Port": 1 // why\n}\n',
      more,
      '{\n\t"Port": 2, // why\n\t"log": {\n\t\t"level": "a b"\n\t}\n}\n',
    ],
    ['a.json', '{\n  "log.level": 1,\n}', more, '{\n  "log.level": "a b",\n  "port": 2,\n}'],
    ['a.json', '{\n  "a": 1, // why\n  "b": 2 ,\n  "c": 3\n}', { b: null, c: null }, '{\n  "a": 1 // why\n}'],
    ['a.json', '{ "a": 1, "b": 2 /* why */, }', { a: null, b: null }, '{ /* why */ }'],
    ['a.yaml', 'log:\n  a: 1\n', { log: { a: null, b: 2 } }, 'log:\n  b: 2\n'],
    ['a.yaml', '# top\n', more, '# top\nport: 2\nlog:\n  level: "a b"\n'],
    [
      'a.yaml',
      'port: # why\nlog:\n    file: x # why\n',
      { ...more, on: 1 },
      'port: 2 # why\nlog:\n    file: x # why\n    level: "a b"\n"on": 1\n',
    ],
    ['a.yaml', 'port:\nlog:\n', more, 'port: 2\nlog:\n  level: "a b"\n'],
    [
      'a.yaml',
      'tags:\n- a\n- b\nname: |\n  x\n\nb: 1\n',
      { tags: ['c'], name: 'y' },
      'tags: ["c"]\nname: "y"\n\nb: 1\n',
    ],
    ['a.yaml', 'a: &a { port: 1 }\n<<: *a\n', { port: 2 }, 'a: &a { port: 1 }\n<<: *a\nport: 2\n'],
  ];
  for (const [name, before, changes, after] of edits)
    it(`edits ${name} with ${JSON.stringify(before)}`, async () =>
      expect(await saved(name, before, changes)).to.equal(after));

  const refusals: [name: string, before: string, changes: object, part: string][] = [
    ['a.json', '{\n"a": ', { a: 1 }, 'a.json:2: not valid JSON'],
    ['a.json', '\0\0\0', { a: 1 }, 'not text'],
    ['a.json', '{ "log": 1 }', more, "'log' is a section in one"],
    ['a.json', '{ "port": { "a": 1 } }', more, "'port' is a section in one"],
    ['a.toml', 'tags = [\n"a", # why\n]', { tags: [] }, "a.toml:2: changing 'tags' would lose this comment"],
    ['a.toml', '[[p]]\n# why\nx=1', { p: null }, "changing 'p' would lose this comment"],
    ['.apprc', 'my key: 1\nb:\n  - x\n', { c: 1 }, '.apprc:1: this line looks like YAML'],
    ['a.yaml', 'a: &a { x: { b: 1 } }\nlog: *a', { 'a.x.b': 2 }, 'cannot be made without'],
    ['a.yaml', 'a: &a { log: { b: 1 } }\n<<: *a', { 'log.c': 2 }, 'cannot be made without'],
    ['a.ini', 'a = b &', { c: 1 }, 'cannot be made without'],
    ['a.toml', '', { a: '\ud800' }, 'cannot be made without'],
    ['a.yaml', 'port: &p 1\nb: *p', more, 'cannot be made without'],
    ['a.yaml', 'a: &a { b: 1 }\nlog: *a', more, 'cannot be made without'],
    ['a.yaml', 'a: &a { b: 1 }\nlog: *a', { 'log.b': null }, 'cannot be made without'],
    ['a.ini', '', { a: 'x'.repeat(2 ** 24) }, 'limit of 16 MiB'],
  ];
  for (const [name, before, changes, part] of refusals) {
    it(`refuses ${name} with ${JSON.stringify(before)}, and leaves it alone`, async () => {
      const file = fileOf(name, before);
      const error = await rejection(saveConfig(file, changes));
      expect(error).to.be.instanceOf(ParseError).with.property('message').that.contains(part);
      expect(readFileSync(file, 'utf8')).to.equal(before);
      expect(readdirSync(dirname(file))).to.eql([name]);
    });
  }

  it('refuses changes that have no text', async () => {
    const cycle: Record<string, unknown> = {};
    cycle.a = cycle;
    for (const changes of [{ a: NaN }, { a: [{}] }, { a: () => 1 }, { a_b: 1, aB: 2 }, cycle, []])
      expect(await rejection(saved('a.ini', '', changes))).to.be.instanceOf(DefinitionError);
  });

  const encodings = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  };
  const starts = {
    'a.json': '// é \n{ "name": "" }',
    'a.toml': '# é \nname = ""',
    'a.yaml': '# é \nname: a',
    'a.ini': '# é \nname = a',
    rc: '# é \n',
  };
  for (const [name, start] of Object.entries(starts)) {
    it(`lets any string survive in ${name}, in the file's own encoding`, async () => {
      const random = seeded(15);
      const parser = app();
      const file = fileOf(name, '');
      for (const encode of Object.values(encodings)) {
        writeFileSync(file, encode(start));
        for (let round = 0; round < 60; round++) {
          const [text, level, tags] = [
            awkward(random),
            awkward(random),
            random.list(1, 3, () => awkward(random)),
          ];
          await saveConfig(file, { name: text, tags, log: { level } }, { backup: false });
          expect(successOf(parser, ['--config', file]).values).to.deep.include({ name: text, tags, level });
        }
        const head = encode(start.slice(0, 5));
        expect(readFileSync(file).subarray(0, head.length)).to.eql(head);
      }
    });
  }
});

describe('config: saveConfig with a parser', () => {
  const parser = app({ formats: { '.own': () => ({}) } })
    .addArgument('--color')
    .negatable()
    .addArgument('-v')
    .addArgument('-V')
    .addArgument('--a-b')
    .addArgument('--ab')
    .addArgument('--wait')
    .type(duration())
    .addArgument('--span')
    .type(['string', duration()])
    .addArgument('--mode')
    .choices({ Fast: 0, Slow: 1 })
    .addArgument('--data')
    .type(json())
    .addCommand('build', {
      aliases: ['b'],
      load: async () => ({ default: (build) => build.addArgument('-t', '--target') }),
    });

  it('finds a key in any accepted spelling', async () => {
    const text = 'p = 1\nno-color\nv = 1\nV = 1\n[b]\nt = x\n';
    const changes = { port: 2, color: true, V: 'z', build: { target: 'y' }, command: 'build' };
    expect(await saved('a.ini', text, changes, { parser })).to.equal(
      'p = 2\nv = 1\nV = z\ncolor = true\ncommand = build\n[b]\nt = y\n',
    );
  });

  it('fills in a key that has no value yet', async () => {
    expect(await saved('a.yaml', 'dry-run:\nv:\n', { dryRun: true, V: 'a' }, { parser })).to.equal(
      'dry-run: true\nv:\nV: "a"\n',
    );
  });

  it("takes the result's key for an argument with a configKey", async () => {
    expect(await saved('a.ini', '[log]\nlevel = a\n', { level: 'b' }, { parser })).to.equal(
      '[log]\nlevel = b\n',
    );
  });

  it('writes values by their types', async () => {
    const changes = { wait: 90_000, span: ['a', 1000], mode: 1, data: { a: [1] } };
    expect(await saved('a.toml', '[data]\nb = 1\n', changes, { parser })).to.equal(
      'wait = "1m30s"\nspan = ["a", "1s"]\nmode = "Slow"\ndata = "{\\"a\\":[1]}"\n',
    );
  });

  it('writes under the key of package.json', async () => {
    expect(await saved('package.json', '{ "port": 1 }', { port: 2 }, { parser })).to.equal(
      '{ "port": 1, "prog": { "port": 2 } }',
    );
  });

  it('refuses a key that the parser would not read, and its own formats', async () => {
    for (const changes of [{ prot: 1 }, { build: 1 }, { build: { x: 1 } }, { A_B: 1 }, { data: 1n }])
      expect(await rejection(saved('a.ini', '', changes, { parser }))).to.be.instanceOf(DefinitionError);
    expect((await rejection(saved('a.own', '', { port: 1 }, { parser }))).message).to.contain('own format');
    expect(await saved('a.json', '{}', { $schema: 's' }, { parser: prog().use(configFiles()) })).to.equal(
      '{ "$schema": "s" }',
    );
  });
});

describe('config: saveConfig and the file system', () => {
  it('follows a link, and keeps the permissions and a backup', async function () {
    needsUnix(this);
    const folder = scratch({ 'real/a.ini': 'port = 1\n' });
    const [link, real] = [join(folder, 'a.ini'), join(folder, 'real/a.ini')];
    symlinkSync('real/a.ini', link);
    chmodSync(real, 0o640);
    await saveConfig(link, { port: 2 });
    await saveConfig(link, { port: 2 });
    expect(lstatSync(link).isSymbolicLink()).to.equal(true);
    expect(
      [real, `${real}.bak`].map((file) => [readFileSync(file, 'utf8'), statSync(file).mode & 0o777]),
    ).to.eql([
      ['port = 2\n', 0o640],
      ['port = 1\n', 0o640],
    ]);
  });

  it('makes the file and its folders, through a link too', async function () {
    needsLinks(this);
    const folder = scratch();
    symlinkSync('x/y/a.ini', join(folder, 'a.ini'));
    await saveConfig(join(folder, 'a.ini'), { port: 1 });
    expect(readdirSync(join(folder, 'x/y'))).to.eql(['a.ini']);
  });

  it("makes a private folder under the user's, and syncs what it changed", async function () {
    needsUnix(this);
    const [home, before, real] = [scratch(), process.env.XDG_CONFIG_HOME, fs.fsyncSync];
    const synced: number[] = [];
    process.env.XDG_CONFIG_HOME = home;
    fs.fsyncSync = (descriptor) => (synced.push(fs.fstatSync(descriptor).ino), real(descriptor));
    await saveConfig('$XDG_CONFIG_HOME/app/config.toml', { a: 1 }).finally(() => {
      fs.fsyncSync = real;
      if (before === undefined) delete process.env.XDG_CONFIG_HOME;
      else process.env.XDG_CONFIG_HOME = before;
    });
    expect(statSync(join(home, 'app')).mode & 0o777).to.equal(0o700);
    expect(synced).to.eql(['', 'app/config.toml', 'app'].map((name) => statSync(join(home, name)).ino));
  });

  it("words a refusal with the parser's messages", async () => {
    const parser = prog({ messages: { error: 'Fehler:' } }).addArgument('--port');
    expect((await rejection(saved('a.json', '{', { port: 1 }, { parser }))).format()).to.match(
      /^Fehler: .*a\.json/,
    );
  });

  it('loses no key of saves that are not awaited in turn', async () => {
    const file = fileOf('a.ini', '');
    await Promise.all([
      saveConfig(file, { a: 1 }, { backup: false }),
      saveConfig(file, { b: 2 }, { backup: false }),
    ]);
    expect(readFileSync(file, 'utf8')).to.equal('a = 1\nb = 2\n');
    expect(existsSync(`${file}.bak`)).to.equal(false);
  });

  it('says why it cannot write', async () => {
    const folder = scratch({ 'a.ini': 'a = 1', 'a.ini.bak/x': '' });
    expect((await rejection(saveConfig(folder, { a: 2 }))).message).to.contain('only a regular file');
    expect((await rejection(saveConfig(join(folder, 'a.ini'), { a: 2 }))).message).to.contain(
      `(${IS_WINDOWS ? 'EPERM' : 'EISDIR'}); it is unchanged`,
    );
    expect(readdirSync(folder)).to.eql(['a.ini', 'a.ini.bak']);
  });
});
