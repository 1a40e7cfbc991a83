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
  builtin,
  configMessages,
  decode,
  definitionOf,
  errorCode,
  isPlainObject,
  located,
  modelOf,
  readText,
  reasonOf,
  sayFrom,
} from '../../plugin.js';
import { isEnvFile, isModuleFile, isPackageFile } from '../file-names.js';
import { expandPath } from '../finding/paths.js';
import { type ConfigOptions, checkOptions, extendsKeyOf, optionsOf, packageKeyOf } from '../options.js';
import { ownFormatOf } from '../reading/formats/index.js';
import { guideFor } from '../reading/guide.js';
import { isSharedFile, sectionIn } from '../reading/section.js';
import { codeOf, fileFault, isFileFault, lineFinder } from '../reading/tree.js';
import type { Target } from './apply.js';
import { type Change, plainChanges, within } from './changes.js';
import { edited, guideOf } from './edit.js';
import { encode } from './encode.js';
import { isAwaited, withLock } from './lock.js';
import { type Destination, type Replacement, destinationOf, replaceFile } from './replace-file.js';
import { typedChanges } from './typed-changes.js';
import { holdsVariables, variableChanges } from './variables.js';

/** What `saveConfig()` takes after the changes. */
export interface SaveOptions {
  /** With it, keys are checked, and found under their flags too; values are written by their types. */
  readonly parser?: AnyParser;
  /** The key that holds the settings in a file named `package.json`. Default: the parser's. */
  readonly packageKey?: string;
  /** As in `configFiles()`: where a shared file holds the settings. Default: the parser's. */
  readonly section?: ConfigOptions['section'];
  /** As in `configFiles()`: `yaml` from `argwright/yaml`, in a program that is bundled. Default: the parser's. */
  readonly formats?: Readonly<Record<string, ConfigFormat>>;
  /** `false` keeps no `.bak` of the old file. */
  readonly backup?: boolean;
}

const EMPTY: TextFile = { ok: true, text: '', original: '', encoding: { name: 'UTF-8', hasMark: false } };

/**
 * Sets keys in a config file, which is made if need be, and keeps all else in it. An object in `changes`
 * is a section, and `undefined` removes a key. The file is replaced atomically, one save at a time. Rejects with a
 * `ParseError`, and leaves the file alone, where it cannot be read, written or edited without loss.
 */
export async function saveConfig(
  path: string,
  changes: object,
  { parser, packageKey: ownKey, formats: ownFormats, section: ownSection, backup = true }: SaveOptions = {},
): Promise<void> {
  if (typeof path !== 'string' || path === '' || !isPlainObject(changes))
    throw new DefinitionError(
      "saveConfig() takes a path and an object, as in saveConfig('app.toml', { port: 80 })",
    );
  const model = parser && modelOf(definitionOf(parser));
  const settings = model?.settings ?? {};
  const options = model ? optionsOf(model) : {};
  checkOptions({ section: ownSection }, 'saveConfig');
  const formats = { ...options.formats, ...ownFormats };
  const file = expandPath(path);
  if (file === undefined)
    throw errorAbout(settings, path, 'bad-file', reasonOf(fileFault('save-unset', -1), settings.messages));
  const variables = model && holdsVariables(file, model) ? variableChanges(changes, model) : undefined;
  const packageKey = ownKey ?? packageKeyOf(options, settings.name);
  const section = variables ? [] : sectionIn(file, ownSection ?? options.section, packageKey);
  const extendsKey = extendsKeyOf(options);
  const { discover, beside, search = [] } = options;
  const mayOverride = Boolean(
    discover || beside || extendsKey || search.length > 1 || search[0]?.includes('*'),
  );
  const origin = { rank: 0, source: { kind: 'config', file } } as const;
  const typed =
    model && !variables ? await typedChanges(changes, model, { origin, extendsKey, mayOverride }) : undefined;
  const placed = (typed?.changes ?? variables ?? plainChanges(changes)).map((change) =>
    within(section, change),
  );
  if (isPackageFile(file) && !section[0])
    throw new DefinitionError(
      "saveConfig() would change the package's own keys in package.json: set packageKey, or pass a parser with a name",
    );
  const isShared = isSharedFile(file, section, options) || isEnvFile(file);
  const guide = typed ? guideFor(typed.levels, { section, isShared, extendsKey }) : guideOf(placed, isShared);
  const target = { file, formats, guide, section, hasParser: typed !== undefined };

  let old = EMPTY;
  let plan: { readonly replacement: Replacement | undefined } | undefined;
  /** Reads the file, and edits it unless it is as it was the last time. */
  const prepare = (): [Destination, Replacement | undefined] => {
    const destination = destinationOf(file);
    if (destination.stats && !destination.stats.isFile()) throw fileFault('save-not-file', -1);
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
    if (read.original !== old.original || read.encoding.name !== old.encoding.name) plan = undefined;
    old = read;
    plan ??= { replacement: replacementOf(read, placed, target, backup) };
    return [destination, plan.replacement];
  };

  try {
    if (ownFormatOf(file, formats)) throw fileFault('save-own-format', -1);
    if (isModuleFile(file)) throw fileFault('save-not-settings', -1);
    // The first edit is made without the lock, so that a save that changes nothing needs no right to write.
    const [{ path: real }, replacement] = prepare();
    const absolute = builtin('path').resolve(real);
    if (!replacement && !isAwaited(absolute)) return;
    builtin('fs').mkdirSync(builtin('path').dirname(absolute), { recursive: true });
    await withLock(absolute, (lock) => {
      const [destination, latest] = prepare();
      return !latest || replaceFile(destination, latest, lock);
    });
  } catch (thrown) {
    const isSystem = thrown instanceof Error && 'syscall' in thrown;
    const problem = isSystem ? fileFault('save-failed', -1, { reason: errorCode(thrown) }) : thrown;
    if (!isFileFault(problem)) throw thrown;
    throw errorAbout(
      settings,
      file,
      codeOf(problem),
      reasonOf(problem, settings.messages),
      lineFinder(old.text)(problem.offset),
    );
  }
}

/** `undefined` if the file holds the changes already. */
function replacementOf(
  { original, encoding }: TextFile,
  changes: readonly Change[],
  target: Omit<Target, 'isAscii'>,
  keepsBackup: boolean,
): Replacement | undefined {
  const isPrivate = changes.some(({ isSecret, literal }) => isSecret && literal);
  for (const isAscii of [false, true]) {
    const { text, dropsSecret } = edited(original, changes, { ...target, isAscii });
    if (text === original) return undefined;
    const bytes = encode(text, encoding);
    if (bytes.length > MOST_BYTES) throw fileFault('file-too-large', -1, { limit: MOST_BYTES / 2 ** 20 });
    const decoded = decode(bytes);
    if ('text' in decoded && decoded.text === text)
      return { bytes, isPrivate, backup: dropsSecret ? 'erase' : keepsBackup ? 'keep' : 'none' };
  }
  throw fileFault('save-lossy', -1);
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
