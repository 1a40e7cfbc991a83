import { expect } from 'chai';
import { subOptions } from '../../lib/types/index.js';
import { codesOf, prog, textOf } from '../support/parse.js';

describe('negatable on an option that takes a value', () => {
  const open = () =>
    prog()
      .addArgument('dir')
      .nargs('?')
      .addArgument('--open')
      .nargs('?')
      .metavar('PATH')
      .negatable()
      .env('OPEN');

  it('gives false for the --no- form, which takes no word', () => {
    const lines = {
      '': undefined,
      '--open': true,
      '--open /a': '/a',
      '--no-open': false,
      '--open /a --no-open': false,
      '--no-open --open=b': 'b',
    };
    for (const [line, value] of Object.entries(lines))
      expect(open().parseArgs(line, { env: {} }).open, line).to.equal(value);
    expect(open().parseArgs('--no-open site')).to.eql({ dir: 'site', open: false });
    expect(codesOf(open(), '--no-open=a')).to.eql(['unexpected-value']);
  });

  it('is told from a boolean flag by any word on its value, in any order', () => {
    const values = [(a) => a.type('int'), (a) => a.choices(1, 2), (a) => a.nargs(1).type('int')];
    for (const value of values) {
      for (const parser of [
        value(prog().addArgument('--n').negatable()),
        value(prog().addArgument('--n')).negatable(),
      ])
        expect([parser.parseArgs('--n 2').n, parser.parseArgs('--no-n').n]).to.eql([2, false]);
    }
    expect(prog().addArgument('--n').type('boolean').negatable().parseArgs('--n').n).to.equal(true);
  });

  it('starts a list afresh', () => {
    const parser = prog().addArgument('--tag').action('append').negatable();
    expect(parser.parseArgs('--tag a --no-tag').tag).to.equal(false);
    expect(parser.parseArgs('--tag a --no-tag --tag b').tag).to.eql(['b']);
  });

  it('reads false from a variable, and a variable that is named after the negation', () => {
    expect(open().parseArgs([], { env: { OPEN: 'false' } }).open).to.equal(false);
    const parser = prog().addArgument('--proxy').nargs(1).negatable().defaults('a').env('NO_PROXY');
    expect(['1', '0'].map((NO_PROXY) => parser.parseArgs([], { env: { NO_PROXY } }).proxy)).to.eql([
      false,
      'a',
    ]);
    expect(codesOf(parser, [], { NO_PROXY: 'x' })).to.eql(['invalid-value']);
  });

  it('does not count as given for the rules', () => {
    const parser = open().addArgument('--quiet').action('storeTrue').conflicts('open');
    expect(parser.parseArgs('--no-open --quiet').open).to.equal(false);
    expect(codesOf(parser, '--open --quiet')).to.eql(['conflict']);
  });

  it('shows both forms in help', () =>
    expect(textOf(open(), '--help')).to.include('--open [PATH], --no-open'));

  it('forgets the earlier values of a type that merges', () => {
    const parser = prog().addArgument('--warn').type(subOptions()).negatable();
    expect(parser.parseArgs('--warn a --warn b --no-warn').warn).to.equal(false);
    expect(parser.parseArgs('--warn a --no-warn --warn b').warn).to.eql({ b: true });
  });
});
