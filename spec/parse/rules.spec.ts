import { expect } from 'chai';
import { codesOf, issueOf, prog } from '../support/parse.js';

const abc = () =>
  prog().addArgument('--aaa').addArgument('--bbb').defaults('b').addArgument('--ccc').negatable();

describe('rules', () => {
  it('conflicts blames the later word, once', () => {
    const parser = abc();
    parser.getArgument('aaa').conflicts('bbb', '--ccc');
    parser.getArgument('bbb').conflicts('aaa');
    expect(issueOf(parser, '--bbb 1 --aaa 2')).to.eql({
      code: 'conflict',
      key: 'aaa',
      index: 2,
      message: '--aaa cannot be used with --bbb',
    });
    expect(codesOf(parser, '--aaa 1 --ccc')).to.eql(['conflict']);
    for (const line of ['--aaa 1', '--aaa 1 --no-ccc', '--aaa 1 --ccc --ccc=false'])
      expect(parser.parseArgs(line).aaa).to.equal('1');
  });

  it('tells apart options that share a key by their flags', () => {
    const parser = prog()
      .addArgument('--fast')
      .dest('mode')
      .action('storeConst')
      .constant(1)
      .conflicts('--slow')
      .addArgument('--slow')
      .dest('mode')
      .action('storeConst')
      .constant(2);
    expect(parser.parseArgs('--fast --fast').mode).to.equal(1);
    expect(codesOf(parser, '--slow --fast')).to.eql(['conflict']);
  });

  it('requires is not met by a default', () => {
    const parser = abc().requires('bbb');
    expect(issueOf(parser, '--ccc')).to.include({
      code: 'missing-dependency',
      index: 0,
      message: '--ccc needs --bbb',
    });
    expect(parser.parseArgs('--ccc --bbb 1').ccc).to.equal(true);
    expect(parser.parseArgs('--no-ccc').ccc).to.equal(false);
    expect(codesOf(parser, '--ccc --bbbb 1')).to.eql(['unknown-option']);
  });

  it('requiredIf reads the typed values', () => {
    const parser = prog()
      .addArgument('-n')
      .type('int')
      .addArgument('--why')
      .requiredIf(({ n }) => n > 9);
    expect(issueOf(parser, '-n 10')).to.include({ code: 'missing-argument', key: 'why' });
    expect(['-n 9', '-n 10 --why x'].map((line) => parser.parseArgs(line).n)).to.eql([9, 10]);
  });

  it('once refuses a second use', () => {
    expect(issueOf(abc().once(), '--ccc --no-ccc')).to.include({ code: 'repeated-option', index: 1 });
  });

  const rows = {
    exactlyOne: ['missing-argument', 'conflict'],
    atMostOne: ['ok', 'conflict'],
    atLeastOne: ['missing-argument', 'ok'],
  };
  for (const [kind, [none, both]] of Object.entries(rows)) {
    it(`${kind} judges none, one and both`, () => {
      const parser = abc()[kind]('aaa', 'bbb');
      const verdict = (line) =>
        parser
          .tryParse(line)
          .error?.issues.map(({ code }) => code)
          .join() ?? 'ok';
      expect(['', '--bbb 1', '--aaa 1 --bbb 1'].map(verdict)).to.eql([none, 'ok', both]);
    });
  }

  it('shows exclusive sets in the usage line', () => {
    expect(abc().exactlyOne('aaa', 'ccc').formatUsage()).to.equal(
      'usage: prog [-h] (--aaa AAA | --[no-]ccc) [--bbb BBB]',
    );
    expect(abc().atMostOne('aaa', 'bbb').formatUsage()).to.equal(
      'usage: prog [-h] [(--aaa AAA | --bbb BBB)] [--[no-]ccc]',
    );
    expect(issueOf(abc().atLeastOne('aaa', 'bbb', 'ccc'), '').message).to.equal(
      'missing --aaa, --bbb or --ccc',
    );
  });

  it("runs every check, the parents' too, on good values only", () => {
    const parser = prog()
      .addArgument('-n')
      .type('int')
      .check(({ n }) => n > 1 || 'too small')
      .addCommand('go', (c) => c.check(({ n }) => n > 0));
    expect(parser.tryParse('-n 0 go').error.issues).to.eql([
      { code: 'failed-check', message: 'too small' },
      { code: 'failed-check', message: 'these arguments do not fit together' },
    ]);
    expect(codesOf(parser, '-n x go')).to.eql(['invalid-value']);
    expect(parser.parseArgs('-n 2 go').n).to.equal(2);
  });

  it("lets a command's rule name its parent's key", () => {
    const parser = abc().addCommand('go', (c) => c.addArgument('-x').conflicts('aaa'));
    expect(codesOf(parser, '--aaa 1 go -x 2')).to.eql(['conflict']);
  });
});
