import { chownSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { type ConfigOptions, configFiles, dumpConfig, envFiles } from '../../../lib/config/index.js';
import { toMarkdown } from '../../../lib/docs/index.js';
import { needsLinks } from '../../support/links.js';
import { issueOf, mistakeOf, prog, successOf } from '../../support/parse.js';
import { asPlatform, needsUnix, slashed } from '../../support/platform.js';
import { scratch } from '../../support/scratch.js';
import { app, asWindows, inFolder } from '../support.js';

/** A home folder with these files, and parses in its folder `repo/a/b`. */
function home(files: Record<string, string>, options: ConfigOptions = {}) {
  const HOME = scratch({ 'repo/a/b/x': '', ...files });
  const parser = app({ discover: true, ...options });
  const inside = <T>(action: () => T) => inFolder(join(HOME, 'repo/a/b'), action);
  const parse = (argv: string[] = [], env = {}) => inside(() => successOf(parser, argv, { HOME, ...env }));
  const issue = () => slashed(inside(() => issueOf(parser, [], { HOME })).message.replaceAll(HOME, '~'));
  return { HOME, parser, parse, issue };
}

describe('config: discover', () => {
  const forms = {
    'package.json': '{ "prog": { "port": 1 } }',
    '.progrc': 'port = 1',
    '.progrc.yaml': 'port: 1',
    'prog.config.json': '{ "port": 1 }',
    'prog.config.cjs': 'exports.port = 1;',
    '.config/prog.toml': 'port = 1',
  };
  for (const [name, text] of Object.entries(forms)) {
    it(`finds ${name} in a folder above`, () => {
      const { HOME, parse } = home({ [`repo/${name}`]: text }, { modules: true });
      expect(parse().values.port).to.equal(1);
      expect(parse().source('port').file).to.equal(join(HOME, 'repo', name));
    });
  }

  it('reads only the nearest, and passes over packages and folders that hold no settings', () => {
    const { parse } = home({
      'repo/.progrc': 'port = 1\nname = a',
      'repo/a/.progrc': 'port = 2',
      'repo/a/package.json': '{ "bin": { "prog": "x" } }',
      'repo/a/b/package.json': '{ broken',
      'repo/a/b/.progrc/x': '',
    });
    expect(parse().values).to.include({ port: 2, name: undefined });
  });

  it("stops at the repository's root, and at the home folder", () => {
    expect(home({ '.progrc': 'port = 1' }).parse().values.port).to.equal(1);
    for (const mark of ['repo/.git', 'repo/.git/HEAD'])
      expect(home({ '.progrc': 'port = 1', [mark]: '' }).parse().values.port).to.equal(undefined);
    const { HOME, parse } = home({ '.progrc': 'port = 1' });
    expect(parse([], { HOME: join(HOME, 'repo') }).values.port).to.equal(undefined);
  });

  it('stops at a home folder that is named through a link', function () {
    needsLinks(this);
    const { HOME, parse } = home({ '.progrc': 'port = 1' });
    symlinkSync('repo', join(HOME, 'link'));
    expect(parse([], { HOME: join(HOME, 'link') }).values.port).to.equal(undefined);
  });

  it('refuses two in one folder, a module that it may not run, and a broken package', () => {
    expect(home({ 'repo/.progrc': '', 'repo/prog.config.json': '', '.progrc': '[' }).issue()).to.equal(
      "~/repo/.progrc: '~/repo/prog.config.json' is a config file too: keep one of the two",
    );
    expect(home({ 'repo/prog.config.js': '' }).issue()).to.contain('prog.config.js: this file is code');
    expect(home({ 'repo/package.json': '{ "prog": {' }).issue()).to.contain('not valid JSON');
  });

  const ranked = {
    '.config/prog/config.toml': 'port = 1\nname = "user"\nlog.level = "user"',
    'repo/.progrc': 'port = 2\nname = project',
    's.ini': 'port = 3',
    'named.ini': 'dry-run',
  };

  it("ranks the user's file, the project's, then search", () => {
    expect(home(ranked, { search: ['~/s.ini'] }).parse().values).to.include({
      port: 3,
      name: 'project',
      level: 'user',
    });
  });

  it('reads only named files under --no-config', () => {
    const { HOME, parse } = home({ ...ranked, 'repo/.progrc': '[' }, { search: ['~/s.ini'], env: 'RC' });
    const none = { port: undefined, name: undefined, level: undefined, dryRun: true };
    expect(parse(['--no-config', '--config', join(HOME, 'named.ini')]).values).to.include(none);
    expect(parse(['--no-config'], { RC: join(HOME, 'named.ini') }).values).to.include(none);
  });

  it("finds the user's file by XDG_CONFIG_HOME, and by APPDATA on Windows", () => {
    const { HOME, parse } = home({ 'x/tool/config.ini': 'port = 1' }, { discover: '@scope/tool' });
    expect(parse([], { XDG_CONFIG_HOME: join(HOME, 'x') }).values.port).to.equal(1);
    expect(asPlatform('linux', () => parse([], { APPDATA: join(HOME, 'x') })).values.port).to.equal(
      undefined,
    );
    expect(asWindows(() => parse([], { AppData: join(HOME, 'x') })).values.port).to.equal(1);
  });

  it('skips the file of another user, with a warning', function () {
    needsUnix(this);
    const { HOME, parse } = home({ 'repo/.progrc': 'port = 1' });
    // Only root can give a file away, and to everyone else root's files are another user's.
    if (process.getuid!() === 0) {
      writeFileSync(join(HOME, 'repo/a/.progrc'), 'port = 2');
      chownSync(join(HOME, 'repo/a/.progrc'), 65534, 65534);
    } else {
      symlinkSync('/etc/hosts', join(HOME, 'repo/a/.progrc'));
    }
    const { values, warnings } = parse();
    expect(values.port).to.equal(1);
    expect(warnings.map(({ code, source }) => [code, source.file])).to.eql([
      ['skipped-file', join(HOME, 'repo/a/.progrc')],
    ]);
  });

  it('does not call a file skipped that the user has named', function () {
    needsUnix(this);
    const { parse } = home({ 'repo/.progrc': 'port = 1' });
    const { geteuid } = process;
    process.geteuid = () => geteuid!() + 1;
    try {
      expect(parse().warnings).to.have.length(1);
      expect(parse(['--config', '../../.progrc'])).to.deep.nested.include({ 'values.port': 1, warnings: [] });
    } finally {
      process.geteuid = geteuid!;
    }
  });

  it('takes a file and a link to it for one', function () {
    needsLinks(this);
    const { HOME, parse } = home({ 'repo/.progrc.toml': 'port = 1' });
    symlinkSync('.progrc.toml', join(HOME, 'repo/prog.config.toml'));
    expect(parse().source('port').file).to.equal(join(HOME, 'repo/.progrc.toml'));
  });

  it('finds nothing, and reads a named file, where the working folder has been removed', function () {
    needsUnix(this);
    const { HOME, parser } = home({ 'a.ini': 'port = 1' }, { search: ['a.ini', '*.toml'], extends: true });
    const gone = join(HOME, 'repo/a/b');
    const { values } = inFolder(gone, () => {
      rmSync(gone, { recursive: true });
      return successOf(parser, ['--config', join(HOME, 'a.ini')], { HOME });
    });
    expect(values.port).to.equal(1);
  });

  it('says in a dump where it looked', () => {
    const { HOME, parser, parse } = home(ranked, { search: ['~/none.ini', '$NONE/a.ini', '~/d/*.ini'] });
    expect(
      slashed(dumpConfig(parser, parse()).replaceAll(HOME, '~')).split('\n\n').at(-1)!.split('\n'),
    ).to.eql([
      '# Looked for config files, weakest first:',
      '#   ~/.config/prog/config.toml: read',
      '#   ~/repo/.progrc: read',
      '#   ~/repo/a: no config file in this folder',
      '#   ~/repo/a/b: no config file in this folder',
      '#   ~/none.ini: not found',
      '#   $NONE/a.ini: its variable is not set',
      '#   ~/d/*.ini: not found',
      '',
    ]);
  });

  it('says in the documents where it looks', () => {
    const options = { discover: true, extends: true, section: { 'setup.cfg': 'prog' } };
    const text = toMarkdown(
      prog()
        .use(envFiles(['.env.local']))
        .addCommand('run', (run) => run.use(configFiles(options))),
    );
    for (const part of ['prog/config.EXT', '.progrc.EXT', 'In setup.cfg', 'The key extends', '.env.local'])
      expect(text).to.contain(part);
  });

  it('needs a name', () => {
    const nameless = prog({ name: undefined }).use(configFiles({ discover: true }));
    expect(mistakeOf(() => nameless.parseArgs([]))).to.contain('discover needs a name');
  });
});

describe('config: search paths', () => {
  it('are listed in a dump when none led to a file', () => {
    const parser = app({ search: ['~/a.ini'] });
    const dumpIn = (HOME: string) => dumpConfig(parser, successOf(parser, [], { HOME }));
    expect(dumpIn(scratch())).to.contain('a.ini: not found');
    expect(dumpIn(scratch({ 'a.ini': 'port = 1' }))).to.not.contain('Looked');
  });

  it('may start with any variable, and are skipped where it is unset', () => {
    const DIR = scratch({ 'a.ini': 'port = 1' });
    for (const path of ['$DIR/a.ini', '${DIR}/a.ini', '%DIR%/a.ini']) {
      expect(successOf(app({ search: [path] }), [], { DIR }).values.port).to.equal(1);
      expect(successOf(app({ search: [path] }), []).values.port).to.equal(undefined);
    }
  });

  it('match a * in any case on Windows alone', () => {
    const DIR = scratch({ 'A.INI': 'port = 1' });
    const port = () => successOf(app({ search: ['$DIR/a*.ini'] }), [], { DIR }).values.port;
    expect([asWindows(port), asPlatform('linux', port)]).to.eql([1, undefined]);
  });

  it('read the matches of a * in name order, without hidden files, backups and folders', () => {
    const DIR = scratch({
      '20-b.ini': 'port = 2',
      '10-a.ini': 'port = 1\nname = a',
      '20-b.ini.bak': 'port = 3',
      '20-b.ini~': '[',
      '.0.ini': '[',
      '30.ini/x': '',
    });
    for (const pattern of ['*', '*.ini', '*0-*.i*'])
      expect(successOf(app({ search: [`$DIR/${pattern}`] }), [], { DIR }).values).to.include({
        port: 2,
        name: 'a',
      });
    expect(successOf(app({ search: ['$DIR/10-a*a.ini'] }), [], { DIR }).values.port).to.equal(undefined);
  });
});
