import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { SAMPLE, expectToWork } from '../package/sample.js';
import { npm, packed } from '../support/installed.js';
import { ROOT, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needsCommand } from '../support/tools.js';
import { runTool } from './support.js';

const FILES = {
  ...SAMPLE,
  'package.json': '{ "private": true }',
  'a.yaml': 'n: 3',
  'found.mjs': `import { Parser } from 'argwright';
    import { configFiles } from 'argwright/config';
    console.log(new Parser().use(configFiles()).addArgument('-n').parseOrExit('--config a.yaml').n);`,
};

describe('the package', () => {
  for (const [tool, ...words] of [['publint', 'run', '--strict'], ['attw']]) {
    it(`is clean under ${tool}`, function () {
      expect(runTool(this, scratch(), [tool, ...words, packed()])).to.match(/All good!|No problems found/);
    });
  }

  it('works when pnpm installs it, and finds its peer', function () {
    const [cwd, copy] = [scratch(FILES), scratch()];
    cpSync(join(ROOT, 'node_modules/yaml'), copy, { recursive: true });
    const yaml = join(copy, npm(copy, 'pack', '--ignore-scripts').trim().split('\n').at(-1));
    runTool(this, cwd, ['pnpm', 'add', '--offline', '--store-dir', scratch(), packed(), yaml]);
    for (const script of Object.keys(SAMPLE)) expectToWork(process.execPath, join(cwd, script));
    expect(execute(process.execPath, ['found.mjs'], { cwd }).stdout).to.equal('3\n');
  });

  it('installs from a git URL', function () {
    needsCommand(this, 'git');
    // npm installs the whole toolchain to build the last commit.
    this.timeout(600_000);
    const cwd = scratch(FILES);
    npm(cwd, 'install', `git+${pathToFileURL(ROOT)}`);
    cpSync(join(ROOT, 'node_modules/yaml'), join(cwd, 'node_modules/yaml'), { recursive: true });
    expectToWork(process.execPath, join(cwd, 'main.mjs'));
  });
});
