// What `saveConfig` was asked to do, key by key.
import { DefinitionError, type Model, type Origin, type Spelling, isPlainObject } from '../../plugin.js';
import { DEEPEST } from '../reading/tree.js';
import { type Literal, literalOf } from './literal.js';

export interface Change {
  /** Where the key is written if the file lacks it. */
  readonly path: readonly string[];
  /** Missing to remove the key. */
  readonly literal: Literal | undefined;
  readonly isSecret?: boolean;
  /** The names as they were given, before they were cut at their dots. */
  readonly keys?: readonly string[];
  /** How many of its first names have no other spelling, and are not cut at their dots. */
  readonly fixed?: number;
  /** Whether the file has a value at `path`. In INI it may also have keys below it, which are not meant. */
  readonly isValue?: boolean | undefined;
  /** The level whose argument or command it sets. */
  readonly level?: Model;
  readonly typed?: Typed;
  /** The same change in each selected section where its option may stand, deepest first. The first that the file has is meant. */
  readonly overriding?: readonly Change[];
}

/** What a parser knows of a change to one of its arguments. */
interface Typed {
  readonly spelling: Spelling;
  /** The file, as a source of values. */
  readonly origin: Origin;
  /** What the literal loads as. */
  readonly loaded: unknown;
  /** Whether that is what the argument holds without the key. */
  readonly isDefault: boolean;
  /** Whether it is a default in a whole result, which a file without the key gives already. */
  readonly isImplied: boolean;
}

export type Changes = Readonly<Record<string, unknown>>;

export function mistake(path: readonly string[], problem: string): DefinitionError {
  return new DefinitionError(`saveConfig(): '${path.slice(0, 8).join('.')}' ${problem}`);
}

/** The changes by their names alone. An object is a section. */
export function plainChanges(changes: Changes, above: readonly string[] = []): Change[] {
  return Object.entries(changes).flatMap(([key, value]) => {
    const keys = above.concat(key);
    const path = keys.join('.').split('.');
    if (path.length > DEEPEST) throw mistake(path, `is nested deeper than ${DEEPEST}: flatten it`);
    return isPlainObject(value) ? plainChanges(value, keys) : { keys, ...plainChange(path, value) };
  });
}

export function plainChange(path: readonly string[], value: unknown): Change {
  const literal = value === undefined || value === null ? undefined : plainLiteral(path, value, path.length);
  return { path, literal };
}

export function plainLiteral(path: readonly string[], value: unknown, depth: number): Literal {
  if (Array.isArray(value) && depth < DEEPEST)
    return Array.from(value, (item) => plainLiteral(path, item, depth + 1));
  if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint')
    return literalOf(String(value), value);
  if (Number.isFinite(value)) return literalOf(Object.is(value, -0) ? '-0' : String(value), value);
  const text = value instanceof Date || value instanceof URL ? value.toJSON() : undefined;
  if (text) return literalOf(text, text);
  throw mistake(
    path,
    'holds a value that has no text: give a string, or pass the parser so that its type writes it',
  );
}

/** A change under the names that lead to a file's settings. */
export function within(section: readonly string[], change: Change): Change {
  if (section.length === 0) return change;
  const { path, keys, fixed = 0 } = change;
  const overriding = (change.overriding ?? []).map((each) => within(section, each));
  return {
    ...change,
    path: [...section, ...path],
    ...(keys && { keys: [...section, ...keys] }),
    fixed: section.length + fixed,
    overriding,
  };
}
