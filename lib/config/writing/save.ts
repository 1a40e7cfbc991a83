import {
  type AnyParser,
  type BaseSettings,
  type ConfigFormat,
  DefinitionError,
  type Issue,
  MOST_BYTES,
  ParseError,
  type Source,
  type TextFile,
  configMessages,
  decode,
  definitionOf,
  encode,
  errorCode,
  expandPath,
  isPlainObject,
  located,
  modelOf,
  readText,
  reasonOf,
  sayFrom,
} from '../../plugin.js';
import { isPackageFile, optionsOf } from '../options.js';
import { type Formats, ownFormatOf } from '../reading/formats/index.js';
import { codeOf, flaw, isFlaw, lineFinder } from '../reading/tree.js';
import { type Change, plainChanges, typedChanges } from './changes.js';
import { edited } from './edit.js';
import { destinationOf, replaceFile } from './replace-file.js';

/** What `saveConfig()` takes after the changes. */
export interface SaveOptions {
  /** With it, keys are checked, and found under their flags too; values are written by their types. */
  readonly parser?: AnyParser;
  /** The key that holds the settings in a file named `package.json`. Default: the parser's. */
  readonly packageKey?: string;
  /** As in `configFiles()`: `yaml` from `argwright/yaml`, in a program that is bundled. Default: the parser's. */
  readonly formats?: Readonly<Record<string, ConfigFormat>>;
  /** `false` keeps no `.bak` of the old file. */
  readonly backup?: boolean;
}

const EMPTY: TextFile = { ok: true, text: '', original: '', encoding: { name: 'UTF-8', hasMark: false } };

/**
 * Sets keys in a config file, which is made if need be, and keeps all else in it. An object in `changes`
 * is a section, and `undefined` removes a key. The file is replaced atomically. Rejects with a
 * `ParseError`, and leaves the file alone, where it cannot be read, written or edited without loss.
 */
export async function saveConfig(
  path: string,
  changes: object,
  { parser, packageKey: ownKey, formats: ownFormats, backup = true }: SaveOptions = {},
): Promise<void> {
  if (typeof path !== 'string' || path === '' || !isPlainObject(changes))
    throw new DefinitionError(
      "saveConfig() takes a path and an object, as in saveConfig('app.toml', { port: 80 })",
    );
  const model = parser && modelOf(definitionOf(parser));
  const settings = model?.settings ?? {};
  const { formats: parsersFormats, packageKey: parsersKey = settings.name } = model ? optionsOf(model) : {};
  const formats = { ...parsersFormats, ...ownFormats };
  const packageKey = ownKey ?? parsersKey;
  const asked = model ? await typedChanges(changes, model) : plainChanges(changes);
  const file = expandPath(path);
  if (isPackageFile(file) && !packageKey)
    throw new DefinitionError(
      "saveConfig() would change the package's own keys in package.json: set packageKey, or pass a parser with a name",
    );
  const placed = isPackageFile(file) ? asked.map((change) => within(packageKey!, change)) : asked;
  const holdsSecret = asked.some(({ isSecret, literal }) => isSecret && literal);

  // Nothing waits from here on, so two saves in one process cannot lose each other's keys.
  let old = EMPTY;
  try {
    if (ownFormatOf(file, formats)) throw flaw('save-own-format', -1);
    const destination = destinationOf(file);
    if (destination.stats && !destination.stats.isFile()) throw flaw('save-not-file', -1);
    const read = destination.stats ? readText(file) : EMPTY;
    if (!read.ok) {
      const { code, problem, line } = read;
      throw errorAbout(
        settings,
        file,
        code,
        sayFrom(configMessages, settings.messages, problem.id, problem.blanks),
        line,
      );
    }
    old = read;
    const bytes = newBytes(old, file, placed, formats);
    if (bytes) replaceFile(destination, bytes, backup, holdsSecret);
  } catch (thrown) {
    const isSystem = thrown instanceof Error && 'syscall' in thrown;
    const problem = isSystem ? flaw('save-failed', -1, { reason: errorCode(thrown) }) : thrown;
    if (!isFlaw(problem)) throw thrown;
    throw errorAbout(
      settings,
      file,
      codeOf(problem),
      reasonOf(problem, settings.messages),
      lineFinder(old.text)(problem.offset),
    );
  }
}

function within(key: string, change: Change): Change {
  const aliases = change.aliases.map((alias) => ({ ...alias, path: [key, ...alias.path] }));
  return { ...change, path: [key, ...change.path], aliases };
}

/** `undefined` if the file holds the changes already. */
function newBytes(
  { original, encoding }: TextFile,
  file: string,
  changes: readonly Change[],
  formats: Formats,
): Buffer | undefined {
  for (const isAscii of [false, true]) {
    const text = edited(original, file, changes, isAscii, formats);
    if (text === original) return undefined;
    const bytes = encode(text, encoding);
    if (bytes.length > MOST_BYTES) throw flaw('file-too-large', -1, { limit: MOST_BYTES / 2 ** 20 });
    const decoded = decode(bytes);
    if ('text' in decoded && decoded.text === text) return bytes;
  }
  throw flaw('save-lossy', -1);
}

function errorAbout(
  settings: BaseSettings,
  file: string,
  code: Issue['code'],
  problem: string,
  line?: number,
): ParseError {
  const source: Source = { kind: 'config', file, ...(line && { line }) };
  return new ParseError([{ code, message: located({ settings }, problem, source), source }]);
}
