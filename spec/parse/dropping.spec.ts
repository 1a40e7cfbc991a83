import { expect } from 'chai';
import { codesOf, prog, successOf } from '../support/parse.js';

const lenient = (more = {}) => prog({ syntax: { unknownOptions: 'warn', ...more } });
const read = (parser, line) => {
  const { values, warnings } = successOf(parser, line);
  expect(warnings.map(({ code }) => code)).to.have.members(warnings.map(() => 'unknown-option'));
  return [values, ...warnings.map(({ message }) => message)];
};
const ALONE = "unknown option '--stale' is ignored";
const BOTH = "unknown option '--stale' is ignored, and so is the word after it";

describe("unknownOptions: 'warn'", () => {
  const site = (more = {}) => lenient(more).addArgument('dir').nargs('?');

  it('keeps the next word where a positional has room for it', () => {
    expect(read(site(), '--stale site')).to.eql([{ dir: 'site' }, ALONE]);
    expect(read(site(), '--stale=x site')).to.eql([{ dir: 'site' }, ALONE]);
  });

  it('drops it otherwise, and says so', () => {
    for (const line of ['--stale x site', 'site --stale x'])
      expect(read(site(), line)).to.eql([{ dir: 'site' }, BOTH]);
    expect(read(site(), '--stale a --stale b')).to.eql([{ dir: 'a' }, ALONE, BOTH]);
  });

  it('hides no other mistake', () => {
    expect(codesOf(site(), 'site --stale x y')).to.eql(['unexpected-argument']);
    expect(codesOf(site().addArgument('--port').required(), '--prot=1')).to.eql(['missing-argument']);
    expect(codesOf(lenient().addCommand('go'), '--stale x')).to.eql(['missing-command']);
  });

  it('suggests what may have been meant', () => {
    const [, warning] = read(lenient().addArgument('--dry-run').action('storeTrue'), '--dry-rn');
    expect(warning).to.include("did you mean '--dry-run'?");
  });

  it('still refuses a damaged flag, and one on the wrong side of a command', () => {
    const parser = lenient()
      .addArgument('--quiet')
      .action('storeTrue')
      .addCommand('go', (go) => go.addArgument('--fast'));
    for (const line of ['–quiet go', 'go --quiet', '--fast 1 go'])
      expect(codesOf(parser, line), line).to.eql(['unknown-option']);
  });

  it('never takes a command for data', () => {
    const parser = lenient()
      .addArgument('-v')
      .action('count')
      .addCommand('', (main) => main.addArgument('dir').nargs('?'))
      .addCommand('build');
    expect(read(parser, '--stale build')).to.eql([{ v: 0, command: 'build' }, ALONE]);
    expect(read(parser, '--stale x build')).to.eql([{ v: 0, command: 'build' }, BOTH]);
    expect(read(parser, '--stale x')).to.eql([{ v: 0, command: '', dir: 'x' }, ALONE]);
    expect(codesOf(parser, '--stale x -v build')).to.eql(['unexpected-argument']);
  });

  it('stays a warning whatever doubtfulWords says', () => {
    for (const doubtfulWords of ['error', 'ignore'])
      expect(read(site({ doubtfulWords }), '--stale')).to.include(ALONE);
  });

  it('yields to a list or a verb that keeps the words', () => {
    expect(read(lenient().addArgument('rest').leftovers(), '--stale')).to.eql([{ rest: ['--stale'] }]);
    expect(site().parseKnownArgs('--stale').rest).to.eql(['--stale']);
  });
});
