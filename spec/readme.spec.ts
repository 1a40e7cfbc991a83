import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, execute } from './support/project.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

describe('the README', () => {
  it('has a command that runs an example', () => {
    const [command] = read('README.md').match(/npm run example -- .*/);
    const { status, stdout, stderr } = execute(command, [], { cwd: ROOT, shell: true });
    expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
    expect(stdout).to.match(/^\d+: {2}"sideEffects": false,$/m);
  });

  it('shows the program that its picture is drawn from', () => {
    const chain = (text) => text.match(/^const parser = .*?;$/ms)[0];
    expect(chain(read('README.md'))).to.equal(chain(read('examples/enc.ts')));
  });

  it('has a picture of the real output', () => {
    expect(execute(process.execPath, [join(ROOT, 'scripts/picture.js')]).stdout).to.equal(
      read('docs/terminal.svg'),
    );
  });
});
