import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles } from '../../../lib/config/index.js';
import { codesOf, issueOf, mistakeOf, prog, successOf, textOf } from '../../support/parse.js';
import { scratch } from '../../support/scratch.js';
import { app, fileOf, loaded, refusalOf } from '../support.js';

describe('config: which files are read', () => {
  it('ranks search, beside, then each --config, all below the environment', () => {
    const folder = scratch({
      's1.ini': 'a=1\nb=1\nc=1\nd=1\ne=1\nf=1',
      's2.ini': 'b=2\nc=2',
      'in/b.ini': 'c=3\nd=3',
      '1.ini': 'd=4\ne=4',
      '2.ini': 'e=5\nf=5',
    });
    const at = (name: string) => join(folder, name);
    const parser = prog({ envPrefix: 'P' }).use(
      configFiles({
        search: ['s1.ini', 'none.ini', 's2.ini'].map(at),
        beside: { key: 'input', file: 'b.ini' },
      }),
    );
    for (const name of ['input', '-a', '-b', '-c', '-d', '-e', '-f']) parser.addArgument(name);
    const { values, source } = successOf(
      parser,
      [at('in/x'), '--config', at('1.ini'), '--config', at('2.ini')],
      { P_F: '6' },
    );
    expect(values).to.eql({ input: at('in/x'), a: '1', b: '2', c: '3', d: '4', e: '5', f: '6' });
    expect(source('e')).to.eql({ kind: 'config', name: 'e', file: at('2.ini'), line: 1 });
  });

  it('takes the file from a variable unless the flag names one', () => {
    const env = { APP_CONFIG: fileOf('a,b.ini', 'port = 1') };
    expect(successOf(app({ env: 'APP_CONFIG' }), [], env).values.port).to.equal(1);
    expect(successOf(app({ env: 'APP_CONFIG', flag: false }), [], env).values.port).to.equal(1);
    expect(
      successOf(app({ env: 'APP_CONFIG', flag: ['-c'] }), ['-c', fileOf('b.ini', '')], env).values.port,
    ).to.equal(undefined);
    expect(textOf(app({ env: 'APP_CONFIG' }), '--help')).to.match(/--config FILE[^]*APP_CONFIG/);
  });

  it('finds the home and XDG folders', () => {
    const HOME = scratch({ '.apprc': 'name = a', '.config/app.ini': 'port = 1', 'x/app.ini': 'port = 2' });
    const parser = app({ search: ['~/.apprc', '$XDG_CONFIG_HOME/app.ini'] });
    expect(successOf(parser, [], { HOME }).values).to.include({ name: 'a', port: 1 });
    expect(successOf(parser, [], { USERPROFILE: HOME, XDG_CONFIG_HOME: 'x' }).values.port).to.equal(1);
    expect(successOf(parser, [], { HOME, XDG_CONFIG_HOME: join(HOME, 'x') }).values.port).to.equal(2);
  });

  it('needs a named file to exist, and does not also miss what it may hold', () => {
    const parser = app().addArgument('--token').required();
    const file = join(scratch(), 'none.ini');
    expect(issueOf(parser, ['--config', file])).to.include({
      code: 'bad-file',
      message: `${file}: no such file`,
    });
    expect(issueOf(parser, ['--config=']).message).to.equal(
      '--config needs the path of a file, but is empty',
    );
    expect(codesOf(parser, ['--token=a', '--config'])).to.eql(['missing-value']);
    expect(loaded('a.ini', 'token = a', parser)).to.eql({ token: 'a' });
  });

  it('reads a file once, however often it is named', () => {
    const file = fileOf('a.ini', 'lib = a');
    const parser = app({ search: [file] })
      .addArgument('--lib')
      .action('append')
      .composing();
    expect(successOf(parser, ['--config', file, '--lib', 'b']).values.lib).to.eql(['a', 'b']);
  });

  it('looks beside a path from any source', () => {
    const input = join(scratch({ 'b.ini': 'port = 1' }), 'x');
    const make = () => app({ beside: { key: 'input', file: 'b.ini' } }).addArgument('--input');
    expect(successOf(make().defaults(input), []).values.port).to.equal(1);
    expect(successOf(make().action('append').env('IN'), [], { IN: input }).values.port).to.equal(1);
    expect(loaded('a.ini', `input = ${input}`, make()).port).to.equal(1);
    expect(successOf(make(), []).values.port).to.equal(undefined);
  });

  it('reads one key of package.json', () => {
    const text = '{ "name": "x", "prog": { "port": 1 }, "other": { "port": 2 } }';
    expect(loaded('package.json', text)).to.eql({ port: 1 });
    expect(loaded('package.json', text, app({ packageKey: 'other' }))).to.eql({ port: 2 });
    expect(successOf(app({ search: [fileOf('package.json', '{ "name": "x" }')] }), []).values.name).to.equal(
      undefined,
    );
    expect(refusalOf('package.json', '{}')).to.contain("there is no key 'prog'");
    expect(refusalOf('package.json', '{ "prog": 1 }')).to.contain(":1: there is no key 'prog'");
  });

  it("refuses the programmer's mistakes", () => {
    const bad = [
      { serch: [] },
      { search: 'a' },
      { flag: 1 },
      { env: '' },
      { beside: { key: 'a' } },
      { unknownKeys: 'x' },
      { formats: { x: 1 } },
      { dump: 1 },
      { flag: 'config' },
    ];
    for (const options of bad) expect(mistakeOf(() => app(options as never))).to.contain('configFiles()');
    expect(mistakeOf(() => app({ beside: { key: 'x', file: 'y' } }).parseArgs([]))).to.contain("the key 'x'");
    const nameless = prog({ name: undefined }).use(configFiles({ search: ['package.json'] }));
    expect(mistakeOf(() => nameless.parseArgs([]))).to.contain('set packageKey');
  });
});

