import { DefinitionError, refusal, typeMessages } from '../plugin.js';
import type { FullType } from './full-type.js';
import { checkOptions } from './options.js';
import { kindOfPath } from './path-kind.js';

/** What `directory()` takes. */
export interface PathOptions {
  /** Refuse a path that leads to nothing. */
  readonly mustExist?: boolean;
  /** Refuse a path that is taken, so that nothing is overwritten. */
  readonly mustNotExist?: boolean;
}

/** What `file()` takes. */
export interface FileOptions extends PathOptions {
  /** Let `-`, for standard input or output, pass every check. */
  readonly allowDash?: boolean;
}

const PATH_OPTIONS = { mustExist: 'boolean', mustNotExist: 'boolean' } as const;

/** The path of a file, as it was typed. It need not exist, but it cannot be a directory. */
export function file(options: FileOptions = {}): FullType<string> {
  checkOptions('file', options, { ...PATH_OPTIONS, allowDash: 'boolean' });
  return pathType('file', 'FILE', options);
}

/** The path of a directory, as it was typed. It need not exist, but it cannot be a file. */
export function directory(options: PathOptions = {}): FullType<string> {
  checkOptions('directory', options, PATH_OPTIONS);
  return pathType('directory', 'DIR', options);
}

function pathType(
  name: 'file' | 'directory',
  placeholder: string,
  { mustExist, mustNotExist, allowDash }: FileOptions,
): FullType<string> {
  if (mustExist && mustNotExist)
    throw new DefinitionError(`${name}() allows nothing: remove mustExist or mustNotExist`);
  return {
    name,
    placeholder,
    note: '',
    complete: name,
    format: (path) => path,
    parse(word) {
      if (word === '' || word.includes('\0')) throw refusal(typeMessages, 'not-path');
      if (word === '-' && allowDash) return word;
      if (name === 'file' && word.endsWith('/')) throw refusal(typeMessages, 'not-file');

      const kind = kindOfPath(word);
      if (typeof kind === 'object') {
        if (mustExist || mustNotExist) throw refusal(typeMessages, 'path-unreachable', kind);
      } else if (mustNotExist && kind !== 'missing') {
        throw refusal(typeMessages, 'path-exists');
      } else if (kind === 'missing' || kind === 'broken-link') {
        if (mustExist) throw refusal(typeMessages, `no-such-${name}`);
      } else if (kind !== name) {
        throw refusal(typeMessages, `not-${name}`);
      }
      return word;
    },
  };
}
