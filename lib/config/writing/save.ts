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
  formatFailure,
  isPlainObject,
  located,
  modelOf,
  readText,
  reasonOf,
  sayFrom,
  screenOf,
} from '../../plugin.js';
import { isEnvFile, isModuleFile, isNpmFile, isPackageFile } from '../file-names.js';
import { expandPath } from '../finding/paths.js';
import { type ConfigOptions, checkOptions, extendsKeyOf, optionsOf, packageKeyOf } from '../options.js';
import { ownFormatOf } from '../reading/formats/index.js';
import { guideFor } from '../reading/guide.js';
import { isSharedFile, sectionIn } from '../reading/section.js';
import { codeOf, fileFault, isFileFault, lineFinder } from '../reading/tree.js';
import { versionOf } from './apply.js';
import { holdsSecret } from './backup.js';
import { plainChanges, within } from './changes.js';
import { type Edit, edited, guideOf } from './edit.js';
import { encode } from './encode.js';
import { editedVariables, holdsVariables, variableChanges } from './env-file.js';
import { isAwaited, withLock } from './lock.js';
import { forNpm, namedAsFlag, ownerOf } from './owners.js';
import {
  type Destination,
  type Replacement,
  destinationOf,
  makeFolders,
  replaceFile,
} from './replace-file.js';
import { typedChanges } from './typed-changes.js';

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
  /** Whether to keep a `.bak` of the old file. Default: yes, but not of `.env`, `.npmrc` or a file that holds a secret. */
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
  { parser, packageKey: ownKey, formats: ownFormats, section: ownSection, backup }: SaveOptions = {},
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
  const hasVariables = holdsVariables(file, model);
  const packageKey = ownKey ?? packageKeyOf(options, settings.name);
  const section = hasVariables ? [] : sectionIn(file, ownSection ?? options.section, packageKey);
  const extendsKey = extendsKeyOf(options);
  const { discover, beside, search = [] } = options;
  const mayOverride = Boolean(
    discover || beside || extendsKey || search.length > 1 || search[0]?.includes('*'),
  );
  const origin = { rank: 0, source: { kind: 'config', file } } as const;
  const typed =
    model && !hasVariables
      ? await typedChanges(changes, model, { origin, extendsKey, mayOverride })
      : undefined;
  const asked = typed?.changes ?? (model ? variableChanges(changes, model) : plainChanges(changes));
  const spelt = ownerOf(file) ? asked.map(namedAsFlag) : asked;
  const placed = spelt.map((change) => within(section, isNpmFile(file) ? forNpm(change) : change));
  const isPrivate = placed.some(({ isSecret, literal }) => isSecret && literal);
  if (isPackageFile(file) && !section[0])
    throw new DefinitionError(
      "saveConfig() would change the package's own keys in package.json: set packageKey, or pass a parser with a name",
    );
  const isShared = isSharedFile(file, section, options) || isEnvFile(file);
  const guide = typed ? guideFor(typed.levels, { section, isShared, extendsKey }) : guideOf(placed, isShared);
  const target = { file, formats, guide, section, hasParser: typed !== undefined, owner: ownerOf(file) };

  /** `undefined` if the file holds the changes already. */
  const replacementOf = (read: TextFile): Replacement | undefined => {
    // Some tools keep JSON in a `.env` file.
    const version = hasVariables && !/^\s*\{/.test(read.text) ? undefined : versionOf(read.original, target);
    const edit = encoded(read, hasVariables || target.owner !== undefined, (isAscii) =>
      version
        ? edited(version, placed, { ...target, isAscii })
        : editedVariables(read.original, placed, isAscii),
    );
    if (!edit) return undefined;
    const isSensitive = !version || isEnvFile(file) || isNpmFile(file);
    const isKept = backup ?? !(isSensitive || (typed && holdsSecret(version, model!, section)));
    return { bytes: edit.bytes, isPrivate, backup: isKept ? 'keep' : edit.dropsSecret ? 'erase' : 'none' };
  };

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
    plan ??= { replacement: replacementOf(read) };
    return [destination, plan.replacement];
  };

  try {
    if (ownFormatOf(file, formats)) throw fileFault('save-own-format', -1);
    if (isModuleFile(file)) throw fileFault('save-not-settings', -1);
    // The first edit is made without the lock, so that a save that changes nothing needs no right to write.
    const [{ path: real }, replacement] = prepare();
    const absolute = builtin('path').resolve(real);
    if (!replacement && !isAwaited(absolute)) return;
    // The XDG specification wants a new folder there to be private.
    const userFolder = expandPath('$XDG_CONFIG_HOME/');
    makeFolders(
      absolute,
      isPrivate || (userFolder !== undefined && builtin('path').resolve(file).startsWith(userFolder)),
    );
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

/** An edit in the file's encoding, with escapes if that lacks some of it. Nothing if it changes nothing. */
function encoded(
  { original, encoding }: TextFile,
  hasOwner: boolean,
  edit: (isAscii: boolean) => Edit,
): (Edit & { bytes: Buffer }) | undefined {
  // An owner reads its file as UTF-8.
  for (const isAscii of hasOwner && encoding.name === 'Windows-1252' ? [true] : [false, true]) {
    const made = edit(isAscii);
    if (made.text === original) return undefined;
    const bytes = encode(made.text, encoding);
    if (bytes.length > MOST_BYTES) throw fileFault('file-too-large', -1, { limit: MOST_BYTES / 2 ** 20 });
    const decoded = decode(bytes);
    if ('text' in decoded && decoded.text === made.text) return { ...made, bytes };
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
  const message = located({ settings }, problem, source);
  return new ParseError([{ code, message, source }], () =>
    formatFailure(settings, screenOf(settings, 'stderr'), message),
  );
}
