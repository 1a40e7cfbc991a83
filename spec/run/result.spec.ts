import { expect } from 'chai';
import { codesOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';

describe('a result', () => {
  it('lacks a required constant that a variable turns off, or that is implied to be undefined', () => {
    // prettier-ignore
    const parser = prog()
      .addArgument('--fast').action('storeConst').constant(9).env('FAST').required()
      .addArgument('--plain').action('storeTrue').implies({ fast: undefined });
    expect(parser.parseArgs([], { env: { FAST: 'true' } }).fast).to.equal(9);
    expect(parser.parseArgs('--fast', { env: { FAST: 'false' } }).fast).to.equal(9);
    expect(codesOf(parser, [], { FAST: 'false' })).to.eql(['missing-argument']);
    expect(codesOf(parser, '--plain')).to.eql(['missing-argument']);
    const sometimes = prog()
      .addArgument('--fast')
      .action('storeConst')
      .constant(9)
      .env('FAST')
      .requiredIf(() => true);
    expect(codesOf(sometimes, [], { FAST: 'false' })).to.eql(['missing-argument']);
  });

  it('has its own copy of an object without a prototype', () => {
    const parser = prog()
      .addArgument('--set')
      .defaults(Object.create(null))
      .action((key, all) => Object.assign(all, { [key]: true }));
    parser.parseArgs('--set a');
    const { set } = parser.parseArgs('--set b');
    expect([Object.keys(set), Object.getPrototypeOf(set)]).to.eql([['b'], null]);
  });

  it("has its own copy of a map's values, under the same keys", () => {
    const key = {};
    const start = new Map<unknown, unknown>([[key, []]]);
    start.set('self', start);
    const parser = prog()
      .addArgument('--add')
      .defaults(start)
      .action((word, all) => (all.get(key).push(word), all));
    parser.parseArgs('--add a');
    const { add } = parser.parseArgs('--add b');
    expect([add.get(key), add.get('self') === add]).to.eql([['b'], true]);
  });

  it('holds a choice that looks like a number, typed in another case', () => {
    const parser = prog({ syntax: { ignoreCase: true } })
      .addArgument('mask')
      .choices('0xFF', '1E3', 'ALL');
    expect(['0xff', '1e3', 'all'].map((word) => parser.parseArgs(word).mask)).to.eql(['0xFF', '1E3', 'ALL']);
    expect(codesOf(parser, '255')).to.eql(['invalid-choice']);
  });
});

describe('a command whose build function adds itself', () => {
  const build = (level) =>
    level
      .addCommand('leaf')
      .addCommand('again', build)
      .handler(() => {});
  const parser = prog().addCommand('top', build);

  it('is parsed as deep as the words go', () => {
    expect(parser.parseArgs('top again again').command).to.equal('top again again');
  });

  it('is named by what would go through all commands', () => {
    for (const walk of [() => parser.describe(), () => successOf(parser, 'top').source('typo')])
      expect(mistakeOf(walk)).to.include("the command 'again' is nested over 100 deep");
  });
});

describe('a helpText function', () => {
  it('gets the description in a parameter that has a default', () => {
    let seen;
    const parser = prog({ helpText: (text, description = {}) => ((seen = description), text) });
    textOf(parser.addCommand('a'), '--help');
    expect({ ...seen }).to.eql(parser.describe());
  });

  it('builds no command unless it looks at the description', () => {
    const parser = prog({ helpText: (text) => text }).addCommand('a', () => expect.fail('it was built'));
    expect(textOf(parser, '--help')).to.include('usage: prog');
  });
});
