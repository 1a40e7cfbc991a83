import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { parse } from 'ini';
import { cleanEnv, example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';

const NPMRC = '; mine\nsave-exact=true\n//other.example/:_authToken=KEEP\n';
const RC = `module.exports = {
  registry: 'https://registry.example/npm',
  scope: '@team',
  tag: (version) => (version.includes('-') ? 'next' : 'latest'),
};`;

describe('examples/courier', () => {
  function home() {
    const HOME = scratch({ '.npmrc': NPMRC, 'app/.courierrc.cjs': RC, 'app/src/index.js': '' });
    const env = cleanEnv({ HOME, NPM_CONFIG_USERCONFIG: '', npm_config_userconfig: '' });
    const courier = (...words: string[]) =>
      execute(process.execPath, [example('courier'), ...words], { cwd: join(HOME, 'app/src'), env });
    return { HOME, courier, npmrc: () => readFileSync(join(HOME, '.npmrc'), 'utf8') };
  }

  it("calls the function in the project's rc module, unless a word replaces it", () => {
    const { courier } = home();
    expect(courier('plan', '2.0.0-beta.1').stdout).to.equal(
      '2.0.0-beta.1 goes to https://registry.example/npm as next\n',
    );
    expect(courier('plan', '2.0.0-beta.1', '--tag', 'old').stdout).to.match(/ as old\n$/);
  });

  it('sets, replaces and removes a token as npm reads it, and leaves no copy', () => {
    const { HOME, courier, npmrc } = home();
    for (const token of ['first==', 'a#b;c']) {
      expect(courier('login', '--token', token)).to.include({ status: 0, stderr: '' });
      expect({ ...parse(npmrc()) }).to.eql({
        ...parse(NPMRC),
        '//registry.example/npm/:_authToken': token,
        '@team:registry': 'https://registry.example/npm',
      });
    }
    expect(courier('logout').stdout).to.equal('logged out of https://registry.example/npm\n');
    expect(npmrc()).to.equal(NPMRC);
    expect(readdirSync(HOME).sort()).to.eql(['.npmrc', 'app']);
  });
});
