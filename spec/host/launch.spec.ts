import { expect } from 'chai';
import { ownName, ownWords } from '../../lib/host/process.js';
import { execute, project } from '../support/project.js';

const PROGRAM = `
const { Parser } = require('argwright');
console.log(JSON.stringify(new Parser().addArgument('words').nargs('*').parseOrExit().words));`;

describe("the program's own words", () => {
  describe('in a Worker', () => {
    const WORKERS = {
      'a file': `'./tool.cjs', { argv: ['a', 'b'] }`,
      'a file, with no switches of its parent': `'./tool.cjs', { argv: ['a', 'b'], execArgv: [] }`,
      'a text': `require('fs').readFileSync('tool.cjs', 'utf8'), { argv: ['a', 'b'], eval: true }`,
    };
    for (const [kind, given] of Object.entries(WORKERS)) {
      const code = `void new (require('worker_threads').Worker)(${given})`;
      for (const launch of [['-e', code], [`--eval=${code}`], ['main.cjs']]) {
        it(`that runs ${kind}, under node ${launch[0].split('=')[0]}`, () => {
          const cwd = project({ 'tool.cjs': PROGRAM, 'main.cjs': code });
          expect(execute(process.execPath, [...launch, 'outer'], { cwd })).to.eql({
            status: 0,
            stdout: '["a","b"]\n',
            stderr: '',
          });
        });
      }
    }
  });

  // Electron's npm package has no binary, so these are descriptions of its process.
  describe('under Electron', () => {
    const electron = { versions: { electron: '30' }, env: {} };
    for (const switches of [
      '--inspect=9999',
      '--inspect-brk --no-sandbox',
      '-r hook.js',
      '--require hook.js',
    ]) {
      it(`start after the script in: electron ${switches} main.js a --b`, () => {
        const argv = ['electron', ...switches.split(' '), 'main.js', 'a', '--b'];
        const launch = { ...electron, defaultApp: true, argv };
        expect([ownName(launch), ownWords(launch)]).to.eql(['main.js', ['a', '--b']]);
      });
    }

    it('are all the words of a packaged app', () => {
      expect(ownWords({ ...electron, argv: ['tool', '--b', 'a'] })).to.eql(['--b', 'a']);
    });
  });
});
