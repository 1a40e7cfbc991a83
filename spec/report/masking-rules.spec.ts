import { expect } from 'chai';
import { errorOf, prog, successOf } from '../support/parse.js';
import { todo } from './todo.js';

/** Declares a spec for each row: a line, its first sentence, and its echo after the program's name. */
function shows(define, rows: [string, string, string][]) {
  for (const [line, sentence, echo] of rows) {
    it(line, () => {
      const [first, second] = errorOf(define(), line).format().split('\n');
      expect([first, second.replace(/^ {2}\S+ /, '')]).to.eql([`error: ${sentence}`, echo]);
    });
  }
}

// prettier-ignore
const withGlobal = () => todo()
  .addArgument('-t', '--token').secret().global()
  .addArgument('--token-file').global()
  .addArgument('--port').type('int').global();

// prettier-ignore
const withLogin = () => todo()
  .addArgument('--profile')
  .addCommand('login', (login) => login.addArgument('--token').secret().env('TOKEN'))
  .addCommand('unlock', (unlock) => unlock
    .addArgument('-m', '--mode').choices('fast', 'safe')
    .addArgument('-n', '--tries').type('int')
    .addArgument('pin').secret());

const NOT_INT = 'is not valid for --port: expected an integer';

describe("rule 1, hideOwnValues: a secret's value and a refused word after it", () => {
  shows(withGlobal, [
    ['--token x --port 80x list', `'80x' ${NOT_INT}`, '--token *** --port 80x list'],
    ['-vtx --port=80x list', `'80x' ${NOT_INT}`, '-vt*** --port=80x list'],
    ['list --token open ses ame', "unexpected argument '***', and 1 more", 'list --token *** *** ***'],
    ['add --token open sesame milk', "unexpected argument 'milk'", 'add --token *** *** milk'],
    ['--token open sesame list', "unknown command '***'", '--token *** *** ...'],
    ['add --token x milk -p', '-p needs a value', 'add --token *** milk -p'],
    [
      'add --token x -plo milk',
      "'lo' is not a choice for --priority (low, high)",
      'add --token *** -plo milk',
    ],
    ['--token x lsit', "unknown command 'lsit'", '--token *** lsit'],
    ['list --token x --timeout', "unknown option '--timeout'", 'list --token *** --timeout'],
    ['list --token= --sesame', "unknown option '***'", 'list --token= ***'],
  ]);

  it('from a variable', () => {
    const parser = prog().addArgument('--pin').type('int').secret().env('PIN');
    expect(errorOf(parser, '', { PIN: '12x' }).message).to.match(/^'\*\*\*' is not valid for --pin/);
  });
});

describe('rule 2, hideSuspectLine: a line where a secret may have slipped', () => {
  describe("has a secret's flag that is misspelt, damaged, glued or without its value", () => {
    shows(withGlobal, [
      ['add milk --tokne sesame', "unknown option '--tokne'", 'add *** --tokne ***'],
      ['add milk -T sesame', "unknown option '-T'", 'add *** -T ***'],
      ['add milk --to sesame', "unknown option '--to'", 'add *** --to ***'],
      ['add milk token sesame', "unexpected argument 'token', and 1 more", 'add *** token ***'],
      ['add milk--token sesame', "unexpected argument '***'", 'add *** ***'],
      ['add milk-t sesame', "unexpected argument '***'", 'add *** ***'],
      ['list --port 80-tsesame1', `'***' ${NOT_INT}`, 'list --port ***'],
      ['list --port --tokn=sesame', `'***' ${NOT_INT}`, 'list --port ***'],
      ['list --port=80--token=sesame', `'80--token=***' ${NOT_INT}`, 'list --port=80--token=***'],
      ['add sesame --token', '--token needs a value', 'add *** --token'],
      ['add --token = sesame milk', "unexpected argument '***'", 'add --token *** *** ***'],
    ]);
  });

  describe('has a fault beside a secret positional, and keeps what is declared', () => {
    shows(withLogin, [
      ['unlock -n 1234 3 4', "unexpected argument '***'", 'unlock -n *** *** ***'],
      ['unlock -n3 -mfast --mode safe', 'missing pin', 'unlock -n*** -mfast --mode safe'],
      ['unlock --mode fsat 1', "'fsat' is not a choice for --mode (fast, safe)", 'unlock --mode fsat ***'],
      ['unlock --mode 1234 fast', "'***' is not a choice for --mode (fast, safe)", 'unlock --mode *** ***'],
      ['unlock --tries=3 --zzz=4 -- 1', "unknown option '--zzz'", 'unlock --tries=3 --zzz=*** -- ***'],
    ]);
  });

  describe('has a fault beside a secret option that goes by position too', () => {
    const define = () => prog().addArgument('--key').secret().positional().addArgument('-n').type('int');
    shows(define, [['-n sesame 3', "'***' is not valid for -n: expected an integer", '-n *** ***']]);
  });

  describe("has a surplus word, and lacks the command's own secret", () => {
    shows(withLogin, [['login hunter2', "unexpected argument '***'", 'login ***']]);
    shows(withGlobal, [['add buy milk', "unexpected argument 'milk'", 'add buy milk']]);

    it('which a variable may give', () => {
      expect(errorOf(withLogin(), 'login bob', { TOKEN: 'x' }).message).to.equal("unexpected argument 'bob'");
    });
  });

  it('is hidden in warnings too', () => {
    const { warnings } = successOf(withGlobal(), ['add', '--token sesame']);
    expect(warnings[0].message).to.match(/^'\*\*\*' is read as one value of text/);
  });

  describe('is no line that merely has such letters', () => {
    shows(withGlobal, [
      ['list --port no-ticket', `'no-ticket' ${NOT_INT}`, 'list --port no-ticket'],
      ['add tokens now', "unexpected argument 'now'", 'add tokens now'],
    ]);
  });
});

