// A value in a file --> the text that its argument's type will read.
import { type CompiledArg, type Text, type ValueType, echo, givesList, mayBeFalse } from '../../plugin.js';
import type { Found } from './bind.js';
import { plainText, takesList } from './plain-text.js';
import { type Entry, type Node, type Scalar, type Table, fileFault, isNull } from './tree.js';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** `[a, b]`, but not the pattern `[a-z]{1,2}[0-9]`, whose first bracket closes early. */
function isQuotedList(text: string): boolean {
  if (!text.startsWith('[') || !text.includes(',')) return false;
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(/[[\]]/g)) {
    depth += mark === '[' ? 1 : -1;
    if (depth === 0) return index === text.length - 1;
  }
  return false;
}

export function isJsonNumber(text: string): boolean {
  return JSON_NUMBER.test(text);
}

/** Throws a `FileFault` for a value that no words could stand for. */
export function textOf({ spelling: { arg, names }, value, name, offset }: Found): Text {
  const key = { key: echo(name) };
  const { type } = arg.declared;
  const isMany = takesList(arg);

  if (holdsCode(value)) throw fileFault('config-module-value', offset, key);
  if (value.kind === 'scalar' && mayBeFalse(arg)) {
    if (value.type === 'boolean' && /^false$/i.test(value.text)) return false;
    if (names === 'negation') return value.type === 'bare' || value.text;
  }

  const convert = (node: Node): Text => {
    if (node.kind === 'list') return node.items.map(type?.fromTable === 'json' ? jsonWord : convert);
    if (node.kind === 'table') {
      if (type?.fromTable === 'json') return jsonOf(node);
      const words = type && pairsOf(type, node);
      if (!words) throw fileFault('config-not-section', offset, key);
      return words.length === 1 && !isMany ? words[0]! : words;
    }
    if (node.type === 'null') throw fileFault('config-null-item', node.start, key);
    if (node.type === 'boolean' && /^false$/i.test(node.text) && hasOptionalText(arg))
      throw fileFault('config-false-value', offset, key);
    // Only `true` itself can stand for a flag without its value. YAML's `True` keeps its spelling.
    return node.type === 'boolean' && node.text === 'true' ? true : wordOf(node, !isText(arg));
  };
  const jsonWord = (node: Node): Text =>
    node.kind === 'list' || isNull(node) ? jsonOf(node) : convert(node);

  if (value.kind === 'list' && !isMany) {
    if (type?.fromTable === 'json') return jsonOf(value);
    if (value.text !== undefined && isText(arg)) return value.text;
  }
  if (value.kind !== 'scalar') return convert(value);
  if (value.type === 'bare') {
    if (
      arg.max === 0 ||
      (arg.declared.nargs === '?' && arg.declared.isOption) ||
      type?.primitive === 'boolean'
    )
      return true;
    if (arg.min === 0 && arg.shape === 'list') return [];
    throw fileFault('config-needs-value', offset, key);
  }
  if (value.type === 'string' && isQuotedList(value.text) && givesList(arg) && type?.fromTable !== 'json')
    throw fileFault('config-quoted-list', offset, key);
  return value.type === 'plain' && arg.max > 0 ? plainText(arg, value, offset, key) : convert(value);
}

function holdsCode(node: Node): boolean {
  if (node.kind === 'scalar') return node.type === 'code';
  return node.kind === 'list'
    ? node.items.some(holdsCode)
    : node.entries.some(({ value }) => holdsCode(value));
}

/** Whether `true` stands for the flag alone, and `false` could only become the text 'false'. */
function hasOptionalText({ declared: { nargs, isOption, type, choices } }: CompiledArg): boolean {
  const isAnyText = !type || type.primitive === 'string' || type.isPath === true;
  return nargs === '?' && isOption && isAnyText && !choices;
}

/** In a section whose keys are free, `my key=a` could have the key `my` or `my key`. */
function checkKeyIsWhole({ lacksEquals, text, start }: Scalar): void {
  if (lacksEquals && /=|:\s/.test(text)) throw fileFault('config-spaced-key', start);
}

