import { expect } from 'chai';
import { completion } from '../../lib/completion/index.js';
import { toManPage, toMarkdown } from '../../lib/docs/index.js';
import { invoke } from '../../lib/testing/index.js';
import { mistakeOf, prog, successOf, textOf } from '../support/parse.js';

const LINE = 'prog test --grep "a rather long pattern that takes this line past the width" spec/';
// prettier-ignore
const runner = (settings = {}) => prog({ width: 60, ...settings })
  .addCommand('test', { help: 'run tests', isDefault: true, group: 'daily' }, (test) => test
    .addArgument('spec').nargs('*')
    .addArgument('--grep').hiddenFlag('--fgrep').env('GREP', 'OLD_GREP').implies({ jobs: 1 })
    .addArgument('--jobs').type('int').defaults(() => 8, 'one for each core').group('speed')
    .example(LINE, 'run only the tests whose titles match, and leave out all the others'))
  .addCommand('init', { help: 'set up', group: 'rare' })
  .addCommand('setup', { deprecated: 'use init', group: 'rare' })
  .example('prog init');

describe('help for a real program', () => {
  it("groups commands, and shows the default command's arguments and the examples", () => {
    expect(runner().formatHelp()).to.equal(`usage: prog [-h] [COMMAND ...]

daily:
  test         run tests (default)

rare:
  init         set up
  setup        (deprecated: use init)

commands:
  help         show the help of a command

options:
  -h, --help   show this help and exit

default command test:
  spec
  --grep GREP  (env: GREP, OLD_GREP)

speed:
  --jobs JOBS  (int; default: one for each core)

examples:
  prog init
  ${LINE}
      run only the tests whose titles match, and leave out
      all the others`);
  });

  it('is what the man page, Markdown and describe() show', () => {
    const man = toManPage(runner({ usageExitCode: 64, version: () => '3.1' })).replaceAll('\\-', '-');
    const markdown = toMarkdown(runner());
    for (const text of ['one for each core', 'use init', 'OLD_GREP', 'run only the tests']) {
      expect(man).to.include(text);
      expect(markdown).to.include(text);
    }
    expect(man)
      .to.include('.SH "RARE"')
      .and.include('.nf\n\\&\\fBprog init\\fR\n.fi')
      .and.include('prog 3.1')
      .and.include('\\fB64\\fR');
    expect(markdown).to.include('## Rare').and.include(`\`\`\`text\n${LINE}\n\`\`\``);
    expect(man + markdown).not.to.include('fgrep');

    const { commands, examples } = runner().describe();
    expect(examples).to.eql([{ line: 'prog init' }]);
    expect(commands[2]).to.include({ group: 'rare', deprecated: 'use init' });
    const [, grep, jobs] = commands[0].parser.arguments;
    expect(grep).to.deep.include({
      flags: ['--grep'],
      hiddenFlags: ['--fgrep'],
      env: 'GREP',
      moreEnv: ['OLD_GREP'],
      implies: { jobs: 1 },
    });
    expect(jobs.defaultShownAs).to.equal('one for each core');
  });

  it("loads a default command for it under run, and shows a hidden one's options as the program's", async () => {
    const load = async () => ({ default: (test) => test.addArgument('--grep') });
    const parser = prog()
      .addCommand('test', { isDefault: true, hidden: true, load })
      .addCommand('far', { load: () => expect.fail('loaded') });
    expect(parser.formatHelp()).not.to.include('--grep');
    expect((await invoke(parser, '-h')).stdout).to.match(/options:\n {2}-h.*\n {2}--grep GREP\n$/);
  });

  it('warns of a deprecated command, and does not offer it', () => {
    expect(successOf(runner(), 'setup').warnings).to.eql([
      {
        code: 'deprecated',
        message: "'setup' is deprecated: use init",
        key: 'command',
        source: { kind: 'argv', index: 0 },
      },
    ]);
    expect(successOf(prog().addCommand('a', { deprecated: true }), 'a').warnings[0].message).to.equal(
      "'a' is deprecated",
    );
    expect(textOf(runner().use(completion()), ['--argwright-complete', 'fish', '']))
      .to.include('init')
      .and.not.include('setup');
  });

  it('calls version and helpText only when they are asked for', () => {
    const calls = [];
    const parser = runner({
      version: () => (calls.push('version'), '3.1'),
      helpText: (generated) => (calls.push('help'), `banner\n${generated}`),
    });
    parser.parseArgs('init');
    parser.tryParse('init x').error.format();
    expect(calls).to.eql([]);
    expect([textOf(parser, '--version'), textOf(parser, 'init -h').slice(0, 23)]).to.eql([
      '3.1',
      'banner\nusage: prog init',
    ]);
    expect(calls).to.eql(['version', 'help']);
    expect(
      textOf(runner({ helpText: (_, { name, commands }) => `${name} ${commands.length}` }), '-h'),
    ).to.equal('prog 3');
  });

  it('never cuts a URL', () => {
    const url = `https://example.com/${'日本/path/'.repeat(8)}`;
    const help = prog({ width: 40, epilog: `See (${url}).` })
      .addArgument('--x')
      .help(`as in ${url} here`)
      .formatHelp();
    expect(
      help
        .split('\n')
        .filter((line) => line.length > 40)
        .map((line) => line.trim()),
    ).to.eql([url, `(${url}).`]);
  });

  it('refuses an empty example', () => {
    expect(mistakeOf(() => prog().example(' '))).to.include('takes a command line');
  });
});

describe('a command with only a description', () => {
  it("has its first line in the parent's list", () => {
    expect(prog().addCommand('list', { description: 'Show them.\nAll of them.' }).formatHelp()).to.match(
      /^ {2}list +Show them.\n {2}help/m,
    );
  });
});
