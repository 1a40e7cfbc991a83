import {
  DefinitionError,
  type Source,
  builtin,
  homeFolder,
  isWindows,
  faultError,
  typeMessages,
} from '../plugin.js';
import { type Expansion, expandWords } from './expand-words.js';
import type { FullType } from './full-type.js';
import { isPattern, matchingFiles } from './matching-files.js';
import { checkOptions } from './options.js';
import { kindOfPath } from './path-kind.js';
import { labelled } from './wording.js';

/** What `directory()` takes. */
export interface PathOptions {
  /** Refuse a path that leads to nothing. */
  readonly mustExist?: boolean;
  /** Refuse a path that is taken, so that nothing is overwritten. */
  readonly mustNotExist?: boolean;
  /** With `'config'`, a relative path in a config file starts at that file's folder, and is made absolute. */
  readonly relativeTo?: 'config';
}

/** What `file()` takes. */
export interface FileOptions extends PathOptions {
  /** Let `-`, for standard input or output, pass every check. */
  readonly allowDash?: boolean;
  /** For a list: on Windows, where no shell does it, expand `*` and `?` to the files that match. */
  readonly glob?: boolean;
}

const PATH_OPTIONS = { mustExist: 'boolean', mustNotExist: 'boolean', relativeTo: 'string' } as const;

/** The path of a file, as it was typed but for a leading `~/`. It need not exist, but it cannot be a directory. */
export function file(options: FileOptions = {}): FullType<string> {
  checkOptions('file', options, { ...PATH_OPTIONS, allowDash: 'boolean', glob: 'boolean' });
  return pathType('file', options);
}

/** The path of a directory, as it was typed but for a leading `~/`. It need not exist, but it cannot be a file. */
export function directory(options: PathOptions = {}): FullType<string> {
  checkOptions('directory', options, PATH_OPTIONS);
  return pathType('directory', options);
}

function pathType(
  name: 'file' | 'directory',
  { mustExist, mustNotExist, allowDash, relativeTo, glob }: FileOptions,
): FullType<string> {
  if (mustExist && mustNotExist)
    throw new DefinitionError(`${name}() allows nothing: remove mustExist or mustNotExist`);
  if (glob && mustNotExist)
    throw new DefinitionError('file(): a pattern matches only what exists: remove glob or mustNotExist');
  if (relativeTo !== undefined && relativeTo !== 'config')
    throw new DefinitionError(`${name}(): relativeTo takes 'config'`);

  const parseIn = (folder: string | undefined, word: string): string => {
    if (word === '' || word.includes('\0')) throw faultError(typeMessages, 'not-path');
    if (word === '-' && allowDash) return word;
    if (name === 'file' && (word.endsWith('/') || (word.endsWith('\\') && isWindows())))
      throw faultError(typeMessages, 'not-file');

    const path = inHome(word, folder) ?? startingAt(folder, word);
    // A parse has expanded its patterns by now. `toArgv` must not write one, because it would not read back.
    if (glob && isWindows() && isPattern(path)) throw faultError(typeMessages, 'not-path');
    const kind = kindOfPath(path);
    if (typeof kind === 'object') {
      if (mustExist || mustNotExist) throw faultError(typeMessages, 'path-unreachable', kind);
    } else if (mustNotExist && kind !== 'missing') {
      throw faultError(typeMessages, 'path-exists');
    } else if (kind === 'missing' || kind === 'broken-link') {
      if (mustExist) throw faultError(typeMessages, `no-such-${name}`);
    } else if (kind !== name) {
      throw faultError(typeMessages, `not-${name}`);
    }
    return path;
  };
  const matches: Expansion = (word, source) => {
    const folder = relativeTo && folderOf(source);
    const path = inHome(word, folder) ?? startingAt(folder, word);
    return !word.includes('\0') && isPattern(path) ? matchingFiles(path) : undefined;
  };
  return {
    name,
    ...labelled((word) => ({ placeholder: word(`value-${name}`) })),
    note: '',
    complete: name,
    isPath: true,
    format: (path) => path,
    parse: (word) => parseIn(undefined, word),
    ...(relativeTo && { '~parseFrom': (word: string, source: Source) => parseIn(folderOf(source), word) }),
    ...(glob && { '~expand': (occurrence, faults) => expandWords(occurrence, faults, matches) }),
  };
}

/** The folder of the config file that gave a word. A pipe has none. */
function folderOf({ kind, file }: Source): string | undefined {
  const isPipe = /^\/(?:dev\/(?:stdin$|fd\/)|proc\/\w+\/fd\/)|^\\\\\.\\pipe\\/.test(file ?? '');
  return kind === 'config' && file !== undefined && !isPipe ? builtin('path').dirname(file) : undefined;
}

function startingAt(folder: string | undefined, word: string): string {
  return folder === undefined || builtin('path').isAbsolute(word)
    ? word
    : builtin('path').resolve(folder, word);
}

/** No shell expands the `~` of `--out=~/a`, of a variable or of a config file, and none on Windows. */
function inHome(word: string, folder: string | undefined): string | undefined {
  const hasTilde = word === '~' || word.startsWith('~/') || (word.startsWith('~\\') && isWindows());
  const home = hasTilde && kindOfPath(startingAt(folder, '~')) !== 'directory' && homeFolder();
  if (!home) return undefined;
  return word === '~' ? home : home.replace(/[\\/]$/, '') + word.slice(1);
}
