// What a programmer writes who is used to another parser.
import { expect } from 'chai';
import { Parser } from '../../lib/index.js';
import { invoke } from '../../lib/testing/index.js';
import { mistakeOf, prog, successOf, textOf } from '../support/parse.js';
import { execute, project } from '../support/project.js';

async function warningsOf(attempt: () => unknown) {
  const { emitWarning } = process;
  const warnings = [];
  process.emitWarning = (message) => void warnings.push(message);
  try {
    await attempt();
  } finally {
    process.emitWarning = emitWarning;
  }
  return warnings;
}

const work = () => 1;
const shared = prog().addArgument('--all').action('storeTrue');
const clean = (build) =>
  prog()
    .addCommand('clean', build)
    .addCommand('list', (list) => list.handler(work));
const env = () => prog().addArgument('--env');
const force = () => prog().addArgument('--force').defaults(false);
const color = () => prog().addArgument('--color').type('boolean').defaults(true);
const twoHandlers = () => prog().addCommand('a').handler(work).addCommand('b').handler(work);
const handled = (parser) => parser.handler(work);

describe('a slip that is accepted', () => {
  const slips = {
    'code in place of a build function': [
      () => clean(() => work()),
      ['clean', 'clean --help', 'clean x'],
      'clean: it has no handler',
    ],
    'the same with a parameter': [() => clean((options) => void work(options)), ['clean'], 'c.handler('],
    'an async action for a handler': [
      () => env().action(async () => work()),
      ['', '--env prod'],
      '--env: action()',
    ],
    'a plain action for a handler': [() => env().action(work), [''], 'use handler()'],
    'the same in a command': [
      () => clean((c) => c.addArgument('-n').action(work)),
      ['clean'],
      'use handler()',
    ],
    'a handler after each of two commands that have arguments': [
      () =>
        prog()
          .addCommand('a', (a) => a.addArgument('--x'))
          .handler(work)
          .addCommand('b', (b) => b.addArgument('--y'))
          .handler(work),
      ['a', 'b'],
      'c.handler(',
    ],
    'a handler after addCommand': [twoHandlers, ['a', 'b'], 'c.handler('],
    'a boolean default for a flag': [
      force,
      ['--force false', '--force=true', '--force'],
      "action('storeTrue')",
    ],
    'the same in a command ': [
      () => clean((c) => c.addArgument('-f').defaults(false)),
      ['clean -f'],
      '-f: it takes a word',
    ],
    'a boolean type for a negatable flag': [color, ['--no-color'], 'negatable()'],
    '<file>': [() => prog().addArgument('<file>'), ['a', ''], '<file>: write the bare name'],
    '[file]': [() => prog().addArgument('[file]'), ['a', ''], "nargs('?')"],
    '[file] with a key': [() => prog().addArgument('[file]').dest('file'), [''], "nargs('?')"],
    'files...': [() => prog().addArgument('files...'), ['a', 'a b'], "nargs('+')"],
  };
  for (const [title, [make, lines, remedy]] of Object.entries(slips)) {
    for (const line of lines) {
      it(`gets one warning: ${title}, with '${line}'`, async () => {
        const parser = make();
        const warnings = await warningsOf(async () => [
          await invoke(parser, line),
          await invoke(parser, line),
        ]);
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.include(remedy);
      });
    }
  }

  const correct = {
    'a build function that is not reached': [() => clean(() => work()), ['list', '--help']],
    'a shared parser': [() => clean(() => shared), ['clean', 'clean --help']],
    'a build function that adds nothing': [() => clean((c) => c), ['clean']],
    'an empty build function': [() => clean(new Function('/* later */ // soon')), ['clean']],
    'one that gives undefined': [() => clean(() => undefined), ['clean']],
    'one that builds and returns nothing': [() => clean((c) => void c.addArgument('-n')), ['clean']],
    'no build function': [() => clean(undefined), ['clean']],
    'a handler, then a command that only checks': [() => handled(prog()).addCommand('check'), ['check', '']],
    'a handler for no command': [() => handled(clean((c) => c)), ['clean', '']],
    'a hook that does the work': [() => twoHandlers().after(work), ['a']],
    'an async action beside a handler': [() => handled(env().action(async () => 1)), ['', '--env a']],
    'an action whose value is bound': [() => env().action(work).bind({}, 'env'), ['']],
    'an action that does the work': [() => env().action(work), ['--env a', '--help']],
    'an action that takes no word': [
      () =>
        env()
          .nargs(0)
          .action(async () => 1),
      ['', '--env'],
    ],
    'false for no file': [force, ['', '--force a.pem', '--force off', '--other']],
    'the same with a placeholder': [() => force().metavar('FILE'), ['--force', '--force false']],
    'a boolean value': [color, ['--color false', '--color', '--no-colour']],
    'an optional value': [() => force().nargs('?'), ['--force', '--force false']],
    'a real flag': [() => force().action('storeTrue'), ['--force', '--force=false', '--no-force']],
    'brackets only for show': [() => prog().addArgument('<file>').dest('file'), ['a', '']],
    'brackets that tell the truth': [() => prog().addArgument('[file]').dest('file').nargs('?'), ['']],
    'a text for help that is undefined': [() => env().help(undefined), ['']],
  };
  for (const [title, [make, lines]] of Object.entries(correct)) {
    it(`is not seen in ${title}`, async () => {
      for (const line of lines) expect(await warningsOf(() => invoke(make(), line)), line).to.eql([]);
    });
  }

  it('keeps its values, under a verb that cannot wait too', async () => {
    const parser = force().addArgument('<file>');
    const parse = () => expect(parser.parseArgs('--force false a')).to.eql({ force: 'false', '<file>': 'a' });
    expect(await warningsOf(parse)).to.have.length(2);
    expect(await warningsOf(() => color().tryParse('--no-color'))).to.have.length(1);
  });

  it('is help() with no text, which erases nothing', async () => {
    const parser = env().help('where to run');
    expect(await warningsOf(() => parser.help())).to.eql([
      'help() needs a text: for the whole help, write formatHelp()',
    ]);
    expect(textOf(parser, '--help')).to.include('where to run');
  });
});

