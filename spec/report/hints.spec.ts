import { expect } from 'chai';
import { completion } from '../../lib/completion/index.js';
import { errorOf, issueOf, prog, successOf, textOf } from '../support/parse.js';
import { todo } from './todo.js';

const reportOf = (parser, line) => errorOf(parser, line).format();
const lastLine = (parser, line) => reportOf(parser, line).split('\n').at(-1);

describe('an error leads on', () => {
  it("with a level's whole help, where only a command is missing", () => {
    for (const line of ['', '-v', 'config'])
      expect(reportOf(todo(), line).split('^\n\n')[1], line).to.equal(textOf(todo(), `${line} --help`));
    expect(issueOf(todo(), '')).to.include({ code: 'missing-command' });
    expect(reportOf(todo(), '--verbos')).not.to.include('add a task');
  });

  it("with the whole help on an empty line, under helpOnError: 'empty'", () => {
    const parser = prog({ helpOnError: 'empty' }).addArgument('file');
    expect(reportOf(parser, '')).to.include(`\n\n${parser.formatHelp()}`);
    expect(lastLine(parser, 'a b')).to.equal("run 'prog --help' for more");
  });

  it('with the commands, where none is near and at most 12 are shown', () => {
    expect(reportOf(todo(), 'config list')).to.include('^^^^ the commands are: get, set\n');
    expect(reportOf(todo(), 'lsit')).not.to.include('the commands are');
    const many = prog().addCommand('secret', { hidden: true });
    for (let count = 1; count <= 12; count++) many.addCommand(`c${count}`);
    expect(reportOf(many, 'zzz')).to.match(/the commands are: c1, .* c12\n/);
    expect(reportOf(many.addCommand('c13'), 'zzz')).not.to.include('the commands are');
  });

  it('with the flag that a word or a letter stands for', () => {
    const meant = (line, parser = todo()) => errorOf(parser, line).issues[0].suggestions;
    const lines = ['version', '-V', 'list -V', 'list all', 'list -a', 'list -A', 'add x priority=high'];
    expect(lines.map((line) => meant(line)!.join())).to.eql([
      ...Array(3).fill('--version'),
      ...Array(3).fill('--all'),
      '--priority',
    ]);
    const parser = prog().addArgument('--all').addArgument('--any').addArgument('--zap').hidden();
    for (const line of ['-a', '-z', 'zap']) expect(meant(line, parser), line).to.equal(undefined);
  });

  it('with what was cut short, put on the wrong side of a command, or written as a flag', () => {
    const meant = { 'list --al': '--all', li: 'list', 'list --verbos': '--verbose', '--tiem list': '--time' };
    const rows = Object.entries({ ...meant, 'add x --priority:high': '--priority', '--list': 'list' });
    for (const [line, name] of rows) expect(errorOf(todo(), line).issues[0].suggestions, line).to.eql([name]);
    expect(issueOf(todo(), 'list --no-verbose').suggestions).to.equal(undefined);
  });

  it("with the parser's own commands", () => {
    const parser = todo().use(completion());
    expect(['hlep', 'completon'].map((line) => issueOf(parser, line).suggestions)).to.eql([
      ['help'],
      ['completion'],
    ]);
  });

  it('with the command that a default command has refused as data', () => {
    const parser = prog()
      .addCommand('', (main) => main.addArgument('id').type('int').addArgument('--n').type('int'))
      .addCommand('list');
    expect(['lsit', '1 --n lsit'].map((line) => issueOf(parser, line).suggestions)).to.eql([
      ['list'],
      undefined,
    ]);
  });

  it('with the dashes that would hand an option on', () => {
    const parser = prog().addArgument('--port').addArgument('child').afterDashes();
    expect(reportOf(parser, '--slot')).to.include("if it belongs to child, put it after '--'");
    expect(reportOf(parser, '--prot')).not.to.include('belongs');
  });

  it('with no quotes where they would join the items of a list', () => {
    expect(reportOf(prog().addArgument('--tag').split(), '--tag a b')).not.to.include('quotes');
  });

  it('without asking for more where help or the version was meant', () => {
    for (const line of ['-V', '--hlep', 'add -help']) {
      expect(reportOf(todo(), line), line).not.to.include('missing');
      expect(errorOf(todo(), line).issues).to.have.length(2);
    }
    expect(reportOf(todo(), '--verbos')).to.include('missing command');
  });

  it('with quotes around the words that follow a text', () => {
    const quoted = (line, parser = todo()) => /in quotes: (.*)/.exec(reportOf(parser, line))?.[1];
    expect(quoted('add buy milk')).to.equal('"buy milk"');
    expect(quoted('add x --note=from the shop -p low')).to.equal('"from the shop"');
    expect(quoted(['add', "Bob's", '$5'])).to.equal("'Bob'\\''s $5'");
    expect(quoted(['add', 'a', '\x1b[2J'])).not.to.include('\x1b');
    for (const line of ['add x -p low y', 'list --all y', 'list y', 'add --zzz=1 a b'])
      expect(quoted(line), line).to.equal(undefined);
    expect(quoted('1 2', prog().addArgument('n').type('int'))).to.equal(undefined);
    expect(quoted('a b c', prog().addArgument('pair').nargs(2))).to.equal(undefined);
  });

  it('with the choices of an option that lacks its value, unless they are secret', () => {
    expect(reportOf(todo(), 'add milk -p')).to.include('^^ the choices are: low, high\n');
    expect(reportOf(prog().addArgument('-k').choices('abc').secret(), '-k')).not.to.include('abc');
  });

  it('with a last line that shows the help', () => {
    const passing = (parser) => parser.addArgument('args').passThrough().addArgument('-n').type('int');
    const wrap = () =>
      prog({ name: 'wrap' })
        .addCommand('exec', passing)
        .addCommand('on', (on) => passing(on.addArgument('host')));
    for (const [define, line, way] of [
      [todo, 'add', 'todo add --help'],
      [() => todo({ helpFlags: ['-?'] }), 'config zzz', 'todo config -?'],
      [wrap, 'exec -n x', 'wrap help exec'],
      [wrap, 'on -n x', 'wrap on --help'],
    ] as const) {
      expect(lastLine(define(), line)).to.equal(`run '${way}' for more`);
      expect(textOf(define(), way.split(' ').slice(1))).to.match(/^usage: \w+ (add|config|exec|on) /);
    }
    expect(lastLine(passing(prog()), '-n x')).to.match(/^usage:/);
  });
});

