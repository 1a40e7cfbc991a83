// Writing values. Strings are in double quotes, with the escapes that all four formats share.
import {
  type CompiledArg,
  type ValueType,
  choiceWord,
  isPlainObject,
  lazyPattern,
  mayBeFalse,
} from '../../plugin.js';
import { type Tree, isWindowsPath } from '../reading/tree.js';
import { isJsonNumber } from '../reading/values.js';

/** A word, or a list. A number or a boolean is written without quotes. */
export type Literal = { readonly word: string; readonly isQuoted: boolean } | readonly Literal[];

/** How the tool that owns a file wants it written. */
export interface Spelt {
  /** Whether a list has an indented line for each item, or a `key[] = item`. Missing if it has no lists. */
  readonly lists?: 'lines' | 'items';
  /** Matches a key that needs no quotes. */
  readonly bareName: RegExp;
  /** A string as it is to stand in the file. Nothing for double quotes with escapes. `key` names it in a fault. */
  spell(word: string, key: string): string | undefined;
}

export interface Style {
  readonly format: Tree['format'];
  /** Whether to escape all that is not ASCII, for a file whose encoding lacks some of it. */
  readonly isAscii?: boolean;
  /** Whether a simple string goes without quotes, as other readers of INI expect. */
  readonly isPlain?: boolean;
  /** Whether values are written by the file's habits, though not every value reads back so. */
  readonly isOwn?: boolean;
  /** Whether any string that can goes without quotes, which another tool would take for a part of it. */
  readonly isRaw?: boolean;
  readonly owner?: Spelt | undefined;
  /** Whether `=` has no spaces around it. */
  readonly isTight?: boolean;
  /** Set where the items of a list stand on indented lines. */
  readonly itemIndent?: string | undefined;
  /** The names that lead to the program's settings. */
  readonly section?: readonly string[];
}

const INVISIBLE = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/g;
const NOT_ASCII = /[^\0-~]/gu;
const SIMPLE = /* @__PURE__ */ lazyPattern('^(?!//|true$|false$)[\\p{L}\\d_./@+~-][\\p{L}\\d_./@+~:-]*$');
/** What INI would read as more than text: a quote, a list or a sign at the start, a comment, or a mark at the end. */
const NOT_RAW = /^(?:$|[\s"'[{}#;&=>]|\/\/|- |true$|false$)|[\s\\&"']$|\s(?:[#;]|\/\/)/;
/** What cannot be a line of a list. Reading the file back finds the rest, such as a comment. */
const NOT_ITEM = /^(?:$|[\s#;]|- )|[\s\\&]$/;
/** In a file of the program's own, a line is also refused that looks like another format's item, or taken for a key. */
const NOT_OWN_ITEM = /^["'[]|[,"'{]$|\s=/;
const UNPRINTABLE = /* @__PURE__ */ lazyPattern('[\\p{C}\\u2028\\u2029]');

/** Whether INI reads a string without quotes as it is. */
export function isRawText(word: string): boolean {
  return !NOT_RAW.test(word) && !UNPRINTABLE().test(word);
}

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
  if ((nargs === '?' && value === true) || (mayBeFalse(arg) && value === false)) return bare(value);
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

/** `key` names the value in a fault. */
export function writeLiteral(literal: Literal, style: Style, key = ''): string {
  if (isList(literal)) {
    const inner = style.isRaw ? { ...style, isRaw: false } : style;
    return `[${literal.map((item) => writeLiteral(item, inner, key)).join(', ')}]`;
  }
  const { word, isQuoted } = literal;
  if (!isQuoted) return word;
  if (style.owner)
    return (
      (style.isAscii && /[^\0-~]/.test(word) ? undefined : style.owner.spell(word, key)) ?? quote(word, style)
    );
  const isBare = (style.isPlain && SIMPLE().test(word)) || (style.isRaw && isRawText(word));
  return isBare && !style.isAscii ? word : quote(word, style);
}

/** A list as Python writes it, with each item on a line of its own, if all can stand so. */
export function writeItems(
  literal: Literal,
  indent: string,
  { isAscii, isRaw, owner }: Style,
): string | undefined {
  const fits = (item: Literal): boolean =>
    !isList(item) &&
    !NOT_ITEM.test(item.word) &&
    !UNPRINTABLE().test(item.word) &&
    (isRaw || !NOT_OWN_ITEM.test(item.word));
  if (!isList(literal) || !literal.every(fits) || (isAscii && !owner)) return undefined;
  return literal.map((item) => `\n${indent}${(item as { word: string }).word}`).join('');
}

/** INI leaves `[tool:pytest]` and the program's own section as other tools spell them. */
export function writeHeader(path: readonly string[], style: Style): string {
  const isBare = (name: string, place: number): boolean =>
    style.format === 'INI' &&
    (/^[\w-]+(?::[\w-]+)+$/.test(name) ||
      (name === style.section?.[place] && /^[\w*][^\n"'#;]*$/.test(name)));
  const names = path.map((name, place) => (isBare(name, place) ? name : writeName(name, style)));
  // Such a header is cut at its dots alone, so it can hold no name in quotes.
  return `[${names.some((name) => name[0] === '"') ? writePath(path, style) : names.join('.')}]`;
}

export function writeName(name: string, style: Style): string {
  // YAML 1.1 readers take `on` or `no` for a boolean.
  const isBare =
    style.format === 'YAML'
      ? /^(?!(?:on|off|y|n|yes|no|true|false|null)$)[a-z_][\w-]*$/i
      : (style.owner?.bareName ?? /^[\w-]+$/);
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
