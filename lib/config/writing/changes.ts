// What `saveConfig` was asked to do, and every path at which a file may already hold those keys.
import {
  COMMAND_KEY,
  DefinitionError,
  type Loaded,
  type Model,
  SCHEMA_KEY,
  type Spelling,
  argByKey,
  canonicalSpelling,
  childOf,
  defaultValue,
  findCommand,
  isLoaded,
  isPlainObject,
  isSameFor,
  keySpellings,
  levelsOf,
  loadCommand,
  sectionOf,
} from '../../plugin.js';
import { isStructured } from '../reading/bind.js';
import { type Scope, commandOf, meaningsOf, scopeAt, scopeOf } from '../reading/scope.js';
import { DEEPEST } from '../reading/tree.js';
import { type Literal, literalFor, literalOf } from './literal.js';
import { readBack, standsFor } from './read-back.js';

export interface Change {
  /** Where the key is written if the file lacks it. */
  readonly path: readonly string[];
  /** Missing to remove the key. */
  readonly literal: Literal | undefined;
  readonly aliases: readonly Alias[];
  /** Whether a section of that name is its old value. */
  readonly isStructured?: boolean;
  readonly isSecret?: boolean;
}

/** A path that means the key of a change. */
export interface Alias {
  readonly path: readonly string[];
  /** Whether the new value would mean the same here. It would not under `no-color`. */
  readonly fits: boolean;
  /** Whether the same name means something else in another spelling. */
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
  const known = new Map<Model, { top: Scope; slots: Map<number, Spelling[]> }>();

