import { join } from 'node:path';
import { expect } from 'chai';
import { cleanEnv, example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needsCommand } from '../support/tools.js';

describe('examples/cc, with gcc', () => {
  const cwd = scratch({
    'main.c': 'int twice(int);\nint main(void) { return twice(HALF); }\n',
    'twice.c': 'int twice(int n) { return 2 * n; }\n',
  });
  const cc = (line: string) =>
    execute(process.execPath, [example('cc'), ...line.split(' ')], { cwd, env: cleanEnv({ CC: '' }) });

  it('builds a program that runs', function () {
    needsCommand(this, 'gcc');
    expect(cc('-v -O2 -DHALF=21 main.c twice.c -lm -o app').stdout).to.match(/-o app\ndone in [\d.ms]+\n$/);
    expect(execute(join(cwd, 'app'), []).status).to.equal(42);
  });
});
