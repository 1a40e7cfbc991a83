import { expect } from 'chai';
import { parseLoose } from '../../lib/argv/index.js';
import { issueOf, prog } from '../support/parse.js';

describe('parity: parsing with no definition (Hazelnupp)', () => {
  it('gives a flag, an int, a float, a string or a list', () => {
    const { values } = parseLoose('--force --width 800 --scale -0.5 --name box --points 1 2.5 three');
    expect(values).to.eql({ force: true, width: 800, scale: -0.5, name: 'box', points: [1, 2.5, 'three'] });
  });

  it('converts only where the text survives a round trip', () => {
    const kept = [
      '007',
      '1.10',
      '1.0',
      '+3',
      '.5',
      '1e3',
      '0x10',
      '-0',
      '9007199254740993',
      'Infinity',
      'NaN',
      'true',
    ];
    expect(parseLoose(['--x', ...kept]).values.x).to.eql(kept);
    expect(parseLoose('--x 0 -7 1.25 1e-7').values.x).to.eql([0, -7, 1.25, 1e-7]);
  });

  it('reads a short flag of several letters, with a definition or without', () => {
    expect(parseLoose('-lp 1234').values).to.eql({ lp: 1234 });
    expect(prog().addArgument('-lp', '--listen-port').type('int').parseArgs('-lp 1234')).to.eql({
      listenPort: 1234,
    });
  });

  it('has options that are required or have a default, and quotes the help of a missing one', () => {
    const parser = prog()
      .addArgument('--name')
      .required()
      .help('who to greet')
      .addArgument('--times')
      .type('int')
      .defaults(1);
    expect(parser.parseArgs('--name box')).to.eql({ name: 'box', times: 1 });
    expect(issueOf(parser, '')).to.include({
      code: 'missing-argument',
      message: 'missing --name (who to greet)',
    });
  });

  it('refuses incompatible options', () => {
    const parser = prog()
      .addArgument('--fast')
      .action('storeTrue')
      .conflicts('safe')
      .addArgument('--safe')
      .action('storeTrue');
    expect(parser.parseArgs('--safe')).to.eql({ fast: false, safe: true });
    expect(issueOf(parser, '--fast --safe').code).to.equal('conflict');
  });
});
