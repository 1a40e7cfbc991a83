import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { cleanEnv, example, execute, project } from '../support/project.js';
import { scratch } from '../support/scratch.js';

describe('examples/vcs', () => {
  let cwd: string;
  const env = cleanEnv({ VCS_AUTHOR: 'dev@example.com', TZ: 'UTC' });
  const vcs = (line: string, script = example('vcs')) =>
    execute(process.execPath, [script, ...line.split(' ')], { cwd, env });
  beforeEach(() => {
    cwd = scratch({ 'a.txt': 'first\n', 'other/b.txt': '' });
    vcs('init');
  });

  it('keeps snapshots', () => {
    vcs('add a.txt');
    expect(vcs('st').stdout).to.equal('staged   a.txt\n');
    const [first] = vcs('commit -m one --date 2024-01-01').stdout.split(' ');
    writeFileSync(join(cwd, 'a.txt'), 'second\n');
    expect(vcs('status').stdout).to.equal('changed  a.txt\n');
    const [second] = vcs('ci -am two --date 2024-06-01T12:00').stdout.split(' ');

    expect(vcs(`show a.txt -r ${first}`).stdout).to.equal('first\n');
    expect(vcs('log --oneline').stdout).to.equal(`${second} two\n${first} one\n`);
    expect(vcs('log --since 2024-02-01').stdout).to.equal(
      `${second} 2024-06-01T12:00:00.000Z dev@example.com\n    two\n`,
    );
  });

  it('has nested commands, one of them the default', () => {
    vcs('remote add origin https://example.com/a');
    expect(vcs('remote list -v').stdout).to.equal('origin\thttps://example.com/a\n');
    expect(vcs('remote').stdout).to.equal('origin\n');
    vcs('remote rm origin');
    expect(vcs('remote')).to.eql({ status: 0, stdout: '', stderr: '' });
  });

  it('takes a global option on either side of the command, and reports what a handler throws', () => {
    const failure = {
      status: 1,
      stdout: '',
      stderr: "error: 'other' is not a repository: run 'vcs init' first\n",
    };
    expect([vcs('-C other log'), vcs('remote list -C other')]).to.eql([failure, failure]);
  });

  it("shows a command's own usage with an error", () => {
    const { status, stderr } = vcs('remote add origin example.com');
    expect(status).to.equal(2);
    expect(stderr).to.include('expected a full URL').and.include('usage: vcs remote add');
  });

  it('loads log only when it is chosen', () => {
    const source = (name: string) => readFileSync(join(dirname(example('vcs')), name));
    const files = { 'vcs.js': source('vcs.js'), 'vcs/repository.js': source('vcs/repository.js') };
    const script = join(project({ ...files, 'vcs/log.js': 'throw new Error("loaded")' }), 'vcs.js');
    expect(vcs('--help', script).stdout).to.include('list the commits');
    expect(vcs('log', script).stderr).to.equal('error: loaded\n');
  });
});
