import { expect } from 'chai';
import * as entry from '../../lib/completion/index.js';
import { errorOf, issueOf, mistakeOf, prog, textOf } from '../support/parse.js';
import { TAB, tabbed } from './ask.js';

describe('completion: the command', () => {
  const withCommands = () => tabbed().addCommand('build', (c) => c);
  const withWords = () => tabbed().addArgument('words').nargs('*');

  it('is the only export', () => expect(Object.keys(entry)).to.eql(['completion']));

  it('prints a script whether or not the program has commands', () => {
    for (const parser of [tabbed(), withCommands(), withWords()]) {
      expect(textOf(parser, 'completion bash')).to.match(/^complete -F _argwright_prog -- 'prog'$/m);
      expect(textOf(parser, 'completion zsh')).to.match(/^#compdef prog\n/);
      expect(textOf(parser, 'completion fish')).to.match(/^complete -c 'prog' /m);
      expect(textOf(parser, 'completion powershell')).to.match(/^Register-ArgumentCompleter .*\n.*'prog'/m);
      expect(textOf(parser, 'completion nushell')).to.include('let name = "prog"');
    }
  });

  it("names the script's own file by default", () => {
    const parser = tabbed({ name: undefined });
    const name = parser.formatUsage().split(' ')[1];
    expect(textOf(parser, 'completion bash')).to.include(`-- '${name}'`);
  });

  it('gives similar names different functions, and an odd name no #compdef line', () => {
    const first = (name: string, shell: string) =>
      textOf(tabbed({ name }), `completion ${shell}`)
        .split('\n')
        .find((line) => !line.startsWith('# '));
    expect(first('a-b', 'bash')).not.to.equal(first('a_b', 'bash'));
    expect(first('a\nb', 'zsh')).to.equal('_argwright_a_a_b() {');
  });

  it('has a row in help', () => {
    for (const line of ['--help', 'help']) {
      expect(textOf(withCommands(), line)).to.match(
        /completion SHELL +print the Tab completion script for bash, zsh, fish,\s+powershell,\s+nushell/,
      );
    }
  });

  it('leaves other words to a program that has a place for them', () => {
    for (const line of ['completion', 'completion tcsh', 'completion bash x', 'x completion bash']) {
      expect(withWords().parseArgs(line).words).to.eql(line.split(' '));
    }
    expect(withWords().parseArgs('-- completion bash').words).to.eql(['completion', 'bash']);
    expect(tabbed().parseKnownArgs('completion tcsh').rest).to.eql(['completion', 'tcsh']);
  });

  it('leaves them to a default command that is still to be loaded', async () => {
    let got;
    const build = (c) => c.addArgument('word').handler(({ word }) => (got = word));
    await tabbed()
      .addCommand('go', { isDefault: true, load: async () => ({ default: build }) })
      .run('completion');
    expect(got).to.equal('completion');
  });

  it("does not hide a mistake in a default command's definition", () => {
    const parser = tabbed().addCommand('go', { isDefault: true }, (c) =>
      c.addArgument('--a').addArgument('--a'),
    );
    expect(mistakeOf(() => parser.parseArgs('completion'))).to.include('declared twice');
  });

  it('says what is wrong where the words cannot be data', () => {
    for (const parser of [tabbed(), withCommands(), tabbed().addArgument('one')]) {
      expect(issueOf(parser, 'completion tcsh')).to.eql({
        code: 'invalid-choice',
        message: "there is no completion for 'tcsh' (bash, zsh, fish, powershell, nushell)",
        index: 1,
      });
    }
    expect(errorOf(withCommands(), 'completion --zsh').format()).to.equal(
      'error: completion needs a shell (bash, zsh, fish, powershell, nushell)',
    );
    expect(issueOf(withCommands(), 'completion zsh x')).to.include({ code: 'unexpected-argument', index: 2 });
    expect(issueOf(tabbed(), ['completion', '\x1b[2J']).message).to.include("'\\x1b[2J'");
  });

  it('is worded through messages', () => {
    const messages = {
      'completion-unknown-shell': '{word}? {shells}!',
      'completion-shell': 'COQUILLE',
      error: 'erreur :',
    };
    expect(errorOf(tabbed({ messages }), 'completion ksh').format()).to.equal(
      'erreur : ksh? bash, zsh, fish, powershell, nushell!',
    );
    expect(tabbed({ messages }).formatHelp()).to.include('completion COQUILLE');
  });

  it("refuses a command of the program's own with that name", () => {
    const early = prog()
      .addCommand('completion', (c) => c)
      .use(entry.completion());
    const late = tabbed().addCommand('tab', { aliases: ['completion'] }, (c) => c);
    for (const attempt of [() => early.parseArgs([]), () => late.tryParse('tab'), () => late.formatHelp()]) {
      expect(mistakeOf(attempt)).to.include("rename the program's own");
    }
  });

  it("takes a stub's flag only as the first word, before a shell", () => {
    for (const words of [[TAB], [TAB, 'tcsh'], ['x', TAB, 'bash']]) {
      expect(issueOf(withWords(), words).code).to.equal('unknown-option');
    }
  });
});
