import { expect } from 'chai';
import { textOf } from '../support/parse.js';
import { tabbed } from './ask.js';

const SHELLS = ['bash', 'zsh', 'fish', 'powershell', 'nushell'];
const shellsIn = (text: string) => [...text.matchAll(/^For (\w+),/gm)].map(([, shell]) => shell);

describe('completion: how to turn it on', () => {
  const withCommands = () => tabbed({ version: '1.0' }).addCommand('build', (c) => c);

  it('is told for the bare command, and for help on it', () => {
    for (const parser of [tabbed(), withCommands()]) {
      for (const line of ['completion', 'completion --help', 'completion -h', 'help completion']) {
        const text = textOf(parser, line, { SHELL: '/bin/zsh' });
        expect(text, line).to.include(
          'terminal.\n\nFor zsh, add this line to the end of ~/.zshrc:\n  source <(prog completion zsh)\n',
        );
        expect(shellsIn(text)).to.have.members(SHELLS);
      }
    }
  });

  it('starts with the shell that is named, else with that of $SHELL', () => {
    const first = (line: string, SHELL: string) => shellsIn(textOf(tabbed(), line, { SHELL }))[0];
    expect(first('completion fish --help', '/bin/zsh')).to.equal('fish');
    expect(first('completion', '/opt/homebrew/bin/fish')).to.equal('fish');
    expect(first('completion', '/usr/bin/nu')).to.equal('nushell');
    expect(first('completion', 'C:\\Tools\\pwsh.exe')).to.equal('powershell');
    expect(shellsIn(textOf(tabbed(), 'completion', { SHELL: '/bin/tcsh' }))).to.eql(SHELLS);
  });

  it('is told on --help where the bare word is data', () => {
    const parser = tabbed().addArgument('words').nargs('*');
    expect(shellsIn(textOf(parser, 'completion --help'))).to.have.members(SHELLS);
    expect(parser.parseArgs('help completion').words).to.eql(['help', 'completion']);
  });

  it('leaves --version, and the words of a remainder, to the program', () => {
    expect(textOf(withCommands(), 'completion --version')).to.include('1.0');
    const wrapper = tabbed().addArgument('words').nargs('remainder');
    expect(wrapper.parseArgs('completion --help').words).to.eql(['completion', '--help']);
  });

  it('starts each script, as a comment', () => {
    const paragraphs = textOf(tabbed(), 'completion').split('\n\n');
    for (const shell of SHELLS) {
      const step = paragraphs.find((each) => each.startsWith(`For ${shell},`));
      const comment = `${paragraphs[0]}\n${step}`.replace(/^/gm, '# ');
      const script = textOf(tabbed(), `completion ${shell}`).replace('#compdef prog\n', '');
      expect(script.slice(0, comment.length)).to.equal(comment);
    }
  });

  it('quotes an odd name', () => {
    const text = textOf(tabbed({ name: "it's" }), 'completion');
    for (const call of [`$('it'\\''s' comp`, `'it\\'s' comp`, `& 'it''s' comp`, `^"it's" comp`])
      expect(text).to.include(call);
  });

  it('keeps a name and a translation inside the comment', () => {
    const parser = tabbed({ name: 'a\nrm', messages: { 'completion-guide': 'für {name}\nrm\rrm' } });
    expect(textOf(parser, 'completion bash')).to.match(/^# für a\\nrm\n# rm\\rrm\n# For bash/);
    expect(textOf(parser, 'completion powershell')).to.match(/^# To turn on/);
  });
});