describe('the order of help', () => {
  const labels = (parser) =>
    parser
      .formatHelp()
      .match(/^\S+:$|(?<=^ {2})\S.*?(?= {2}|$)/gm)
      .map((label) => label.trim());

  it('is by name within each section under sortHelp, but for positionals', () => {
    expect(labels(todo({ sortHelp: true })).slice(0, 5)).to.eql([
      'commands:',
      'add, a',
      'config',
      'help',
      'list',
    ]);
    const parser = prog({ sortHelp: true }).addArgument('to').addArgument('from');
    const help = parser.addArgument('-a', '--zone').addArgument('-Y').addArgument('--best').formatHelp();
    expect(help).to.match(/\n {2}to\n {2}from\n\noptions:\n.*--best.*\n.*--help.*\n.*-Y.*\n.*--zone/);
    expect(textOf(todo({ sortHelp: true }), 'add -h')).to.match(/--help.*\n.*--note.*\n.*--priority/);
  });

  it("has a program's own arguments before the command of a plugin", () => {
    const titles = labels(prog().addArgument('file').use(completion())).filter((label) =>
      label.endsWith(':'),
    );
    expect(titles).to.eql(['arguments:', 'options:', 'commands:']);
  });
});

describe('a long flag in a narrow help', () => {
  const flag = `--${'abcde-'.repeat(5)}abcdef`;
  for (const names of [[flag], ['-x', flag], [flag, '--other']]) {
    it(`stays whole among ${names.length} names`, () => {
      const parser = prog({ width: 40 }).addArgument(names[0], ...names.slice(1));
      const help = parser.action('storeTrue').help('text').formatHelp();
      expect(help.split(flag)).to.have.length(names[0] === flag ? 3 : 2);
      expect(help).not.to.match(/.{41}/);
    });
  }
});

describe('a lone =', () => {
  const said = (line, syntax = {}) => {
    const parser = prog({ syntax }).addArgument('-d', '--delim').addArgument('-q').action('storeTrue');
    return successOf(parser.addArgument('words').nargs('*'), line).warnings.map(({ message }) => message);
  };

  it('is not doubted at the end of the line, or far from a flag', () => {
    for (const line of ['-d =', 'a = b', '-d x = y', '-d== a']) expect(said(line), line).to.eql([]);
    expect(said('-d = a', { valueForms: 'strict' })).to.eql([]);
  });

  it('gets the spelling that gives it', () => {
    for (const [flag, syntax, spelling] of [
      ['-d', {}, '-d=='],
      ['--delim', {}, '--delim=='],
      ['-d', { shortEquals: false }, '-d='],
      ['--delim', { separators: [':'] }, '--delim:='],
    ] as const) {
      expect(said(`${flag} = a`, syntax)[0]).to.include(`or ${spelling} if it is meant`);
      expect(prog({ syntax }).addArgument('-d', '--delim').parseArgs(spelling).delim).to.equal('=');
    }
  });

  it('is doubted after a boolean flag', () => {
    expect(said('-q = true')).to.eql(["'=' is read as words: write no spaces between -q and its value"]);
  });
});

describe('--dry-run that npm has kept', () => {
  const npm = {
    npm_config_dry_run: 'true',
    npm_command: 'run-script',
    npm_config_user_agent: 'npm/10.8.2 node/v20.19.0 linux x64',
    npm_lifecycle_event: 'wipe',
  };
  const wipe = (doubtfulWords?) =>
    prog({ syntax: { doubtfulWords } }).addArgument('--dry-run').action('storeTrue').env('DRY');
  const warned = (parser, line, env = {}) => successOf(parser, line, { ...npm, ...env }).warnings;

  it("gets a warning that shows the line with --, also under doubtfulWords: 'error'", () => {
    for (const warnings of [warned(wipe(), ''), warned(wipe('error'), '', { npm_command: 'run' })]) {
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include({ code: 'doubtful-word', key: 'dryRun' });
      expect(warnings[0].message).to.include("'npm run wipe -- --dry-run'");
    }
  });

  it("shows where the user's own words go, which are not the script's", () => {
    const parser = wipe().addArgument('words').nargs('*');
    const env = { npm_lifecycle_script: 'prog "db"' };
    expect(warned(parser, 'db', env)[0].message).to.include("'npm run wipe -- --dry-run'");
    expect(warned(parser, 'db staging', env)[0].message).to.include("'npm run wipe ... -- --dry-run'");
  });

  it('gets none where it was given, is ignored, or may be no slip', () => {
    expect([
      warned(wipe(), '--dry-run'),
      warned(wipe(), '', { DRY: 'false' }),
      warned(wipe('ignore'), ''),
      warned(prog(), ''),
      warned(wipe(), '', { npm_config_dry_run: '' }),
      warned(wipe(), '', { npm_command: 'publish' }),
      warned(wipe(), '', { npm_config_user_agent: 'pnpm/9.0.0 npm/? node/v20' }),
    ]).to.eql(Array(7).fill([]));
  });
});
