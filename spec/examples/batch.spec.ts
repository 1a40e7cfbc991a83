import { createHash } from 'node:crypto';
import { expect } from 'chai';
import { cleanEnv, example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';

describe('example: batch', () => {
  const files = { 'a b': '1', '-h': '2', '@c': '3' };
  const cwd = scratch({ ...files, 'list.rsp': '-a sha1 "a b" @@c\n-- -h\n' });
  const batch = (words: string[], env = {}) =>
    execute(process.execPath, [example('batch'), ...words], {
      cwd,
      env: cleanEnv({ XDG_CONFIG_HOME: cwd, ...env }),
    });
  const sums = ['a b', '@c', '-h']
    .map((name) => `${createHash('sha1').update(files[name]).digest('hex')}  ${name}\n`)
    .join('');

  it('gives the same checksums alone and with workers, which do not start workers in turn', () => {
    expect(batch(['sum', '@list.rsp'])).to.eql({ status: 0, stdout: sums, stderr: '' });
    expect(batch(['sum', '@list.rsp'], { BATCH_JOBS: '3' })).to.eql({ status: 0, stdout: sums, stderr: '' });
  });

  it("shows each worker's words", () => {
    const lines = batch(['sum', '-nj2', '@list.rsp'])
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const start = ['sum', '--algorithm=sha1', '--jobs=1', '--dry-run=false'];
    expect(lines).to.eql([
      [...start, 'a b', '@@c'],
      [...start, '--', '-h'],
    ]);
  });

  it('fails if a worker does', () => {
    const { status, stdout, stderr } = batch(['sum', '-j2', 'none', 'a b']);
    expect(status).to.equal(1);
    // Windows names the file by its whole path.
    expect(stderr).to.match(/['\\]none'/);
    expect(stdout).to.include('a b');
  });

  it('documents itself', () => {
    expect(batch(['docs', 'man']).stdout).to.match(/^\.TH "BATCH" 1 /);
    expect(batch(['docs', 'markdown']).stdout).to.include('- `1`: A file could not be read.');
    expect(JSON.parse(batch(['docs', 'schema']).stdout).properties.sum.properties.jobs.maximum).to.equal(64);
  });
});