describe('config: keys', () => {
  it('accepts the key and each flag, in any case, with - or _', () => {
    for (const key of ['dryRun', 'dry-run', 'DRY_RUN', 'dryrun'])
      expect(loaded('a.ini', key)).to.eql({ dryRun: true });
    expect(loaded('a.json', '{ "p": 1, "LOG.level": "a" }')).to.eql({ port: 1, level: 'a' });
  });

  it('tells -v from -V, and refuses what could be either of two', () => {
    const parser = prog()
      .use(configFiles())
      .addArgument('-v')
      .addArgument('-V')
      .addArgument('--a-b')
      .addArgument('--ab');
    expect(loaded('a.ini', 'v = 1\nV = 2\nab = 3\na-b = 4', parser)).to.eql({
      v: '1',
      V: '2',
      ab: '3',
      aB: '4',
    });
    expect(refusalOf('a.ini', 'A_B = 1', parser)).to.contain("could be 'aB' or 'ab'");
  });

  it('reads options that take no value, or may', () => {
    const parser = prog()
      .use(configFiles())
      .addArgument('--color')
      .negatable()
      .addArgument('--no-cache')
      .action('storeFalse')
      .dest('cache')
      .addArgument('--fast')
      .action('storeConst')
      .constant('f')
      .dest('mode')
      .addArgument('--slow')
      .action('storeConst')
      .constant('s')
      .dest('mode')
      .addArgument('-v')
      .action('count')
      .addArgument('--zip')
      .nargs('?')
      .constant('gz')
      .addArgument('--only')
      .nargs('*')
      .defaults(['a']);
    expect(loaded('a.ini', 'no-color\nno-cache\nslow\nv\nv\nzip\nonly', parser)).to.eql({
      color: false,
      cache: false,
      mode: 's',
      v: 2,
      zip: 'gz',
      only: [],
    });
    expect(loaded('a.toml', 'cache = true\nmode = "f"\nv = 3\nzip = "true"', parser)).to.eql({
      cache: true,
      mode: 'f',
      v: 3,
      zip: 'true',
    });
  });

  it('reads tuples, split lists and appended lists', () => {
    const parser = prog()
      .use(configFiles())
      .addArgument('--size')
      .type(['int', 'int'])
      .addArgument('--ids')
      .split()
      .addArgument('--add')
      .action('append')
      .choices([1, 1000])
      .addArgument('--key')
      .once();
    expect(
      loaded('a.ini', 'size = 1 2\nids = a,b\nids =\nids = ["c,d"]\nadd = 1\nadd = 1000', parser),
    ).to.eql({ size: [1, 2], ids: ['a', 'b', 'c,d'], add: [1, 1000] });
    expect(loaded('a.ini', 'size = 1\nsize = 2', parser)).to.eql({ size: [1, 2] });
    expect(loaded('a.toml', 'size = [1_0, 2]\nadd = [1_000]', parser)).to.eql({ size: [10, 2], add: [1000] });
    expect(refusalOf('a.ini', 'size =', parser)).to.match(/^missing-value/);
    expect(refusalOf('a.ini', 'add = 1\nadd = 2', parser)).to.match(/^invalid-choice a.ini:2/);
    expect(refusalOf('a.ini', 'key = 1\nkey = 2', parser)).to.contain('a second time');
  });

  it('suggests the key that was meant', () => {
    const near = (text: string) => issueOf(app(), ['--config', fileOf('a.ini', text)]).suggestions;
    expect(refusalOf('a.ini', '\n[lgo]\na = 1\nb = 2')).to.equal("unknown-key a.ini:2: unknown key 'lgo'");
    expect(near('prot = 1')).to.eql(['port']);
    expect(near('[lgo]')).to.eql(['log']);
    expect(near('[log]\nlevle = 1')).to.eql(['log.level']);
    expect(near('level = 1')).to.eql(['log.level']);
    expect(near('[log]\nport = 1')).to.eql(['port']);
    expect(
      issueOf(app().addArgument('--debug').hidden(), ['--config', fileOf('a.ini', 'debgu')]),
    ).to.not.have.property('suggestions');
    expect(near('config = a')).to.equal(undefined);
  });

  it('warns of unknown keys, or ignores them', () => {
    const file = fileOf('a.ini', 'prot = 1\nxyzzy = 2');
    expect(
      successOf(app({ unknownKeys: 'warn' }), ['--config', file]).warnings.map(({ message }) => message),
    ).to.eql([`${file}:1: unknown key 'prot' (did you mean 'port'?)`, `${file}:2: unknown key 'xyzzy'`]);
    expect(successOf(app({ unknownKeys: 'ignore' }), ['--config', file]).warnings).to.eql([]);
  });

  it('does not check a value that a stronger source replaces', () => {
    const file = fileOf('a.json', '{ "port": "x", "name": {} }');
    expect(successOf(app(), ['--config', file, '-p1', '-na']).values).to.include({ port: 1, name: 'a' });
  });

  it("words its sentences through the parser's messages", () => {
    const parser = prog({
      messages: { 'config-unknown-key': '{key}?', 'config-unclosed': 'open {opener}' },
    }).use(configFiles());
    expect(refusalOf('a.ini', 'a = 1', parser)).to.equal('unknown-key a.ini:1: a?');
    expect(refusalOf('a.ini', '[a', parser)).to.equal('bad-file a.ini:1: open [');
  });
});

