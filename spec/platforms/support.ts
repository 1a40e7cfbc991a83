import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { cleanEnv, execute } from '../support/project.js';
import { needsTool } from '../support/tools.js';

/** Runs a command of `.ci/tools`, expects it to succeed, and returns all that it printed. */
export function runTool(context: Mocha.Context, cwd: string, [name, ...words]: string[], env = {}) {
  const { status, stdout, stderr } = execute(needsTool(context, `.bin/${name}`), words, {
    cwd,
    env: cleanEnv({ NO_COLOR: '1', ...env }),
  });
  expect(status, stdout + stderr).to.equal(0);
  return stdout + stderr;
}

/** Lets a project import packages of `.ci/tools`, as if it had installed them. */
export function linkTools(context: Mocha.Context, project: string, ...names: string[]) {
  for (const name of names)
    symlinkSync(needsTool(context, name), join(project, 'node_modules', name), 'junction');
}