describe('a slip in a real process', () => {
  function warningsIn(code: string, ...words: string[]) {
    const lead = `import { Parser } from 'argwright';
      const parser = new Parser().addArgument('--force').defaults(false).handler(() => {});`;
    const { stderr } = execute(process.execPath, ['a.js', ...words], {
      cwd: project({ 'a.js': lead + code }),
    });
    return stderr.match(/(?<=ArgwrightWarning: ).*/g) ?? [];
  }
  const NEVER_RAN = ['the handler never ran: parse with run()'];

  it('is a handler that no verb calls', () => {
    expect(warningsIn('await parser.parseAsync();')).to.eql(NEVER_RAN);
    expect(warningsIn('for (let n = 0; n < 20; n++) parser.parseOrExit();')).to.eql(NEVER_RAN);
    expect(warningsIn('parser.parseOrExit(process.argv.slice(2));', '--force=a')).to.eql(NEVER_RAN);
  });

  it('is not a look at the values before run, nor a parse of other words', () => {
    const later = 'parser.parseOrExit(); await new Promise((go) => setTimeout(go, 5)); await parser.run();';
    expect(warningsIn(later)).to.eql([]);
    expect(warningsIn("await parser.parseAsync([]); parser.parseOrExit('--force a');")).to.eql([]);
  });

  it('is shown even though parseOrExit ends the process at once', () => {
    const [first, ...others] = warningsIn('parser.parseOrExit(process.argv);');
    expect([first.includes('slice(2)'), others]).to.eql([true, []]);
    expect(warningsIn('parser.parseOrExit();', '--force').join()).to.include("action('storeTrue')");
  });
});

describe('a call that fails', () => {
  for (const [attempt, remedy] of [
    [() => prog().option('-x'), 'addArgument()'],
    [() => env().option('-x'), 'addArgument()'],
    [() => prog().argument('x'), 'addArgument()'],
    [() => prog().command('x'), 'addCommand()'],
    [() => env().parse(), 'run() or parseOrExit()'],
    [() => prog().description('x'), '{ description }'],
    [() => prog().version('1'), '{ version }'],
    [() => env().alias('-e'), 'flag() or { aliases }'],
    [() => env().default(1), 'defaults()'],
    [() => prog().help(), 'formatHelp()'],
    [() => clean((c) => c.action(work)).parseArgs('clean'), 'handler()'],
    [() => clean(async () => work()).parseArgs('clean'), 'handler()'],
    [() => prog().addArgument('--x', { type: 'int' }), ".type('int')"],
    [() => prog().addArgument('file', { type: 'int' }), ".type('int')"],
    [() => prog().addArgument('--port', 'the port'), '.help()'],
    [() => prog().addArgument('file', 'the file'), '.help()'],
    [() => prog().addArgument('--port <n>'), '.metavar()'],
    [() => prog().addArgument('KEY=VALUE'), "without '=', and metavar()"],
    [() => prog().addCommand('add <file>'), "without ' ', and addArgument()"],
  ]) {
    it(`names ${remedy}: ${String(attempt).replace(/^\(\) ?=> ?/, '')}`, () => {
      expect(mistakeOf(attempt)).to.include(remedy);
    });
  }

  it('adds nothing that a loop, a loader or a subclass would meet', () => {
    const keys = [];
    for (const key in prog()) keys.push(key);
    expect(keys).to.eql(['~definition']);
    expect(prog().default).to.equal(undefined);
    expect(Object.assign(new Parser(), { version: '1' }).version).to.equal('1');
  });

  it('is not a comma as a letter', () => {
    const ls = prog()
      .addArgument('-l')
      .action('storeTrue')
      .addArgument('-,')
      .action('storeTrue')
      .dest('commas');
    for (const line of ['-l -,', '-l,', '-,l'])
      expect(successOf(ls, line).values).to.eql({ l: true, commas: true });
  });
});
