import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, execute } from './project.js';
import { scratch } from './scratch.js';

let tarball: string | undefined;
let folder: string | undefined;

export function npm(cwd: string, ...words: string[]) {
  const { status, stdout, stderr } = execute(
    'npm',
    [...words, '--no-audit', '--no-fund', '--prefer-offline'],
    { cwd },
  );
  expect(status, stderr).to.equal(0);
  return stdout;
}

/** The path of the packed package. */
export function packed() {
  if (!tarball) {
    const into = scratch();
    tarball = join(
      into,
      npm(ROOT, 'pack', '--ignore-scripts', '--pack-destination', into).trim().split('\n').at(-1),
    );
  }
  return tarball;
}

/** A project outside the checkout that has the packed package installed. */
export function installed() {
  if (!folder) {
    folder = scratch({ 'package.json': '{ "private": true, "type": "module" }' });
    npm(folder, 'install', packed());
  }
  return folder;
}