  const visit = async (level: Model, path: readonly string[], value: unknown): Promise<void> => {
    if (!known.has(level)) known.set(level, { top: scopeOf(level), slots: spellingsBySlot(level) });
    const { top, slots } = known.get(level)!;
    const scope = scopeAt(top, path);
    const [spelling, other] = scope ? meaningsOf(scope, path) : [byResultKey(level, path.join('.'))];
    const whole = [...sectionOf(level), ...path];
    if (other) throw mistake(whole, 'could be two arguments: spell it exactly');

    const isSection = scope !== undefined && (!spelling || scope.below.size + scope.commands.size > 0);
    if (isSection && isPlainObject(value)) {
      for (const [key, item] of Object.entries(value)) await visit(level, [...path, ...key.split('.')], item);
    } else if (spelling) {
      // The result's key holds the value, though a `configKey` such as `no-cache` holds its opposite.
      const { arg, names } = spelling;
      const isOpposite = names === 'flag' && arg.action === 'storeFalse' && path.join('.') === arg.key;
      const written = isOpposite && typeof value === 'boolean' ? !value : value;
      found.push(typedChange(level, top, spelling, slots.get(arg.slot)!, written));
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
  const levels = levelsOf(await selectedBy(changes, root));
  for (const [key, value] of Object.entries(changes)) {
    // A result holds the keys of its command beside the program's.
    const isSection = isPlainObject(value) && root.definition.commands?.has(key);
    const arg = isSection || levels.length === 1 ? undefined : argByKey(levels.at(-1)!, key);
    await visit(arg ? levels.find(({ slots }) => arg.slot < slots.length)! : root, key.split('.'), value);
  }
  return found;
}

/** The level that the key `command` names. */
async function selectedBy({ [COMMAND_KEY]: words }: Changes, root: Model): Promise<Model> {
  if (!root.definition.commands || typeof words !== 'string') return root;
  let level = root;
  for (const word of words.match(/\S+/g) ?? []) {
    const command = findCommand(level, word);
    if (!command) throw mistake([COMMAND_KEY], 'names no command of this parser: check its spelling');
    await loadCommand(command);
    level = childOf(level, command);
  }
  return level;
}

/** An argument with a `configKey` can be changed by its key in the result, too. */
function byResultKey(level: Model, key: string): Spelling | undefined {
  const arg = argByKey(level, key);
  const isOwn = arg !== undefined && arg.slot >= (level.parent?.slots.length ?? 0);
  return isOwn ? canonicalSpelling(arg) : undefined;
}

function spellingsBySlot(level: Model): Map<number, Spelling[]> {
  const slots = new Map<number, Spelling[]>();
  for (const spelling of levelsOf(level).flatMap(keySpellings)) {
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
  const aliases = rivals.flatMap((other) => {
    const scope = scopeAt(top, other.path);
    if (!scope || meaningsOf(scope, other.path)[0]?.arg.slot !== arg.slot) return [];
    const isExact = scope.spellings.some(
      (each) => each.arg.slot !== arg.slot || (other.names === 'key' && !meansTheSame(other, each)),
    );
    return sectionsOf(level).map((section) => ({
      path: [...section, ...other.path],
      fits: meansTheSame(spelling, other),
      isExact,
    }));
  });

  const path = [...sectionOf(level).flatMap((name) => name.split('.')), ...spelling.path];
  const literal = typedLiteral(level, spelling, path, value);
  const isSecret = rivals.some((each) => each.arg.extras.secret);
  return { path, literal, aliases, isStructured: isStructured(arg), isSecret };
}

/** The first way to write a value that loads back as that value. */
function typedLiteral(
  level: Model,
  spelling: Spelling,
  path: readonly string[],
  value: unknown,
): Literal | undefined {
  if (value === undefined || value === null) return undefined;
  const { arg, names } = spelling;
  const trial = (write: () => Literal): { literal: Literal; loaded: Loaded }[] => {
    let literal: Literal;
    try {
      literal = write();
    } catch {
      // A type's `format` may throw anything for a value that is not its own.
      return [];
    }
    return [{ literal, loaded: readBack(level, spelling, literal) }];
  };
  // Under a flag's name, a value says whether the flag is given.
  const isGiven = names !== 'key' && arg.max === 0;
  const first = (trials: ReturnType<typeof trial>, fits: typeof standsFor): Literal | undefined =>
    trials.find(({ loaded }) => 'value' in loaded && (isGiven || fits(arg, value, loaded.value)))?.literal;

  const plain = (): ReturnType<typeof trial> => trial(() => plainLiteral(path, value, path.length));
  const isWord = typeof value === 'string' && !isStructured(arg);
  const typed = (): ReturnType<typeof trial> => trial(() => literalFor(arg, value));
  const usual = isWord ? plain() : typed();
  const exact = first(usual, isSameFor);
  if (exact) return exact;
  const other = isWord ? typed() : plain();
  const words = isWord ? usual : other;
  // A string that its type reads as something else is a word already, and is kept as it is.
  const literal = first(other, isSameFor) ?? first(words, standsFor);
  // A default need not be of its argument's type. It is what no key at all loads as.
  if (literal || isSameFor(arg, value, defaultValue(level.slots[arg.slot]!))) return literal;

  const loaded = usual[0]?.loaded;
  if (loaded && 'problem' in loaded) throw mistake(path, `would not load again: ${loaded.problem}`);
  const remedy =
    typeof arg.action === 'function' ? 'a custom action cannot be run backwards' : 'give its type a format()';
  throw mistake(path, `holds a value that would not load back the same: ${remedy}, or save the word for it`);
}

/** To an option without a value, its key, its flag and its negation may mean different things. */
function meansTheSame({ arg, names }: Spelling, other: Spelling): boolean {
  if (other.arg !== arg) return false;
  if (names === 'negation' || other.names === 'negation') return names === other.names;
  return names === other.names || arg.max > 0 || arg.action === 'storeTrue' || arg.action === 'count';
}

/** The paths of a level's section, by each name and alias of its commands. */
function sectionsOf({ parent, definition }: Model): string[][] {
  if (!parent) return [[]];
  const names = [...parent.definition.commands!].filter(([, command]) => command.built === definition);
  return sectionsOf(parent).flatMap((section) => names.map(([name]) => [...section, ...name.split('.')]));
}
