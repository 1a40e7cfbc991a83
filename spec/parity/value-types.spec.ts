import { join } from 'node:path';
import { expect } from 'chai';
import { address, cInt, email, file, subOptions } from '../../lib/types/index.js';
import { codesOf, issueOf, prog, successOf, textOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';

describe('parity: value types', () => {
  it('a file-name type, whose source tells set from default (optionslib)', () => {
    const folder = scratch({ 'in.txt': '' });
    const parser = prog()
      .addArgument('--input')
      .type(file({ mustExist: true }))
      .defaults('none.txt');
    const given = successOf(parser, ['--input', join(folder, 'in.txt')]);
    expect([given.values.input, given.source('input').kind]).to.eql([join(folder, 'in.txt'), 'argv']);
    expect(successOf(parser, []).source('input').kind).to.equal('default');
    expect(issueOf(parser, ['--input', join(folder, 'out.txt')]).message).to.match(/: no such file$/);
    expect(textOf(parser, '--help')).to.include('--input FILE');
  });

  it('validators for email and network addresses (advgetopt)', () => {
    // prettier-ignore
    const parser = prog()
      .addArgument('--admin').type(email())
      .addArgument('--listen').type(address({ defaultPort: 4040 })).action('append');
    expect(parser.parseArgs('--admin root@example.com --listen 192.0.2.1 --listen [2001:db8::1]:80')).to.eql({
      admin: 'root@example.com',
      listen: [
        { host: '192.0.2.1', port: 4040 },
        { host: '2001:db8::1', port: 80 },
      ],
    });
    expect(codesOf(parser, '--admin root --listen 192.0.2.256')).to.eql(['invalid-value', 'invalid-value']);
  });

  it('gcc-style sub-options (cpp_cli)', () => {
    const parser = prog()
      .addArgument('-W')
      .type(subOptions({ all: 'boolean', sign: 'boolean', 'error-level': 'int' }));
    expect(parser.parseArgs('-Wall -Wno-sign -Werror-level=3').W).to.eql({
      all: true,
      sign: false,
      'error-level': 3,
    });
    expect(issueOf(parser, '-Wall -Wno-sing')).to.deep.include({ index: 1, suggestions: ['no-sign'] });
  });

  it('number literals, with octal (structopt)', () => {
    const parser = prog().addArgument('numbers').nargs('+').type(cInt());
    expect(parser.parseArgs('0x5B 071 0b0101 -35 +98').numbers).to.eql([91, 57, 5, -35, 98]);
  });
});
