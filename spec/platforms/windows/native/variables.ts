import { join } from 'node:path';
import { expect } from 'chai';
import { app, inFolder } from '../../../config/support.js';
import { successOf } from '../../../support/parse.js';
import { scratch } from '../../../support/scratch.js';
import { inCmd } from './support.js';

describe("the process's variables", () => {
  const cmd = inCmd(`
    import { Parser } from 'argwright';
    import { configFiles } from 'argwright/config';
    import { file } from 'argwright/types';
    const parser = new Parser({ name: 'tool', envArgs: 'TOOL_OPTS' })
      .use(configFiles({ discover: true }))
      .addArgument('--name').env('TOOL_NAME')
      .addArgument('--out').type(file());
    console.log(JSON.stringify([parser.parseOrExit(), parser.parseOrExit(undefined, { env: { ...process.env } })]));`);

  /** The values of a line, which must be the same from a copy of the environment. */
  function valuesOf(line: string, env = {}) {
    const { stdout, stderr } = cmd(line, env);
    expect(stderr).to.equal('');
    const [own, copied] = JSON.parse(stdout);
    expect(copied).to.eql(own);
    return own;
  }

  it('match in any case, and envArgs keeps its backslashes', () => {
    const values = valuesOf('set tool_name=a&& set Tool_Opts=--out C:\\build\\out&& tool');
    expect(values).to.eql({ name: 'a', out: 'C:\\build\\out' });
  });

  it('give ~\\ its meaning', () => {
    expect(valuesOf('tool --out ~\\a\\b').out).to.equal(`${process.env.USERPROFILE}\\a\\b`);
  });

  it("lead to the user's file in %APPDATA%", () => {
    const APPDATA = scratch({ 'tool/config.toml': 'name = "roaming"' });
    expect(valuesOf('tool', { APPDATA }).name).to.equal('roaming');
  });
});

describe('a search path', () => {
  const top = scratch({ 'prog/a.ini': 'port = 1', 'prog/d/1.ini': 'port = 2', 'prog/d/2.INI': 'port = 3' });
  const portBy = (path: string, env: object) => successOf(app({ search: [path] }), [], env).values.port;

  it('starts at %NAME% or ~\\, whatever the case of the variable', () => {
    expect(portBy('%APPDATA%\\prog\\a.ini', { AppData: top })).to.equal(1);
    expect(portBy('~\\prog\\a.ini', { UserProfile: top })).to.equal(1);
    expect(portBy('%APPDATA%\\prog\\a.ini', {})).to.equal(undefined);
  });

  it('has a * that matches in any case', () => {
    expect(portBy('%APPDATA%\\prog\\d\\*.ini', { APPDATA: top })).to.equal(3);
  });
});

describe('discovery', () => {
  it('stops at the home folder, in whatever case that is spelled', () => {
    const top = scratch({ '.progrc': 'port = 1', 'Home/a/x': '' });
    const portWith = (USERPROFILE: string) =>
      inFolder(
        join(top, 'Home\\a'),
        () => successOf(app({ discover: true }), [], { USERPROFILE }).values.port,
      );
    expect([portWith(top), portWith(join(top, 'Home').toLowerCase())]).to.eql([1, undefined]);
  });
});
