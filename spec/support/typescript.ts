import { join } from 'node:path';
import { ROOT, execute, project } from './project.js';

/** The project's own compiler. */
export const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');

/** The outcome of a compiler that has nothing to say. */
export const CLEAN = { status: 0, stdout: '', stderr: '' };

export function compile(cwd: string, flags: string, files: string[], tsc = TSC) {
  // A project may lie below the checkout's tsconfig.json.
  const own = tsc === TSC && files.length > 0 ? ['--ignoreConfig'] : [];
  return execute(process.execPath, [tsc, ...own, ...flags.split(' '), ...files], { cwd });
}

/** Checks Node programs, all in one run: most of a run's time goes to reading Node's own types. */
export function typeCheck(files: string[]) {
  const flags =
    '--strict --noEmit --skipLibCheck --module nodenext --target es2023 --lib es2023 --types node';
  const cwd = project({ 'files.txt': files.map((file) => `"${file}"`).join('\n') });
  return compile(cwd, flags, ['@files.txt']);
}