describe('config: commands', () => {
  const parser = prog()
    .use(configFiles())
    .addArgument('--region')
    .global()
    .addCommand('remote', { aliases: ['r'] }, (remote) =>
      remote.addCommand('add', (add) => add.addArgument('--url')),
    )
    .addCommand('never', () => expect.fail('built'));

  it('selects a command and reads its section, without building another', () => {
    const values = { command: 'remote add', url: 'u' };
    expect(loaded('a.ini', 'command = remote add\n[remote add]\nurl = u\n[never]\nx = 1', parser)).to.eql(
      values,
    );
    expect(loaded('a.yaml', 'command: r\nr: { command: add, add: { url: u } }', parser)).to.eql(values);
  });

  it('lets the words choose another command', () => {
    const file = fileOf('a.ini', 'command = never more');
    expect(successOf(parser, ['remote', 'add', '--config', file]).values.command).to.equal('remote add');
  });

  it("prefers a global option's value in the command's section", () => {
    const text = 'remote.add.region = b\nregion = a\ncommand = remote add';
    expect(loaded('a.ini', text, parser).region).to.equal('b');
  });

  it('refuses a command that does not exist', () => {
    expect(refusalOf('a.ini', 'command = remot', parser)).to.equal(
      "unknown-command a.ini:1: unknown command 'remot'",
    );
    expect(refusalOf('a.ini', 'command = remote add x', parser)).to.contain("unknown command 'remote add x'");
    expect(issueOf(parser, ['r', 'add', '--config', fileOf('a.ini', 'command = [a]')]).message).to.contain(
      'takes the name',
    );
    expect(issueOf(parser, ['r', 'add', '--config', fileOf('a.ini', 'url = a')]).suggestions).to.eql([
      'remote.add.url',
    ]);
  });

  it('works inside a command, whose keys may then stand at the top', () => {
    const inner = prog()
      .addArgument('--top')
      .addCommand('run', (run) => run.use(configFiles()).addArgument('-a').addArgument('-b'));
    const file = fileOf('a.ini', 'top = 0\na = 1\n[run]\nb = 2');
    expect(successOf(inner, ['run', '--config', file]).values).to.eql({
      top: '0',
      a: '1',
      b: '2',
      command: 'run',
    });
  });

  it('loads a command that a file selects, under run', async () => {
    let seen;
    const load = async () => ({
      default: (command) => command.addArgument('-a').handler((values) => void (seen = values)),
    });
    await prog()
      .use(configFiles())
      .addCommand('late', { load })
      .run(['--config', fileOf('a.ini', 'command = late\nlate.a = 1')]);
    expect(seen).to.eql({ command: 'late', a: '1' });
  });
});
