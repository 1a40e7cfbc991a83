// Writing values. Strings are in double quotes, with the escapes that all four formats share.
import { type CompiledArg, type ValueType, choiceWord, isPlainObject } from '../../plugin.js';
import { type Tree, isWindowsPath } from '../reading/tree.js';
import { isJsonNumber } from '../reading/values.js';

/** A word, or a list. A number or a boolean is written without quotes. */
export type Literal = { readonly word: string; readonly isQuoted: boolean } | readonly Literal[];

export interface Style {
  readonly format: Tree['format'];
  /** Whether to escape all that is not ASCII, for a file whose encoding lacks some of it. */
  readonly isAscii?: boolean;
  /** Whether a simple string goes without quotes, as other readers of INI expect. */
  readonly isPlain?: boolean;
}

const INVISIBLE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;
const NOT_ASCII = /[^\0-~]/gu;
const SIMPLE = /^(?!\/\/|true$|false$)[\p{L}\d_./@+~-][\p{L}\d_./@+~:-]*$/u;

export function isList(literal: Literal): literal is readonly Literal[] {
  return Array.isArray(literal);
}

export function bare(value: boolean | number): Literal {
  return { word: String(value), isQuoted: false };
}

/** A word that gave this value, without quotes if every format would read it as such a value. */
export function literalOf(word: string, value: unknown): Literal {
  const isNumber = (typeof value === 'number' || typeof value === 'bigint') && isJsonNumber(word);
  return { word, isQuoted: !isNumber && !(typeof value === 'boolean' && word === String(value)) };
}

/** A typed value of an argument, in the words that its type gives. `depth` counts the lists around each word. */
export function literalFor(
  arg: CompiledArg,
  value: unknown,
  depth = listDepthOf(arg),
  type = arg.declared.type,
): Literal {
  if (depth > 0 && Array.isArray(value)) {
    const typeAt = (place: number): ValueType<unknown> | undefined =>
      (depth === 1 && arg.extras.tuple?.[place]) || type;
    return value.map((item, place) => literalFor(arg, item, depth - 1, typeAt(place)));
  }
  const { choices, nargs } = arg.declared;
  if (nargs === '?' && value === true) return bare(true);
  const word = (choices && !type ? choiceWord(choices, value) : undefined) ?? type?.format?.(value);
  return literalOf(word ?? textOf(value), value);
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON();
  return isPlainObject(value) ? JSON.stringify(value) : String(value);
}

function listDepthOf({ action, shape }: CompiledArg): number {
  if (action === 'extend' || action === 'appendConst') return 1;
  return Number(action === 'append') + Number(shape !== 'scalar');
}

export function writeLiteral(literal: Literal, style: Style): string {
  if (isList(literal)) return `[${literal.map((item) => writeLiteral(item, style)).join(', ')}]`;
  const { word, isQuoted } = literal;
  return !isQuoted || (style.isPlain && !style.isAscii && SIMPLE.test(word)) ? word : quote(word, style);
}

export function writeName(name: string, style: Style): string {
  // YAML 1.1 readers take `on` or `no` for a boolean.
  const isBare =
    style.format === 'YAML' ? /^(?!(?:on|off|y|n|yes|no|true|false|null)$)[a-z_][\w-]*$/i : /^[\w-]+$/;
  return style.format !== 'JSON' && isBare.test(name) ? name : quote(name, style);
}

export function writePath(path: readonly string[], style: Style): string {
  return path.map((name) => writeName(name, style)).join('.');
}

function quote(text: string, { format, isAscii }: Style): string {
  const escape = (char: string): string => {
    const hex = char.codePointAt(0)!.toString(16);
    if (char.length === 1) return `\\u${hex.padStart(4, '0')}`;
    return format === 'JSON' ? char.split('').map(escape).join('') : `\\U${hex.padStart(8, '0')}`;
  };
  const quoted = JSON.stringify(text).replace(isAscii ? NOT_ASCII : INVISIBLE, escape);
  // `C:` and a newline would be read back as a path whose backslash was not doubled.
  return isWindowsPath(quoted, 0)
    ? `"${escape(text[0]!)}${quote(text.slice(1), { format, isAscii }).slice(1)}`
    : quoted;
}
