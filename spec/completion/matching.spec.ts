import { expect } from 'chai';
import { responseFiles } from '../../lib/argv/index.js';
import { textOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';
import { TAB, bare, offers, offersIn, recordsOf } from './ask.js';

describe("completion: a shell's own matching", () => {
  // prettier-ignore
  const make = (syntax = {}) => bare(syntax)
    .addArgument('--region').choices('eu-west', 'Western', 'west', 'db:up')
    .addArgument('-X', '--dry-run').action('storeTrue')
    .addArgument('--key').complete('file')
    .addCommand('remove', { aliases: ['del'] }, (c) => c);
  const parser = make();
  const under = (ARGWRIGHT_MATCH: string, line: string, own = parser) =>
    offers(own, line, { ARGWRIGHT_MATCH });
  const reply = (own, env, ...words: string[]) => recordsOf(textOf(own, [TAB, ...words], env));
  const encoded = (...words: string[]) => Buffer.from(['prog', ...words].join('\0')).toString('base64');

  it('is by the start of the word for a script that names none', () => {
    expect(offers(parser, '--region we')).to.eql(['west']);
    expect(under('unheard-of', '--region we')).to.eql(['west']);
  });

  it('adds what the shell would find, after what starts with the word', () => {
    expect(under('anycase', '--region we')).to.eql(['west', 'Western']);
    expect(under('substring', '--region we')).to.eql(['west', 'eu-west']);
    expect(under('substring anycase', '--region we')).to.eql(['west', 'eu-west', 'Western']);
    expect(under('fuzzy', '--region ut')).to.eql(['eu-west']);
    expect(under('all', '--region we')).to.eql(['west', 'eu-west', 'Western', 'db:up']);
  });

  it('ignores case in PowerShell and Nushell, for paths too', () => {
    const HOME = scratch({ 'app.yaml': '', '.app': '' });
    for (const shell of ['powershell', 'nushell']) {
      expect(offersIn(reply(parser, {}, shell, encoded('REM')))).to.eql(['remove']);
      const paths = reply(parser, { HOME }, shell, encoded('--key', '~/APP'));
      expect(paths.map(([, , label]) => label)).to.eql(['~/app.yaml', '0']);
    }
  });

  it('takes the letters after one dash as they are', () => {
    expect(under('all', '--DRY')).to.eql(['--region', '--dry-run', '--key']);
    expect(under('all', '-x')).to.eql([]);
    expect(under('all', '--key=')).to.eql(['<file>']);
  });

  it('offers the one spelling of a command that is most like the word', () => {
    expect(under('all', 'DE')).to.eql(['del', 'completion']);
    expect(under('all', 'mov')).to.eql(['remove', 'completion']);
  });

  it('still offers files where no candidate starts with the word', () => {
    const open = bare()
      .addCommand('list', (c) => c)
      .addCommand('open', { isDefault: true }, (c) => c.addArgument('file'));
    expect(under('anycase', 'LI', open)).to.eql(['list', '<file>']);
    expect(under('anycase', 'li', open)).to.eql(['list']);
  });

  it('narrows a long list down to the letters typed', () => {
    const many = bare()
      .addArgument('n')
      .complete(() => Array.from({ length: 1001 }, (_, n) => `N${n}`));
    expect(under('all', 'n000', many)).to.eql(['N1000']);
  });

  it('offers bash nothing that differs in the part which bash leaves in place', () => {
    const bash = (line: string) =>
      offersIn(reply(parser, { ARGWRIGHT_MATCH: 'anycase' }, 'bash', line, '', ' :'));
    expect(bash('prog --region db:U')).to.eql(['up']);
    expect(bash('prog --region DB:u')).to.eql([]);
  });

  it('tells zsh that case counts, unless the program ignores it', () => {
    const kinds = (own, env) => reply(own, env, 'zsh', 'r').map(([kind]) => kind);
    expect(kinds(parser, { ARGWRIGHT_MATCH: 'all' })).to.include('unmatched');
    expect(kinds(make({ ignoreCase: true }), { ARGWRIGHT_MATCH: 'all' })).not.to.include('unmatched');
    expect(kinds(parser, {})).to.eql(['word', 'end']);
  });

  it('turns no candidate into the name of a response file', () => {
    const own = bare().use(responseFiles()).addArgument('who').choices('@me', 'you');
    expect(under('all', '@@m', own)).to.eql(['@@me']);
  });
});
