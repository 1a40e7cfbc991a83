import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles, type ConfigOptions, saveConfig, type SaveOptions } from '../../lib/config/index.js';
import { issueOf, prog } from '../support/parse.js';
import { asPlatform } from '../support/platform.js';
import type { Random } from '../support/random.js';
import { scratch } from '../support/scratch.js';

/** The path of a new file with this content. */
export const fileOf = (name: string, content: string | Uint8Array) =>
  join(scratch({ [name]: content }), name);

/** A parser with one argument of each common kind. */
export const app = (options: ConfigOptions = {}) =>
  prog()
    .use(configFiles(options))
    .addArgument('-n', '--name')
    .addArgument('-p', '--port')
    .type('int')
    .addArgument('--dry-run')
    .action('storeTrue')
    .addArgument('--tags')
    .nargs('+')
    .addArgument('--level')
    .configKey('log.level');

/** The values that a file gives, without those that it leaves alone. */
export function loaded(
  name: string,
  content: string | Uint8Array,
  parser: ReturnType<typeof app> | object = app(),
) {
  const result = (parser as ReturnType<typeof app>).tryParse(['--config', fileOf(name, content)], {
    env: {},
  });
  if (!result.ok) throw result.error;
  return Object.fromEntries(
    Object.entries(result.values).filter(([key]) => result.source(key as never).kind === 'config'),
  );
}

/** The one issue that a file gives, as `code name:line: message`. */
export function refusalOf(name: string, content: string | Uint8Array, parser: object = app()) {
  const file = fileOf(name, content);
  const { code, message } = issueOf(parser, ['--config', file]);
  return `${code} ${message.replace(file, name)}`;
}

/** The text of a file after a save. */
export async function saved(name: string, text: string, changes: object, options?: SaveOptions) {
  const file = fileOf(name, text);
  await saveConfig(file, changes, options);
  return readFileSync(file, 'utf8');
}

export const rejection = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.fail('it was saved'),
    (error) => error,
  );

/** What `action` gives in another working folder. */
export function inFolder<T>(folder: string, action: () => T): T {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return action();
  } finally {
    process.chdir(before);
  }
}

/** What `action` gives while the process says that it runs on Windows. */
export const asWindows = <T>(action: () => T) => asPlatform('win32', action);

const PIECES = [
  ...'ab1 \t\n\r\0\x7f\x85\xa0\u2028\ufeff\uffff\\"\'#;&=:,.[]{}*!|>%@`~$-é€語😀',
  ...[
    '//',
    'C:',
    'C:\\new',
    '\\\\nas',
    '..',
    'true',
    'null',
    '1.10',
    '"""',
    '\\u0041',
    ' #',
    'Ã©',
    '\r\n',
    '---',
    '1_0',
  ],
];

/** A string of the characters that some format treats specially. */
export const awkward = (random: Random) => random.list(0, 6, () => random.pick(PIECES)).join('');
