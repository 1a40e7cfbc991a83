import { expect } from 'chai';
import { codesOf, errorOf, issueOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';

const press = () =>
  prog({ name: 'press' })
    .addArgument('-q')
    .action('storeTrue')
    .addCommand('', (main) =>
      main.addArgument('files').nargs('*').help('what to press').addArgument('--level').type('int'),
    )
    .addCommand('setup', { help: 'write a config file' });

describe('the nameless command', () => {
  it('takes over where no command is named', () => {
    expect(press().parseArgs([])).to.eql({ q: false, command: '', files: [], level: undefined });
    expect(press().parseArgs('a --level 3 -q b')).to.eql({
      q: true,
      command: '',
      files: ['a', 'b'],
      level: 3,
    });
    expect(press().parseArgs('-q setup')).to.eql({ q: true, command: 'setup' });
  });

  it('is selected by no word, so that none is lost', () => {
    for (const word of ['', 'main']) expect(press().parseArgs([word])).to.deep.include({ files: [word] });
    expect(press().parseArgs('-- setup')).to.deep.include({ command: '', files: ['setup'] });
  });

  it("has its parent's path below the top", async () => {
    let seen;
    const parser = prog().addCommand('stash', (stash) =>
      stash
        .addCommand('', (push) => push.addArgument('path').handler((_, { command }) => (seen = command)))
        .addCommand('pop'),
    );
    expect(parser.parseArgs('stash a')).to.eql({ command: 'stash', path: 'a' });
    await parser.run('stash a');
    expect(seen).to.equal('stash');
  });

  it("shows its arguments as the parent's own, on a usage line of their own", () => {
    const help = textOf(press(), '--help');
    expect(help.split('\n').slice(0, 2)).to.eql([
      'usage: press [-h] [-q] [--level LEVEL] [files...]',
      '       press [-h] [-q] COMMAND ...',
    ]);
    expect(help).to.include('what to press').and.not.to.include('default');
    expect(textOf(press(), 'a --help')).to.equal(help);
  });

  it('is never named in an error', () => {
    const text = errorOf(press(), 'a --levl 3').format();
    expect(text)
      .to.include('usage: press [-h] [-q] [--level LEVEL] [files...]')
      .and.include("'press --help'");
    expect(issueOf(press(), '--level 3 setup').message).to.equal(
      "'setup' could be a command or data: put it first to run it, or after '--' to keep it as data",
    );
  });

  it('refuses what would give it a name or commands', () => {
    expect(mistakeOf(() => prog().addCommand('', { aliases: ['x'] }))).to.include('isDefault');
    expect(
      mistakeOf(() =>
        prog()
          .addCommand('', (main) => main.addCommand('x'))
          .parseArgs([]),
      ),
    ).to.include('nameless');
    expect(mistakeOf(() => prog().addCommand('').addCommand('x', { isDefault: true }))).to.include('default');
  });
});

describe('a plain form beside a command', () => {
  it("warns where a command's name is read as the parent's positional", () => {
    const parser = prog()
      .addArgument('file')
      .handler(() => {})
      .addCommand('setup');
    const { values, warnings } = successOf(parser, 'setup');
    expect(values).to.eql({ file: 'setup', command: undefined });
    expect(warnings.map(({ code }) => code)).to.eql(['doubtful-word']);
    for (const line of ['a', '-- setup', 'setup setup']) expect(successOf(parser, line).warnings).to.eql([]);
  });

  it("says what to do where the default command's own name comes late", () => {
    const parser = prog().addCommand('up', { isDefault: true }, (up) =>
      up.addArgument('--slot').addArgument('dir').nargs('?'),
    );
    expect(issueOf(parser, '--slot 3 up').message).to.equal(
      "'up' comes after one of its own options: put it first, or after '--' to keep it as data",
    );
  });
});

describe('a default command with no room for data', () => {
  it("says that a command's name has to come first", () => {
    const parser = prog()
      .addCommand('up', { isDefault: true }, (up) => up.addArgument('--slot'))
      .addCommand('down');
    for (const name of ['up', 'down'])
      expect(issueOf(parser, `--slot 3 ${name}`)).to.include({
        code: 'unexpected-argument',
        message: `'${name}' is a command: put it first`,
      });
  });
});

describe('a command that starts with a dash', () => {
  const keytool = () =>
    prog()
      .addArgument('-g')
      .addCommand('-genkey', (command) => command.addArgument('-v').action('storeTrue'))
      .addCommand('--build', { aliases: ['-B'] }, (command) => command.addArgument('dir'));

  it('matches as a whole word, and beats a bundle', () => {
    expect(keytool().parseArgs('-genkey -v')).to.eql({ g: undefined, command: '-genkey', v: true });
    expect(keytool().parseArgs('-genk -B x')).to.eql({ g: 'enk', command: '--build', dir: 'x' });
    expect(codesOf(keytool(), '--build=x')).to.include('unknown-option');
  });

  it("is never an option's value", () =>
    expect(codesOf(keytool(), '-g --build x')).to.eql(['missing-value']));

  it('is a topic of help, and is suggested', () => {
    expect(textOf(keytool(), 'help --build')).to.match(/^usage: prog --build/);
    expect(issueOf(keytool(), '--biuld').suggestions).to.eql(['--build']);
    expect(issueOf(prog().addCommand('-genkey'), '-genky').message).to.equal("unknown option '-genky'");
    expect(issueOf(keytool(), '–build x').suggestions).to.eql(['--build']);
  });

  it('is refused after the default command has taken over', () => {
    const parser = keytool().addCommand('', (main) => main.addArgument('files').nargs('*'));
    expect(issueOf(parser, 'a -genkey').message).to.equal("'-genkey' is a command: put it first");
  });

  it('may not be a flag of its parent too, but replaces a built-in one', () => {
    expect(mistakeOf(() => keytool().addArgument('-B').parseArgs([]))).to.include('-B is a command too');
    expect(mistakeOf(() => prog().addCommand('--'))).to.include("'--'");
    expect(prog().addCommand('-h').parseArgs('-h')).to.eql({ command: '-h' });
  });
});
