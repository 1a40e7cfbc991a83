// A real interactive shell on a pseudo-terminal, in which the specs press Tab.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cleanEnv, execute, project } from '../../support/project.js';
import { scratch } from '../../support/scratch.js';
import { program } from './cases.js';
import { MODULES, PROMPT, STARTS, type Shell, need, posixText } from './shells.js';

/** Only a spec that is failing waits this long. */
const PATIENCE = 30_000;
const PTY = [
  '-c',
  'import pty, sys; pty.spawn(sys.argv[1:])',
  'sh',
  '-c',
  'stty cols 200 rows 50; exec "$@"',
  'sh',
];
/** PowerShell and Nushell ask the terminal where its cursor is, and wait for the answer. */
const WHERE = '\x1b[6n';

export interface Setup {
  /** The JavaScript of each command, by its name. */
  programs: Record<string, string>;
  /** The shell's executable, in place of the usual one. */
  executable?: string;
  /** What the working folder holds. */
  files?: Record<string, string>;
  /** Lines that run before the scripts are loaded. */
  prelude?: string;
  /** Replaces the lines that load the scripts. */
  load?: string;
  /** Whether the commands are npm's `.ps1` shims. */
  shimmed?: boolean;
}

/** Starts a shell. Its commands answer completion for real; any other call of them prints its words. */
export async function openTerminal(
  shell: Shell,
  { programs, files = {}, prelude = '', load, shimmed, executable }: Setup,
) {
  const start = STARTS[shell];
  const home = project();
  const folder = scratch(files);
  const bin = join(home, 'bin');
  const autoload = join(home, 'nushell/autoload');
  for (const path of [bin, autoload]) mkdirSync(path, { recursive: true });

  for (const [place, [name, source]] of Object.entries(programs).entries()) {
    const script = join(home, `program-${place}.js`);
    const command = shimmed ? join(home, `program-${place}`) : join(bin, name);
    writeFileSync(script, source);
    writeFileSync(
      command,
      `#!/bin/sh
case $1 in --argwright-complete) real=1 ;; completion) [ -t 1 ] || real=1 ;; esac
[ -z "$real" ] || exec ${posixText(process.execPath)} ${posixText(script)} "$@"
printf '<<%s>>\\n' "$(printf '%s\\037' "$@")"
`,
      { mode: 0o755 },
    );
    if (shimmed) await createRequire(import.meta.url)(join(MODULES, 'cmd-shim'))(command, join(bin, name));
    if (!start.load && load === undefined)
      writeFileSync(join(autoload, `${place}.nu`), execute(command, ['completion', shell]).stdout);
  }

  const loading =
    load ??
    Object.keys(programs)
      .map((name) => start.load?.(start.command(name)))
      .join('\n');
  writeFileSync(join(home, start.file), `${start.text}\n${prelude}\n${loading}\ncd ${start.word(folder)}\n`);
  const env = cleanEnv({
    PATH: `${bin}:${process.env.PATH}`,
    HOME: home,
    ZDOTDIR: home,
    XDG_CACHE_HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    INPUTRC: '/dev/null',
    TERM: 'xterm',
    LC_ALL: 'C.UTF-8',
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
    SOME_VARIABLE: 'its-value',
  });
  const child = spawn('python3', [...PTY, executable ?? start.words[0], ...start.words.slice(1)], {
    cwd: home,
    env,
  });
  const closed = once(child, 'close');
  let screen = '';
  let unread = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text;
    const pieces = (unread + text).split(WHERE);
    unread = pieces.pop()!.slice(-WHERE.length);
    if (pieces.length > 0) child.stdin.write('\x1b[1;7R'.repeat(pieces.length));
  });

  async function waitFor(pattern: RegExp) {
    const signal = AbortSignal.timeout(PATIENCE);
    while (!pattern.test(screen)) {
      await once(child.stdout, 'data', { signal }).catch(() => {
        throw new Error(`${shell} never showed ${pattern}, only ${JSON.stringify(screen.slice(-2000))}`);
      });
    }
    return pattern.exec(screen)!;
  }

  /** Types keys, then Enter, and gives the words that the command got. */
  async function enter(keys: string) {
    screen = '';
    child.stdin.write(`${keys}\r`);
    const [, words] = await waitFor(new RegExp(`<<([^\\n]*)\\x1f>>.*${PROMPT}`, 's'));
    return words.split('\x1f');
  }

  /** Types keys, and waits until the screen shows a pattern. */
  async function type(keys: string, pattern: RegExp) {
    screen = '';
    child.stdin.write(keys);
    await waitFor(pattern);
  }

  /** Does the same, then abandons the line, and gives what was shown. */
  async function show(keys: string, pattern: RegExp) {
    await type(keys, pattern);
    const shown = screen;
    await enter(`x\x15${start.command(Object.keys(programs)[0])} done`);
    return shown;
  }

  await waitFor(new RegExp(PROMPT));
  return {
    home,
    folder,
    enter,
    type,
    show,
    /** All that the last line put on the screen. */
    screen: () => screen,
    /** Closing the terminal hangs up the shell. */
    close: () => (child.kill(), closed),
  };
}

export type Terminal = Awaited<ReturnType<typeof openTerminal>>;

/** A spec in a terminal of its own. */
export function inShell(
  shell: Shell,
  title: string,
  setup: Partial<Setup>,
  check: (terminal: Terminal) => Promise<void>,
) {
  it(`${shell} ${title}`, async function () {
    need(this, shell, setup.executable);
    const terminal = await openTerminal(shell, { programs: { prog: program('prog') }, ...setup });
    try {
      await check(terminal);
    } finally {
      await terminal.close();
    }
  });
}
