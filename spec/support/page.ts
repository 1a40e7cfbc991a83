// The programs and terminal sessions of a Markdown page.
// A block marked `file=NAME` is saved in the page's folder; `file=tool.ts` also becomes the command `tool`.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { cleanEnv, execute, project } from './project.js';
import { scratch } from './scratch.js';
import { needsPosix } from './tools.js';

export const FENCE = /^(`{3,})(\w*)(?: file=(\S+))?\n(.*?)^\1$/gms;
const COMMAND = /^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm;

export class Page {
  private readonly files: Record<string, string>;
  private readonly sessions: string[] = [];
  private readonly home: string;
  private folder: string | undefined;

  /** `files` are there besides those that the page shows. */
  constructor(name: string, text: string, files: Record<string, string> = {}) {
    this.home = basename(name, '.md');
    this.files = { ...files };
    [...text.matchAll(FENCE)].forEach(([, , language, file, block], place) => {
      if (file || language === 'ts') this.files[file ?? `snippet-${place}.ts`] = block;
      if (language === 'console') this.sessions.push(block);
    });
  }

  private get programs() {
    return Object.keys(this.files).filter((file) => file.endsWith('.ts'));
  }

  /** Writes the page's files, once, to a folder that a compiler's message can be traced from. */
  private stage() {
    if (this.folder) return this.folder;
    const files = Object.entries({ ...this.files, '.bin/.keep': '' });
    const root = project(Object.fromEntries(files.map(([file, text]) => [join(this.home, file), text])));
    const folder = join(root, this.home);
    for (const program of this.programs) {
      const script = join(folder, program.replace(/ts$/, 'js'));
      const command = join(folder, '.bin', basename(program, '.ts'));
      writeFileSync(script, transformSync(this.files[program], { loader: 'ts' }).code);
      writeFileSync(command, `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"\n`);
      chmodSync(command, 0o755);
    }
    return (this.folder = folder);
  }

  /** The paths of its TypeScript files. */
  sources() {
    return this.programs.map((program) => join(this.stage(), program));
  }

  /** The names by which its programs can be called. */
  get programNames() {
    return this.programs.map((program) => basename(program, '.ts'));
  }

  /** Each command of its sessions, with the output shown. */
  get commands() {
    const found = this.sessions.flatMap((session) => [...session.matchAll(COMMAND)]);
    return found.map(([, command, output]) => ({ command, output }));
  }

  /** Runs a script in bash, in the page's folder, which the output calls `~`. No program may get a warning of a slip. */
  run(script: string) {
    const cwd = this.stage();
    const env = cleanEnv({ PATH: `${cwd}/.bin:${process.env.PATH}`, HOME: cwd, XDG_CONFIG_HOME: '' });
    // In a file, no pipe or redirection of the script's can hide a warning.
    const log = join(scratch({ warnings: '' }), 'warnings');
    const options = { cwd, env: { ...env, NODE_REDIRECT_WARNINGS: log } };
    const { stdout } = execute('bash', ['-c', `exec 2>&1; ${script}`], options);
    const warnings = readFileSync(log, 'utf8');
    expect(warnings, script).to.not.include('ArgwrightWarning');
    return (warnings + stdout).replaceAll(cwd, '~');
  }

  /** Declares a spec for each command, which runs it in bash and expects the output shown. */
  replaySessions() {
    const run = (command: string) => this.run(command);
    for (const { command, output } of this.commands) {
      it(`replays: ${command}`, function () {
        needsPosix(this);
        expect(run(command)).to.equal(output);
      });
    }
  }
}
