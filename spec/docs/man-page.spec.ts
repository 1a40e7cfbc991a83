import { expect } from 'chai';
import { toManPage } from '../../lib/docs/index.js';
import { mistakeOf, prog } from '../support/parse.js';
import { deploy } from './programs.js';

describe('toManPage', () => {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  beforeEach(() => delete process.env.SOURCE_DATE_EPOCH);
  after(() =>
    epoch === undefined ? delete process.env.SOURCE_DATE_EPOCH : (process.env.SOURCE_DATE_EPOCH = epoch),
  );
  const headerOf = (parser, options = {}) => toManPage(parser, options).split('\n')[0];

  it('takes its date from the options, else SOURCE_DATE_EPOCH, and never from the clock', () => {
    expect(headerOf(prog())).to.equal('.TH "PROG" 1 1970-01-01 "prog"');
    process.env.SOURCE_DATE_EPOCH = '1700000000';
    expect(headerOf(prog({ version: 'prog 3\nmore' }))).to.equal('.TH "PROG" 1 2023-11-14 "prog 3"');
    expect(headerOf(deploy(), { date: '2024-02-29', section: 8, manual: 'Ops' })).to.equal(
      '.TH "SHIP" 8 2024-02-29 "ship 2.1.0" "Ops"',
    );
  });

  it('refuses a bad date, section or exit code', () => {
    for (const date of ['today', '2023-02-29', '2023-13-01'])
      expect(mistakeOf(() => toManPage(prog(), { date }))).to.include('YYYY-MM-DD');
    expect(mistakeOf(() => toManPage(prog(), { section: '1\n.SH' }))).to.include('not a section');
    expect(mistakeOf(() => toManPage(prog(), { exitCodes: { [-1]: 'x' } }))).to.include('no exit code');
    process.env.SOURCE_DATE_EPOCH = 'yesterday';
    expect(mistakeOf(() => toManPage(prog()))).to.include('SOURCE_DATE_EPOCH');
  });

  it('sets flags in bold and placeholders in italics', () => {
    expect(toManPage(deploy()))
      .to.include('\n\\fB\\-\\-token\\fR \\fITOKEN\\fR\n')
      .and.include('\\fB\\-\\-[no\\-]color\\fR');
  });

  it('shows no secret and nothing hidden', () => {
    expect(toManPage(deploy())).not.to.match(/hunter2|insiders|debug|internal|inner/i);
  });

  it("uses the program's own sentences and usage", () => {
    const page = toManPage(
      prog({ usage: 'prog a\nprog b', messages: { 'doc-synopsis': 'Aufruf', options: 'Optionen:' } }),
    );
    expect(page).to.include('.SH "AUFRUF"').and.include('.SH "OPTIONEN"').and.include('\\fBprog\\fR b');
  });
});
