// A real interactive shell on a pseudo-terminal, in which the specs press Tab.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cleanEnv, project } from '../../support/project.js';
import { scratch } from '../../support/scratch.js';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;
export type Shell = (typeof SHELLS)[number];

const PROMPT = 'ready>';
/** Only a spec that is failing waits this long. */
const PATIENCE = 20_000;
const PTY = 'import pty, sys; pty.spawn(sys.argv[1:])';

const quoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

/** How each shell starts with no settings but a prompt, and the line that loads a script. */
const STARTS = {
  bash: {
    words: ['bash', '--noprofile', '--rcfile', '.bashrc', '-i'],
    file: '.bashrc',
    text: `PS1='${PROMPT}'; stty cols 200 rows 50`,
    load: (name: string) => `source <(${quoted(name)} completion bash)`,
  },
  zsh: {
    words: ['zsh', '-d', '-i'],
    file: '.zshrc',
    text: `PS1='${PROMPT}'; stty cols 200 rows 50; bindkey -e; autoload -Uz compinit; compinit -u -D`,
    load: (name: string) => `source <(${quoted(name)} completion zsh)`,
  },
  fish: {
    words: ['fish', '--no-config', '-i', '-C', 'source .fishrc'],
    file: '.fishrc',
    text: `function fish_prompt; echo -n '${PROMPT}'; end; stty cols 200 rows 50; set fish_autosuggestion_enabled 0`,
    load: (name: string) => `${quoted(name)} completion fish | source`,
  },
};

/** Skips the suite where the shell is missing. Under CI that is a failure. */
export function need(context: Mocha.Context, shell: Shell) {
  const missing = [shell, 'python3'].filter((program) => spawnSync(program, ['--version']).error);
  if (missing.length === 0) return;
  if (process.env.CI === 'true') throw new Error(`install ${missing.join(' and ')} to run these specs`);
  console.warn(`\n  skipped: Tab in ${shell}, for want of ${missing.join(' and ')}`);
  context.skip();
}

export interface Setup {
  /** The JavaScript of each command, by its name. */
  programs: Record<string, string>;
  /** What the working folder holds. */
  files?: Record<string, string>;
  /** Replaces the lines that load the scripts. */
  load?: string;
}

/** Starts a shell. Its commands answer completion for real; any other call of them prints its words. */
export async function openTerminal(shell: Shell, { programs, files = {}, load }: Setup) {
  const home = project();
  const folder = scratch(files);
  mkdirSync(join(home, 'bin'));
  Object.entries(programs).forEach(([name, source], place) => {
    const script = join(home, `program-${place}.js`);
    const command = join(home, 'bin', name);
    writeFileSync(script, source);
    writeFileSync(
      command,
      `#!/bin/sh
case $1 in --argwright-complete) real=1 ;; completion) [ -t 1 ] || real=1 ;; esac
[ -z "$real" ] || exec ${quoted(process.execPath)} ${quoted(script)} "$@"
printf '<<'; printf '%s\\037' "$@"; printf '>>\\n'
`,
    );
    chmodSync(command, 0o755);
  });

  const start = STARTS[shell];
  const loading = load ?? Object.keys(programs).map(start.load).join('\n');
  writeFileSync(join(home, start.file), `${start.text}\n${loading}\ncd ${quoted(folder)}\n`);
  const env = cleanEnv({
    PATH: `${home}/bin:${process.env.PATH}`,
    HOME: home,
    ZDOTDIR: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    INPUTRC: '/dev/null',
    TERM: 'xterm',
    LC_ALL: 'C.UTF-8',
    // Reading certificates would take most of the time of each Tab.
    NODE_EXTRA_CA_CERTS: '',
  });
  const child = spawn('python3', ['-c', PTY, ...start.words], { cwd: home, env });
  const closed = once(child, 'close');
  let screen = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));

  async function waitFor(pattern: RegExp) {
    const signal = AbortSignal.timeout(PATIENCE);
    while (!pattern.test(screen)) {
      await once(child.stdout, 'data', { signal }).catch(() => {
        throw new Error(`${shell} never showed ${pattern}, only ${JSON.stringify(screen)}`);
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

  /** Types keys, waits until the screen shows a pattern, and abandons the line. */
  async function show(keys: string, pattern: RegExp) {
    screen = '';
    child.stdin.write(keys);
    await waitFor(pattern);
    const shown = screen;
    await enter(`x\x15${quoted(Object.keys(programs)[0])} done`);
    return shown;
  }

  await waitFor(new RegExp(PROMPT));
  return {
    home,
    folder,
    enter,
    show,
    /** All that the last line put on the screen. */
    screen: () => screen,
    /** Closing the terminal hangs up the shell. */
    close: () => (child.kill(), closed),
  };
}

export type Terminal = Awaited<ReturnType<typeof openTerminal>>;
