import { expect } from 'chai';
import { parseLoose } from '../../lib/argv/index.js';
import { ParseError } from '../../lib/index.js';
import { mistakeOf } from '../support/parse.js';
import { execute, project } from '../support/project.js';

describe('parseLoose', () => {
  it('keeps words before the first option, after an attached value and after --', () => {
    expect(parseLoose('1 --a=x=y b --c d -- --e 2')).to.eql({
      values: { a: 'x=y', c: 'd' },
      rest: ['1', 'b', '--e', '2'],
    });
  });

  it('makes keys as a parser does, and joins repeats', () => {
    expect(parseLoose('--dry-run -I a -v -I b c -v --no-x --e=').values).to.eql({
      dryRun: true,
      I: ['a', 'b', 'c'],
      v: true,
      noX: true,
      e: '',
    });
  });

  it('takes as data what cannot be an option', () => {
    expect(parseLoose(['--a', '-5', '-', '', '-b c', '---', '--=d', '/e']).values).to.eql({
      a: [-5, '-', '', '-b c', '---', '--=d', '/e'],
    });
  });

  it('changes no prototype and inherits no key', () => {
    const { values } = parseLoose('--__proto__ a b --constructor.prototype.x=1');
    expect(Object.keys(values)).to.eql(['__proto__', 'constructor.prototype.x']);
    expect(Object.getPrototypeOf(values)).to.equal(null);
    expect(values.toString).to.equal(undefined);
  });

  it('refuses an open quote, and words that are not strings', () => {
    expect(() => parseLoose("--a 'b")).to.throw(ParseError);
    expect(mistakeOf(() => parseLoose([1] as never))).to.include('array of strings');
    expect(mistakeOf(() => parseLoose({} as never))).to.include('array of strings');
  });

  it("reads the program's own words by default", () => {
    const script = "import { parseLoose } from 'argwright/argv'; console.log(JSON.stringify(parseLoose()));";
    const { stdout } = execute(process.execPath, ['main.js', 'a', '--n', '1'], {
      cwd: project({ 'main.js': script }),
    });
    expect(JSON.parse(stdout)).to.eql({ values: { n: 1 }, rest: ['a'] });
  });
});
