import { tmpdir } from 'node:os';
import { cleanEnv, execute, project } from '../../../support/project.js';
import { DRIVE, SHARE } from '../places.js';

/** A folder of each kind of path. */
export const ROOTS = { 'the same drive': tmpdir(), 'another drive': `${DRIVE}\\`, 'a share': `${SHARE}\\` };

/** A project with this program as tool.js, and a function that runs a line in cmd.exe there. `tool` starts it. */
export function inCmd(program: string, files: Record<string, string> = {}) {
  const cwd = project({
    'tool.js': program,
    'tool.cmd': `@"${process.execPath}" "%~dp0tool.js" %*\r\n`,
    ...files,
  });
  return (line: string, env = {}) => execute(line, [], { cwd, shell: true, env: cleanEnv(env) });
}
