import { expect } from 'chai';
import { DefinitionError, ParseError } from '../../lib/index.js';
import { codesOf, errorOf, issueOf, prog, recorder, successOf, textOf } from '../support/parse.js';

const git = (settings = {}) =>
  prog({ name: 'git', version: '2', ...settings })
    .addArgument('-C')
    .global()
    .help('folder')
    .addArgument('--bare')
    .action('storeTrue')
    .addCommand('commit', { help: 'Record changes.', aliases: ['ci'] }, (c) => c.addArgument('-m').required())
    .addCommand('remote', { help: 'Manage remotes.' }, (c) =>
      c
        .addArgument('-v')
        .action('storeTrue')
        .global()
        .handler(() => {})
        .addCommand('add', (add) => add.addArgument('url')),
    )
    .addCommand('fsck', { hidden: true });

describe('commands', () => {
  afterEach(() => (process.exitCode = undefined));

  it('give one flat result with the path', () => {
    expect(git().parseArgs('--bare remote add u -v -C d')).to.eql({
      C: 'd',
      bare: true,
      v: true,
      url: 'u',
      command: 'remote add',
    });
    expect(git().parseArgs('ci -m x')).to.eql({ C: undefined, bare: false, m: 'x', command: 'commit' });
    expect(git().parseArgs('fsck').command).to.equal('fsck');
  });

  it('are required unless the parent has a handler', () => {
    expect(issueOf(git(), '')).to.eql({
      code: 'missing-command',
      message: 'missing command (commit, remote)',
    });
    expect(git().parseArgs('remote').command).to.equal('remote');
    expect(
      git()
        .handler(() => {})
        .parseArgs(''),
    ).to.have.property('command', undefined);
  });

  it('suggest a visible one for a misspelling, and report nothing after it', () => {
    expect(issueOf(git(), 'comit -m x y')).to.deep.include({
      code: 'unknown-command',
      index: 0,
      suggestions: ['commit'],
    });
    expect(issueOf(git(), 'fsk')).not.to.have.property('suggestions');
    expect(textOf(git(), 'comit -z --help')).to.include('usage: git [');
    expect(codesOf(git(), 'comit -- --help')).to.eql(['unknown-command']);
  });

  it("say where a parent's option belongs", () => {
    expect(issueOf(git(), 'remote add u --bare').message).to.equal(
      "option '--bare' must come before the command 'remote'",
    );
  });

  it('are still found after an unknown option, with or without its value', () => {
    for (const line of ['--zzz commit -m x', '--zzz 1 commit -m x', '--zzz help', '--bar commit -m x']) {
      expect(codesOf(git(), line), line).to.eql(['unknown-option']);
    }
    expect(git().parseKnownArgs('--zzz 1 fsck 2').rest).to.eql(['--zzz', '1', '2']);
  });

  it('show their own usage in an error', () => {
    expect(errorOf(git(), 'remote add').format()).to.match(
      /\nusage: git remote add \[-h\] url\nrun 'git remote add --help' for more$/,
    );
  });

  it('have help by flag and by command', () => {
    const help = textOf(git(), 'remote add --help');
    expect(textOf(git(), 'help remote --x add extra')).to.equal(help);
    expect(textOf(git(), 'remote help add')).to.equal(help);
    expect(textOf(git(), 'help help')).to.equal(git().formatHelp());
    expect(help).to.match(/global options:\n {2}-C C +folder\n {2}-v$/);
    expect(git().formatHelp())
      .to.match(/commit, ci +Record changes\./)
      .and.not.include('fsck');
    expect(codesOf(git(), 'help comit')).to.eql(['unknown-command']);
    expect(textOf(git(), 'commit --version')).to.equal('2');
    expect(git().addCommand('help').parseArgs('help').command).to.equal('help');
  });

  it('take their own texts from their options', () => {
    const parser = prog({ epilog: 'parent', helpText: 'parent' }).addCommand('a', {
      help: 'h',
      description: 'Long.',
      epilog: 'End.',
      usage: 'a ...',
    });
    expect(textOf(parser, 'a -h')).to.match(/^usage: a \.\.\.\n\nLong\.\n\n.*\n\nEnd\.$/s);
  });

  it("come after the parent's positionals", () => {
    const parser = prog()
      .addArgument('repo')
      .addCommand('show', (c) => c.addArgument('rev'));
    expect(parser.parseArgs('show show x')).to.eql({ repo: 'show', command: 'show', rev: 'x' });
    expect(textOf(parser, 'help show')).to.include('usage: prog repo show [-h] rev');
    expect(parser.parseArgs('-- help show x').repo).to.equal('help');
    expect(codesOf(parser, '--zzz r show x')).not.to.include('missing-argument');
    expect(parser.parseKnownArgs('--zzz r show x').values.repo).to.equal('r');
  });

  it('say when a list has taken the command word', () => {
    const parser = prog().addArgument('--tags').nargs('+').addCommand('build');
    expect(issueOf(parser, '--tags a build')).to.include({ code: 'missing-command', index: 2 });
    expect(parser.parseArgs('--tags a -- build').command).to.equal('build');
    expect(textOf(parser, '--tags a -- build --help')).to.include('prog build');
    expect(codesOf(parser, '-- build --help')).to.eql(['unexpected-argument']);
    expect(
      issueOf(
        parser.handler(() => {}),
        '--tags a build',
      ),
    ).to.include({ code: 'unexpected-value', index: 2 });
  });

  it('are not taken for an optional value', () => {
    const parser = prog()
      .addArgument('--color')
      .nargs('?')
      .addCommand('a', { isDefault: true })
      .addCommand('b');
    expect(parser.parseArgs('--color b')).to.eql({ color: true, command: 'b' });
    expect(parser.parseArgs('--color=b')).to.eql({ color: 'b', command: 'a' });
  });

  it('say that their option has come too early', () => {
    expect(issueOf(git(), '-m x commit').message).to.equal(
      "option '-m' must come after the command 'commit'",
    );
    expect(issueOf(git(), '--zzz remote add u').message).to.equal("unknown option '--zzz'");
  });

  it("do not read a parent's flag as an abbreviation", () => {
    const parser = prog({ syntax: { allowAbbrev: true } })
      .addArgument('--force')
      .action('count')
      .addCommand('rm', (c) => c.addArgument('--force-delete').action('count'));
    expect(issueOf(parser, 'rm --force').message).to.include('must come before');
  });

  it('keep a global match', () => {
    const parser = prog()
      .addArgument('vars')
      .nargs('*')
      .match((word) => word.includes('='))
      .global()
      .addCommand('go');
    expect(parser.parseArgs('a=1 go b=2').vars).to.eql(['a=1', 'b=2']);
  });

  describe('the default one', () => {
    const parser = prog()
      .addArgument('-q')
      .action('storeTrue')
      .addCommand('serve', { isDefault: true }, (c) => c.addArgument('--port').addArgument('root').nargs('?'))
      .addCommand('build');

    it('takes the line when no command is named', () => {
      expect(parser.parseArgs('')).to.eql({ q: false, command: 'serve', port: undefined, root: undefined });
      expect(parser.parseArgs('--port 1 www -q')).to.eql({
        q: true,
        command: 'serve',
        port: '1',
        root: 'www',
      });
      expect(parser.parseArgs('-- build')).to.include({ command: 'serve', root: 'build' });
      expect(parser.parseArgs('-q build').command).to.equal('build');
      expect(successOf(parser, 'www').source('command')).to.eql({ kind: 'default' });
      expect(parser.formatHelp())
        .to.include('[COMMAND ...]')
        .and.match(/serve +\(default\)/);
    });

    describe('beside its parent', () => {
      const both = prog({ syntax: { allowAbbrev: true } })
        .addArgument('--port-file')
        .addArgument('-W')
        .addArgument('-Xmx')
        .addArgument('--verbose')
        .action('count')
        .addCommand('serve', { isDefault: true }, (c) =>
          c
            .addArgument('--port')
            .required()
            .addArgument('-Wall')
            .action('count')
            .addArgument('-X')
            .addArgument('/x'),
        )
        .addCommand('build', (c) => c.addArgument('--fast').action('count'));

      it('has declared names beat bundles and abbreviations, both ways', () => {
        expect(both.parseArgs('--port=80')).to.include({ port: '80', portFile: undefined });
        expect(both.parseArgs('-Wall --port 1 -Xmx 2 --verb')).to.include({
          Wall: 1,
          W: undefined,
          Xmx: '2',
          X: undefined,
          verbose: 1,
        });
        expect(both.parseArgs('/x 1 --port 2').x).to.equal('1');
        expect(both.parseArgs('-X1 --port 2').X).to.equal('1');
        expect(codesOf(both, '-W --port 1')).to.eql(['missing-value']);
      });

      it('suggests the flags of both, as one issue', () => {
        expect(issueOf(both, '--vrebose build --fast').suggestions).to.eql(['--verbose']);
        expect(issueOf(both, '--prot 1').suggestions).to.eql(['--port']);
        expect(issueOf(both, '--port 1 --vrebose').suggestions).to.eql(['--verbose']);
      });
    });

    it('leaves a misspelling to the parent if it takes no data', () => {
      expect(
        issueOf(prog().addCommand('serve', { isDefault: true }).addCommand('build'), 'biuld').suggestions,
      ).to.eql(['build']);
    });
  });

  it('build only those on the path, once', () => {
    const built = [];
    const parser = prog();
    for (let n = 0; n < 500; n++) parser.addCommand(`c${n}`, () => void built.push(n));
    parser.formatHelp();
    parser.tryParse('c7x');
    parser.parseArgs('c250');
    parser.parseArgs('c250');
    expect(built).to.eql([250]);
  });

  describe('run', () => {
    it("awaits the selected command's handler only", async () => {
      const calls = [];
      const parser = prog()
        .addArgument('-x')
        .handler(() => calls.push('parent'))
        .addCommand('a', (c) => c.handler(async (values) => calls.push(await values)))
        .addCommand('b');
      expect(await parser.run('-x 1 a')).to.equal(0);
      expect(await parser.run('b')).to.equal(0);
      expect(calls).to.eql([{ x: '1', command: 'a' }]);
    });

    it('prints, sets the exit code and does not exit', async () => {
      const { seen, output } = recorder();
      expect([await git({ output }).run('nope'), process.exitCode]).to.eql([2, 2]);
      expect([await git({ output }).run('--version'), process.exitCode]).to.eql([0, 0]);
      expect(seen).to.include({ stdout: '2\n', code: undefined });
      expect(seen.stderr).to.match(/^error: unknown command 'nope'\n.*\n$/s);
      expect(
        await prog()
          .handler(() => (process.exitCode = 3))
          .run([]),
      ).to.equal(3);
    });

    it("passes on a handler's error unchanged, even one of ours", async () => {
      const thrown = new ParseError([{ code: 'failed-check', message: 'no' }]);
      const caught = await prog()
        .handler(() => Promise.reject(thrown))
        .run([])
        .catch((error) => error);
      expect(caught).to.equal(thrown);
      expect(thrown.format()).to.equal('error: no');
    });

    it('loads a module only when its command is selected, at any depth', async () => {
      const events = [];
      const lazy = (name, build) => ({
        help: name,
        load: async () => (events.push(name), { default: build }),
      });
      const { seen, output } = recorder();
      const parser = prog({ output })
        .addArgument('-x')
        .type((word) => events.push(`convert ${word}`))
        .addCommand(
          'a',
          lazy('a', (a) =>
            a.addCommand(
              'b',
              lazy('b', (b) => b.handler(({ command }) => events.push(command))),
            ),
          ),
        )
        .addCommand(
          'c',
          lazy('c', (c) => c.addArgument('--deep')),
        );
      await parser.run('--help');
      await parser.run('-x 1 a b');
      expect(events).to.eql(['a', 'b', 'convert 1', 'a b']);
      await parser.run('help c');
      expect(seen.stdout).to.include('--deep');
    });

    it('names a module without a build function', async () => {
      const error = await prog()
        .addCommand('a', { load: async () => ({}) })
        .run('a')
        .catch((thrown) => thrown);
      expect(error).to.be.instanceOf(DefinitionError).with.property('message').that.includes('default');
    });
  });
});
