// Only the platform's name is pretended. spec/platforms/windows runs this on Node for Windows too.
import { expect } from 'chai';
import { file } from '../../lib/types/index.js';
import { codesOf, issueOf, prog, textOf } from '../support/parse.js';
import { asPlatform, pretendPlatform } from '../support/platform.js';

describe('on Windows', () => {
  pretendPlatform('win32');

  describe('/?', () => {
    const flat = (settings = {}) => prog(settings).addArgument('--out');
    const tool = (settings = {}) =>
      prog(settings)
        .addCommand('clean', (command) => command)
        .addCommand('add', (command) => command.addArgument('item'));

    it('gives the help of a level that has no use for it, whatever else is wrong', () => {
      for (const argv of [['/?'], ['--out', 'x', '/?'], ['--bad', '/?'], ['/?', 'stray']])
        expect(textOf(flat(), argv)).to.equal(textOf(flat(), ['-h']));
      expect(textOf(tool(), ['/?'])).to.equal(textOf(tool(), ['-h']));
      expect(textOf(tool(), ['clean', '/?'])).to.equal(textOf(tool(), ['clean', '-h']));
    });

    it('stays data wherever it can be', () => {
      expect(flat().parseArgs(['--out', '/?']).out).to.equal('/?');
      expect(prog().addArgument('path').parseArgs(['/?']).path).to.equal('/?');
      expect(tool().parseArgs(['add', '/?'])).to.eql({ command: 'add', item: '/?' });
      expect(flat().parseKnownArgs(['/?']).rest).to.eql(['/?']);
      expect(prog().addArgument('rest').leftovers().parseArgs(['/?']).rest).to.eql(['/?']);
      expect(tool().parseKnownArgs(['--other', '/?', 'clean']).rest).to.eql(['--other', '/?']);
      const placed = prog()
        .addArgument('host')
        .addCommand('up', (command) => command);
      expect(placed.parseArgs(['/?', 'up']).host).to.equal('/?');
    });

    it('goes to a default command or a match only if that takes it', () => {
      const byDefault = (build) => prog().addCommand('go', { isDefault: true }, build);
      expect(byDefault((command) => command.addArgument('to')).parseArgs(['/?']).to).to.equal('/?');
      expect(
        textOf(
          byDefault((command) => command),
          ['/?'],
        ),
      ).to.match(/^usage: prog /);
      const matching = (start: string) =>
        prog()
          .addArgument('word')
          .match((word) => word.startsWith(start));
      expect(matching('/').parseArgs(['/?']).word).to.equal('/?');
      expect(textOf(matching('+'), ['/?'])).to.match(/^usage: prog /);
    });

    it('keeps the meaning that a program declares', () => {
      expect(prog().addArgument('/?').dest('ask').action('storeTrue').parseArgs(['/?']).ask).to.equal(true);
      expect(
        tool()
          .addCommand('/?', (command) => command)
          .parseArgs(['/?']).command,
      ).to.equal('/?');
    });

    it('is refused after --, without help flags, and on other systems', () => {
      expect(codesOf(flat(), ['--', '/?'])).to.eql(['unexpected-argument']);
      expect(codesOf(flat({ helpFlags: [] }), ['/?'])).to.eql(['unexpected-argument']);
      expect(codesOf(tool({ helpFlags: [] }), ['/?'])).to.eql(['unknown-command']);
      expect(asPlatform('linux', () => codesOf(flat(), ['/?']))).to.eql(['unexpected-argument']);
    });
  });

  describe('envArgs', () => {
    const parser = prog({ envArgs: 'APP_OPTS' }).addArgument('--out').nargs('+');
    const { raw } = String;
    const CASES = {
      [raw`C:\build\out`]: [raw`C:\build\out`],
      [raw`\\nas\share\new C:\ x`]: [raw`\\nas\share\new`, 'C:\\', 'x'],
      [raw`"C:\My Dir\new" 'C:\My Dir\'`]: [raw`C:\My Dir\new`, 'C:\\My Dir\\'],
      [raw`"C:\My Dir\\" x`]: ['C:\\My Dir\\', 'x'],
      [raw`"say \"hi\"" a\\\"b`]: ['say "hi"', raw`a\"b`],
      [raw`C:\O'Brien\a C:\O'Brien\b 'c d'`]: [raw`C:\O'Brien\a`, raw`C:\O'Brien\b`, 'c d'],
    };
    for (const [text, words] of Object.entries(CASES))
      it(`reads ${text}`, () =>
        expect(parser.parseArgs([], { env: { APP_OPTS: `--out ${text}` } }).out).to.eql(words));

    it('refuses a closing quote that a backslash has escaped', () => {
      expect(issueOf(parser, [], { APP_OPTS: raw`--out "C:\My Dir\"` }).message).to.match(
        /quote is never closed.*APP_OPTS/,
      );
    });
  });

  it("finds a variable under a name in another case, and the program's spelling first", () => {
    const parser = prog({ envArgs: 'APP_OPTS' }).addArgument('--a').env('APP_A').addArgument('--b');
    const env = { App_A: '1', app_opts: '--b 2' };
    expect(parser.parseArgs([], { env })).to.eql({ a: '1', b: '2' });
    expect(parser.parseArgs([], { env: { ...env, APP_A: '3' } }).a).to.equal('3');
    expect(asPlatform('linux', () => parser.parseArgs([], { env }))).to.eql({ a: undefined, b: undefined });
  });

  it('takes a path that ends in a backslash for a directory', () => {
    expect(() => file().parse('new\\')).to.throw('expected a file, not a directory');
    expect(asPlatform('linux', () => file().parse('new\\'))).to.equal('new\\');
  });
});
