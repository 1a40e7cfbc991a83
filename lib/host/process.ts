// What the program was started with. A browser has no process, and Deno may forbid reading its variables.
import { builtin } from './load.js';

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** The parts of a runtime's `process` that say where the program's own words start. */
export interface Launch {
  readonly argv: readonly string[];
  readonly execArgv?: readonly string[];
  readonly env: Environment;
  readonly versions?: Environment;
  /** Set by Electron when it runs a script, as opposed to a packaged app. */
  readonly defaultApp?: boolean;
}

/** The process, where there is one. */
export function ownProcess(): NodeJS.Process | undefined {
  return globalThis.process;
}

export function isWindows(): boolean {
  return ownProcess()?.platform === 'win32';
}

/** The place of the script in `argv`, or 0 where there is none: under `node -e`, or in a packaged Electron app. */
function placeOfScript({ argv, execArgv = [], versions = {}, defaultApp, env }: Launch): number {
  if (versions.electron && !env.ELECTRON_RUN_AS_NODE) {
    // Electron leaves its own switches in `argv`.
    const isScript = (word: string, place: number): boolean =>
      place > 0 && word[0] !== '-' && argv[place - 1] !== '-r' && argv[place - 1] !== '--require';
    return defaultApp ? Math.max(argv.findIndex(isScript), 1) : 0;
  }
  // Deno names a script even under `deno eval`, and so does a worker, which inherits its parent's switches.
  const isEvaluated = execArgv.some((word) => /^(?:-pe?|-e|--(?:eval|print)(?:=.*)?)$/s.test(word));
  return Number(!isEvaluated || versions.deno !== undefined || !builtin('worker_threads').isMainThread);
}

/** The program's own words. */
export function ownWords(launch: Launch | undefined = ownProcess()): string[] {
  return launch?.argv ? launch.argv.slice(placeOfScript(launch) + 1) : [];
}

/** The base name of the script, or of the executable where there is none. */
export function ownName(launch: Launch | undefined = ownProcess()): string {
  const path = (launch?.argv && (launch.argv[placeOfScript(launch)] ?? launch.argv[0])) ?? 'program';
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** The value of a variable in `env`, else in the process's environment. An empty one counts as unset. */
export function variable(name: string, env?: Environment): string | undefined {
  const value = env
    ? (env[name] ?? inAnyCase(name, env))
    : isForbidden({ name: 'env', variable: name })
      ? undefined
      : ownProcess()?.env?.[name];
  // The test of type keeps out what an object inherits, such as `constructor`.
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Windows ignores the case of a variable's name, but a copy of its environment does not. */
function inAnyCase(name: string, env: Environment): string | undefined {
  if (!isWindows()) return undefined;
  const upper = name.toUpperCase();
  const found = Object.keys(env).find((each) => each.toUpperCase() === upper);
  return found && env[found];
}

interface DenoGlobal {
  readonly Deno?: { permissions: { querySync(wish: object): { state: string } } };
}

/** Whether Deno would stop to ask for permission, or refuse. */
export function isForbidden(wish: object): boolean {
  const { Deno } = globalThis as DenoGlobal;
  return Deno !== undefined && Deno.permissions.querySync(wish).state !== 'granted';
}

/** Whether these are all the words of the process, which start with the runtime and the script. */
export function isWholeArgv(words: readonly string[]): boolean {
  const argv = ownProcess()?.argv;
  return words.length === argv?.length && words.length > 0 && words[1] === argv[1] && words[0] === argv[0];
}

/** Calls back when the process has nothing left to do. A listener is added only once. */
export function atEnd(listener: () => unknown): void {
  ownProcess()?.off?.('beforeExit', listener)?.once('beforeExit', listener);
}

const WARNING = 'ArgwrightWarning';

/** The warnings that wait for the next tick, which a process that exits now never reaches. */
const waiting: string[] = [];

function flush(): void {
  for (const message of waiting)
    process.emit('warning', Object.assign(new Error(message), { name: WARNING }));
}

/** Tells the programmer of a mistake that cannot be refused. */
export function warnProgrammer(message: string): void {
  const own = ownProcess();
  if (!own?.emitWarning) return console.warn(message);
  own.emitWarning(message, WARNING);
  if (waiting.push(message) === 1) own.on('exit', flush);
  own.nextTick(() => {
    waiting.length = 0;
    own.off('exit', flush);
  });
}
