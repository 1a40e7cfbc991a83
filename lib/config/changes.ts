// What `saveConfig` was asked to do, and every path at which a file may already hold those keys.
import { childOf, isLoaded, loadCommand } from '../define/commands.js';
import { levelsOf } from '../define/lookup.js';
import type { Model } from '../define/model.js';
import { DefinitionError } from '../report/errors.js';
import { isStructured } from './bind.js';
import { isPlainObject } from './formats/own.js';
import { COMMAND_KEY, SCHEMA_KEY, type Spelling, sectionOf, spellingsOf } from './keys.js';
import { type Literal, literalFor, literalOf } from './literal.js';
import { type Scope, commandOf, meaningsOf, scopeAt, scopeOf } from './scope.js';
import { DEEPEST } from './tree.js';

export interface Change {
  /** Where the key is written if the file lacks it. */
  readonly path: readonly string[];
  /** Missing to remove the key. */
  readonly literal: Literal | undefined;
  readonly aliases: readonly Alias[];
  /** Whether a section of that name is its old value. */
  readonly isStructured?: boolean;
}

/** A path that means the key of a change. */
export interface Alias {
  readonly path: readonly string[];
  /** Whether the new value would mean the same here. It would not under `no-color`. */
  readonly fits: boolean;
  /** Whether another argument has the same name in another case. */
  readonly isExact?: boolean;
}

type Changes = Readonly<Record<string, unknown>>;

function mistake(path: readonly string[], problem: string): DefinitionError {
  return new DefinitionError(`saveConfig(): '${path.slice(0, 8).join('.')}' ${problem}`);
}

/** The changes by their names alone. An object is a section. */
export function plainChanges(changes: Changes, above: readonly string[] = []): Change[] {
  return Object.entries(changes).flatMap(([key, value]) => {
    const path = [...above, ...key.split('.')];
    if (path.length > DEEPEST) throw mistake(path, `is nested deeper than ${DEEPEST}: flatten it`);
    return isPlainObject(value) ? plainChanges(value, path) : plainChange(path, value);
  });
}

function plainChange(path: readonly string[], value: unknown): Change {
  const literal = value === undefined || value === null ? undefined : plainLiteral(path, value, path.length);
  return { path, literal, aliases: [{ path, fits: true }] };
}

function plainLiteral(path: readonly string[], value: unknown, depth: number): Literal {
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

/** The changes as a parser names them. A command is built only if they reach into its section. */
export async function typedChanges(changes: Changes, root: Model): Promise<Change[]> {
  const found: Change[] = [];
  const scopes = new Map<Model, Scope>();
  const bySlot = new Map<Scope, Map<number, Spelling[]>>();

  const visit = async (level: Model, path: readonly string[], value: unknown): Promise<void> => {
    const top = scopes.get(level) ?? scopes.set(level, scopeOf(level)).get(level)!;
    const scope = scopeAt(top, path);
    const [spelling, other] = scope ? meaningsOf(scope, path) : [];
    const whole = [...sectionOf(level), ...path];
    if (other) throw mistake(whole, 'could be two arguments: spell it exactly');

    const isSection = scope !== undefined && (!spelling || scope.below.size + scope.commands.size > 0);
    if (isSection && isPlainObject(value)) {
      for (const [key, item] of Object.entries(value)) await visit(level, [...path, ...key.split('.')], item);
    } else if (spelling) {
      const slots = bySlot.get(top) ?? bySlot.set(top, spellingsBySlot(level)).get(top)!;
      found.push(typedChange(level, top, spelling, slots.get(spelling.arg.slot)!, value));
    } else if (scope?.selects || (whole.length === 1 && path[0] === SCHEMA_KEY)) {
      found.push(plainChange(scope ? [...sectionOf(level), COMMAND_KEY] : whole, value));
    } else {
      const length = path.findIndex((_, place) => scopeAt(top, path.slice(0, place + 1))?.commands.size) + 1;
      if (length === 0 || length === path.length)
        throw mistake(whole, 'is no key of this parser: check its spelling');
      const section = path.slice(0, length);
      const command = commandOf(scopeAt(top, section)!, section.join('.'))!;
      if (!isLoaded(command)) await loadCommand(command);
      await visit(childOf(level, command), path.slice(length), value);
    }
  };
  await visit(root, [], changes);
  return found;
}

function spellingsBySlot(level: Model): Map<number, Spelling[]> {
  const slots = new Map<number, Spelling[]>();
  for (const spelling of levelsOf(level).flatMap(spellingsOf)) {
    const { slot } = spelling.arg;
    if (slots.has(slot)) slots.get(slot)!.push(spelling);
    else slots.set(slot, [spelling]);
  }
  return slots;
}

function typedChange(
  level: Model,
  top: Scope,
  spelling: Spelling,
  rivals: readonly Spelling[],
  value: unknown,
): Change {
  const { arg } = spelling;
  // To an option without a value, a key, a flag and a negation mean different things.
  const fits = (other: Spelling): boolean =>
    other.arg === arg &&
    (other.names === spelling.names ||
      (other.names !== 'negation' &&
        spelling.names !== 'negation' &&
        (arg.max > 0 || arg.action === 'storeTrue' || arg.action === 'count')));
  const aliases = rivals.flatMap((other) => {
    const scope = scopeAt(top, other.path);
    if (!scope || meaningsOf(scope, other.path)[0]?.arg.slot !== arg.slot) return [];
    const isExact = scope.spellings.some((each) => each.arg.slot !== arg.slot);
    return sectionsOf(level).map((section) => ({
      path: [...section, ...other.path],
      fits: fits(other),
      isExact,
    }));
  });

  const path = [...sectionOf(level).flatMap((name) => name.split('.')), ...spelling.path];
  const isTyped =
    arg.spec.type?.format !== undefined || arg.spec.choices !== undefined || arg.extras.tuple !== undefined;
  const isRemoval = value === undefined || value === null;
  // A string is taken to be a word already, as `90s` is for a duration.
  const isWord = typeof value === 'string' && !isStructured(arg);
  const literal = isRemoval || isWord || !isTyped ? plainChange(path, value).literal : literalFor(arg, value);
  return { path, literal, aliases, isStructured: isStructured(arg) };
}

/** The paths of a level's section, by each name and alias of its commands. */
function sectionsOf({ parent, definition }: Model): string[][] {
  if (!parent) return [[]];
  const names = [...parent.definition.commands!].filter(([, command]) => command.built === definition);
  return sectionsOf(parent).flatMap((section) => names.map(([name]) => [...section, ...name.split('.')]));
}
