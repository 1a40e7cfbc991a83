import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { MANIFEST, ROOT, cleanEnv, execute } from './project.js';
import { scratch } from './scratch.js';

let tarball: string | undefined;
let shared: string | undefined;

export function npm(cwd: string, ...words: string[]) {
  // On Windows `npm` is a batch file, so run the script behind it where that is known.
  const { npm_execpath: script, NODE_EXTRA_CA_CERTS = '' } = process.env;
  const [command, ...launch] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  const { status, stdout, stderr } = execute(
    command,
    [...launch, ...words, '--no-audit', '--no-fund', '--no-update-notifier', '--prefer-offline'],
    { cwd, env: cleanEnv({ NODE_EXTRA_CA_CERTS }) },
  );
  expect(status, stderr).to.equal(0);
  return stdout;
}

/** The path of the packed package. */
export function packed() {
  if (!tarball) {
    // npm 10 runs `prepare` even under --ignore-scripts, which would rebuild dist/ under other specs.
    const copy = scratch({ 'package.json': JSON.stringify({ ...MANIFEST, scripts: undefined }) });
    for (const name of [...MANIFEST.files, 'README.md', 'LICENSE'])
      cpSync(join(ROOT, name), join(copy, name), { recursive: true });
    tarball = join(copy, npm(copy, 'pack').trim().split('\n').at(-1));
  }
  return tarball;
}

/**
 * A new project outside the checkout that has these files, the packed package as npm installs it, and copies of
 * some of our development packages.
 */
export function installed(files: Record<string, string> = {}, packages: string[] = []) {
  if (!shared) {
    shared = scratch({ 'package.json': '{ "private": true }' });
    npm(shared, 'install', '--offline', packed());
  }
  const folder = scratch({ 'package.json': '{ "private": true, "type": "module" }', ...files });
  cpSync(join(shared, 'node_modules'), join(folder, 'node_modules'), { recursive: true });
  for (const name of packages)
    cpSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), { recursive: true });
  return folder;
}
