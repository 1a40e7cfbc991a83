// What the program was started with, and how it ends.
import type { Environment } from '../define/settings.js';

/** The parts of a runtime's `process` that say where the program's own words start. */
export interface Launch {
  readonly argv: readonly string[];
  readonly execArgv?: readonly string[];
  readonly env: Environment;
  readonly versions: Environment;
  /** Set by Electron when it runs a script, as opposed to a packaged app. */
  readonly defaultApp?: boolean;
}

/** Whether `argv[1]` is a script. It is not under `node -e` or in a packaged Electron app. */
function hasScript({ execArgv = [], versions, defaultApp, env }: Launch): boolean {
  if (versions.electron && !defaultApp && !env.ELECTRON_RUN_AS_NODE) return false;
  // Deno names a script even under `deno eval`.
  return (
    versions.deno !== undefined ||
    !execArgv.some((word) => /^(?:-pe?|-e|--(?:eval|print)(?:=.*)?)$/s.test(word))
  );
}

/** The program's own words. */
export function ownWords(launch: Launch = process): string[] {
  return launch.argv.slice(hasScript(launch) ? 2 : 1);
}

/** The base name of the script, or of the executable where there is none. */
export function ownName(launch: Launch = process): string {
  const path = (hasScript(launch) ? launch.argv[1] : undefined) ?? launch.argv[0] ?? '';
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** The value of a variable. An empty one counts as unset. */
export function variable(name: string, env: Environment = process.env): string | undefined {
  const value = env[name];
  // The test of type keeps out what an object inherits, such as `constructor`.
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function exit(code: number): never {
  process.exit(code);
}

export function setExitCode(code: number): number {
  return (process.exitCode = code);
}

/** The code that the process would end with now. */
export function exitCode(): number {
  return Number(process.exitCode ?? 0);
}
