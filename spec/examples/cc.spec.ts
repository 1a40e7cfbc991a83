import { expect } from 'chai';
import { cleanEnv, example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';

describe('examples/cc', () => {
  const cwd = scratch({
    'main.c': 'int twice(int);\nint main(void) { return twice(HALF); }\n',
    'twice.c': 'int twice(int n) { return 2 * n; }\n',
  });
  const cc = (line: string) =>
    execute(process.execPath, [example('cc'), ...line.split(' ')], { cwd, env: cleanEnv({ CC: '' }) });

  it('keeps libraries in their place among the files', () => {
    expect(cc('-n -lm a.o -lz b.o -lm -Llib -o app').stdout).to.equal(
      'gcc -Llib -lm a.o -lz b.o -lm -o app\n',
    );
  });

  it('settles the warnings before it passes them on', () => {
    expect(
      cc('-nc -O -std=c11 -DA=1 -DB -Wall -Wshadow -Wlarger-than=4KiB -Wno-shadow main.c').stdout,
    ).to.equal('gcc -std=c11 -O1 -DA=1 -DB -Wall -Wno-shadow -Wlarger-than=4096 -c main.c -o main.o\n');
  });

  it('suggests a warning', () => {
    const { status, stderr } = cc('-Wextar main.c');
    expect(status).to.equal(2);
    expect(stderr).to.include("did you mean 'extra'?");
  });

  it('prints help, and says when there is no compiler', () => {
    expect(cc('--help').stdout).to.include('[no-]sign-compare');
    expect(cc('--compiler ./none main.c')).to.eql({
      status: 1,
      stdout: '',
      stderr: "error: cannot run './none': name a C compiler with --compiler or CC\n",
    });
  });
});