/** Whether the argument may want a value letter for letter. */
function isText({ declared: { type, choices }, extras, max }: CompiledArg): boolean {
  if (extras.tuple) return !extras.tuple.every(isNumericType);
  if (type) return !isNumericType(type);
  return max > 0 && !(choices && typeof choices.values().next().value === 'number');
}

/** TOML's `1_000` is a number to a numeric type, and stays as written for any other. */
function wordOf({ type, text, start }: Scalar, isNumeric: boolean): string {
  if (type === 'mangled') throw fileFault('config-backslash', start);
  if (type === 'tagged') throw fileFault('config-tag', start);
  return type === 'number' && isNumeric ? text.replaceAll('_', '') : text;
}

/** The words for a section of `keyValue` pairs or of `subOptions`. */
function pairsOf(type: ValueType<unknown>, { entries }: Table): string[] | undefined {
  if (type.fromTable !== 'pairs' && type.fromTable !== 'list') return undefined;
  return entries.flatMap(({ path, value, start }) => {
    const name = path.join('.');
    if (value.kind !== 'scalar') throw fileFault('config-not-pair', start, { key: echo(name) });
    if (value.type === 'null') return [];
    checkKeyIsWhole(value);
    const text = wordOf(value, false);
    if (type.fromTable === 'list') {
      const isSwitch = value.type === 'boolean' || value.type === 'bare';
      return isSwitch
        ? type.format!({ [name]: /true/i.test(text) })
        : `${name}="${text.replaceAll('"', '""')}"`;
    }
    const separator = type.pairSeparator ?? '=';
    if (name.includes(separator) || value.type === 'bare')
      throw fileFault('config-not-pair', start, { key: echo(name) });
    return name + separator + text;
  });
}

function jsonOf(node: Node): string {
  if (node.kind === 'list') return `[${node.items.map(jsonOf).join(',')}]`;
  if (node.kind === 'table') return jsonOfEntries(node.entries);
  checkKeyIsWhole(node);
  if (node.type === 'plain' && node.text.startsWith('{')) throw fileFault('config-json-object', node.start);
  const text = wordOf(node, true);
  if (node.type === 'null') return 'null';
  if (node.type === 'boolean' || node.type === 'bare') return text.toLowerCase();
  if (node.type === 'plain' && (isJsonNumber(text) || text === 'null')) return text;
  return node.type === 'number' ? jsonNumber(text) : JSON.stringify(text);
}

/** Rewrites `0x10`, `+1` and `.5`. What JSON cannot hold, such as `inf`, is left for the type to refuse. */
function jsonNumber(text: string): string {
  if (isJsonNumber(text)) return text;
  if (/^(?:\+?\d+|0[box][\da-f]+)$/i.test(text)) return String(BigInt(text));
  return Number.isFinite(Number(text)) ? String(Number(text)) : text;
}

/** Dotted keys and sections of one name make one object. Any other repeat is left for the type to refuse. */
function jsonOfEntries(entries: readonly Entry[]): string {
  const members: [name: string, value: Node | Entry[]][] = [];
  const objects = new Map<string, Entry[]>();
  for (const { path, value, start } of entries) {
    const [name, ...rest] = path as [string, ...string[]];
    if (rest.length === 0 && value.kind !== 'table') {
      members.push([name, value]);
      continue;
    }
    if (!objects.has(name)) members.push([name, objects.set(name, []).get(name)!]);
    const inner = rest.length > 0 ? [{ path: rest, value, start }] : (value as Table).entries;
    for (const entry of inner) objects.get(name)!.push(entry);
  }
  const written = members.map(
    ([name, value]) =>
      `${JSON.stringify(name)}:${Array.isArray(value) ? jsonOfEntries(value) : jsonOf(value)}`,
  );
  return `{${written.join(',')}}`;
}

function isNumericType(type: ValueType<unknown>): boolean {
  return type.primitive === 'number' || type.primitive === 'bigint';
}
