import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { cleanEnv, example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';

/** Prints the status and the text of each page that it is given. */
const GET = `
  for (const path of process.argv.slice(2)) {
    const response = await fetch(process.env.DEV_URL + path);
    console.log(response.status, (await response.text()).trim());
  }`;

describe('examples/dev', () => {
  const dev = (words: string[], env = {}) => {
    const cwd = scratch({
      'site/index.html': 'home',
      'site/a b.txt': 'text',
      'outside.txt': 'no',
      'get.mjs': GET,
    });
    return { cwd, ...execute(process.execPath, [example('dev'), ...words], { cwd, env: cleanEnv(env) }) };
  };

  it('serves real files to the command after --, and none outside its folder', () => {
    const { status, stdout } = dev([
      '-p',
      '0',
      'site',
      '-q',
      '--',
      process.execPath,
      'get.mjs',
      '',
      'a%20b.txt',
      '..%2foutside.txt',
    ]);
    expect([status, stdout]).to.eql([0, '200 home\n200 text\n404 not found\n']);
  });

  it('opens a page, unless --no-open overrides the variable', () => {
    const env = { DEV_OPEN: 'true', BROWSER: 'no-such-browser' };
    const child = ['--', process.execPath, '-e', 'process.exit(3)'];
    expect(dev(['-qp0', ...child], env)).to.include({
      status: 127,
      stderr: "error: cannot run 'no-such-browser'\n",
    });
    expect(dev(['-qp0', '--no-open', 'site', ...child], env)).to.include({ status: 3, stderr: '' });
  });

  it("takes a command's option before its word, and works a default out", () => {
    for (const [words, out] of [
      [['--out', 'public', 'build', 'site'], 'public'],
      [['build', 'site', '-q'], 'dist'],
    ] as const)
      expect(readFileSync(join(dev([...words]).cwd, out, 'index.html'), 'utf8')).to.equal('home');
  });
});