describe('rule 3, endEcho: any other line is quoted as typed, up to an unknown name', () => {
  shows(todo, [
    ['all', "unknown command 'all'", 'all'],
    ['list-all', "unknown command 'list-all'", 'list-all'],
    ['run list', "unknown command 'run'", 'run ...'],
    ['list --timeout 5', "unknown option '--timeout'", 'list --timeout ...'],
    ['list -xz', "unknown option '-xz'", 'list -xz'],
    ['list --zzz=5 a', "unknown option '--zzz'", 'list --zzz=...'],
    ['--all list', "option '--all' must come after the command 'list'", '--all list'],
  ]);
  shows(() => prog().addArgument('--key').secret(), [['--zzz 5', "unknown option '--zzz'", '--zzz ...']]);
  shows(prog, [['--zzz:a=b 5', "unknown option '--zzz:a'", '--zzz:a=b 5']]);

  it('points at no word that is left out', () => {
    expect(errorOf(todo(), 'add --zzz=1 -p hihg').format().split('\n').slice(3, -2)).to.eql([
      "error: 'hihg' is not a choice for --priority (low, high)",
      "  did you mean 'high'?",
      'error: missing text',
    ]);
  });
});

describe('rule 4, endUnknownNames: a name ends where a value could start', () => {
  shows(withLogin, [
    ['"login --token hunter2"', "unknown command 'login ...'", "'login ...'"],
    ['token=hunter2 login', "unknown command 'token=...'", 'token=...'],
    ['list --key:hunter2', "unknown option '--key:...'", 'list --key:...'],
    ['login --tokenhunter2', "unknown option '--token***'", 'login --token***'],
    ['-phunter2 login', "unknown option '-p'", '-p...'],
    ['-vphunter2 login', "unknown option '-p' in '-vp...'", '-vp...'],
    ['login -phunter2', "unknown option '-p'", 'login -p...'],
    ['list -xyzzy', "unknown option '-xyzzy'", 'list -xyzzy'],
    ['-verbos list', "unknown option '-verbos'", '-verbos ...'],
    [
      '--profile unlock 1234',
      "unknown command, after --profile took 'unlock' as its value",
      '--profile unlock ***',
    ],
  ]);
  shows(withGlobal, [
    ['list --token-fiel', "unknown option '--token-fiel'", 'list --token-fiel'],
    ['list --tls1.2', "unknown option '--tls1.2'", 'list --tls1.2'],
  ]);

  shows(todo, [['-phunter2 add x', "unknown option '-p'", '-p...']]);

  it('suggests from the part that is shown', () => {
    expect(errorOf(todo(), ['add milk']).issues[0].suggestions).to.eql(['add']);
  });
});
