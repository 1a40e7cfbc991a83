import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { ROOT } from './project.js';

/** Skips the spec, visibly, where a tool is missing. Under `CI=true` it fails instead. */
export function needs(context: Mocha.Context, name: string, isThere: boolean) {
  if (isThere) return;
  if (process.env.CI === 'true') throw new Error(`${name} is not installed: .ci/run must install it`);
  context.skip();
}

/** Needs a command on the PATH. */
export function needsCommand(context: Mocha.Context, name: string) {
  needs(context, name, spawnSync('sh', ['-c', 'command -v "$0"', name]).status === 0);
}

/** Needs a file that `npm ci` installs in `.ci/tools`, and returns its path. */
export function needsTool(context: Mocha.Context, file: string) {
  const path = join(ROOT, '.ci/tools/node_modules', file);
  needs(context, file, existsSync(path));
  return path;
}
