import { expect } from 'chai';
import { example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needsPosix } from '../support/tools.js';
import { TAB } from './ask.js';

describe('examples/tasks', () => {
  const scripts = { 'db:up': 'echo up', fail: 'exit 3' };
  const cwd = scratch({ 'app/package.json': JSON.stringify({ scripts }) });
  const tasks = (...words: string[]) => execute(process.execPath, [example('tasks'), ...words], { cwd });

  it('completes the scripts of the folder that the line names', () => {
    expect(tasks(TAB, 'fish', '-C', 'app', 'd').stdout).to.equal('word\tdb:up\techo up\nend\tnone\t0\n');
  });

  it('lists and runs them', function () {
    needsPosix(this);
    expect(tasks('ls', '-C', 'app').stdout).to.equal('db:up: echo up\nfail: exit 3\n');
    expect(tasks('-C', 'app', '-n', 'db:up', 'now').stdout).to.equal('echo up now\n');
    expect(tasks('-C', 'app', 'db:up', 'now', '--fast').stdout).to.equal('up now --fast\n');
    expect(tasks('-C', 'app', 'fail').status).to.equal(3);
  });

  it('reports a missing script or package in one line', () => {
    expect(tasks('-C', 'app', 'nope')).to.eql({
      status: 1,
      stdout: '',
      stderr: "error: there is no script 'nope'\n",
    });
    expect(tasks('list').stderr).to.match(/^error: .*package\.json'\n$/);
  });
});
