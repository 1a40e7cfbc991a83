// The changes as a parser names them, and every path at which a file may already hold those keys.
import {
  COMMAND_KEY,
  type Loaded,
  type Model,
  type Origin,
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
import { type Change, type Changes, mistake, plainChange, plainLiteral } from './changes.js';
import { type Literal, literalFor } from './literal.js';
import { readBack, standsFor } from './read-back.js';

/** What `typedChanges` has to know of the file. */
export interface Place {
  readonly origin: Origin;
  readonly extendsKey: string | undefined;
  /** Whether another file could give a value that this one has to override, even with a default. */
  readonly mayOverride: boolean;
}

/** The names that a level's section may hold. */
interface Names {
  readonly top: Scope;
  readonly slots: Map<number, Spelling[]>;
}

/** A command is built only if the changes reach into its section. `levels` are those that were. */
export async function typedChanges(
  changes: Changes,
  root: Model,
  place: Place,
): Promise<{ changes: Change[]; levels: Model[] }> {
  const levels = levelsOf(await selectedBy(changes, root));
  const keys = levels.at(-1)!.slots.filter(({ stored }) => stored);
  const isResult =
    !place.mayOverride && keys.length > 1 && keys.every(({ key }) => Object.hasOwn(changes, key));
  const found: Change[] = [];
  const known = new Map<Model, Names>();
  const lookUp = (level: Model): Names =>
    known.get(level) ?? known.set(level, { top: scopeOf(level), slots: spellingsBySlot(level) }).get(level)!;

  const visit = async (level: Model, path: readonly string[], value: unknown): Promise<void> => {
    const { top, slots } = lookUp(level);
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
      found.push(typedChange(level, top, spelling, slots.get(arg.slot)!, written, place.origin, isResult));
    } else if (scope?.selects) {
      found.push({ ...plainChange([...sectionOf(level), COMMAND_KEY], value), level });
    } else if (whole.length === 1 && (path[0] === SCHEMA_KEY || path[0] === place.extendsKey)) {
      found.push({ ...plainChange(whole, value), aliases: [{ path, fits: true, isExact: true }] });
    } else {
      const length = path.findIndex((_, at) => scopeAt(top, path.slice(0, at + 1))?.commands.size) + 1;
      if (length === 0 || length === path.length) {
        const problem = scope
          ? 'is a section: give an object with the keys to change or remove'
          : 'is no key of this parser: check its spelling';
        throw mistake(whole, problem);
      }
      const section = path.slice(0, length);
      const command = commandOf(scopeAt(top, section)!, section.join('.'))!;
      if (!isLoaded(command)) await loadCommand(command);
      await visit(childOf(level, command), path.slice(length), value);
    }
  };
  for (const [key, value] of Object.entries(changes)) {
    // A result holds the keys of its command beside the program's.
    const isSection = isPlainObject(value) && root.definition.commands?.has(key);
    const arg = isSection || levels.length === 1 ? undefined : argByKey(levels.at(-1)!, key);
    const depth = arg ? levels.findIndex(({ slots }) => arg.slot < slots.length) : 0;
    await visit(levels[depth]!, key.split('.'), value);

    const change = found.at(-1);
    if (!arg?.extras.global || change?.typed?.spelling.arg.slot !== arg.slot) continue;
    const { spelling } = change.typed;
    const overriding = levels.slice(depth + 1).flatMap((level) => {
      const { top, slots } = lookUp(level);
      const isVisible = scopeAt(top, spelling.path)?.spellings.some((each) => each.arg === spelling.arg);
      return isVisible ? { ...change, ...pathsOf(level, top, spelling, slots.get(arg.slot)!) } : [];
    });
    found[found.length - 1] = { ...change, overriding: overriding.reverse() };
  }
  return { changes: found, levels: [...new Set([root, ...[...known.keys()].flatMap(levelsOf)])] };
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
  origin: Origin,
  isResult: boolean,
): Change {
  const { arg } = spelling;
  const paths = pathsOf(level, top, spelling, rivals);
  const { literal, loaded } = typedLiteral(level, spelling, paths.path, value, origin) ?? {};
  const isSecret = rivals.some((each) => each.arg.extras.secret);
  const isImplied =
    isResult && literal !== undefined && isSameFor(arg, loaded, defaultValue(level.slots[arg.slot]!));
  const typed = { spelling, origin, loaded, isImplied };
  return { ...paths, literal, isStructured: isStructured(arg), isSecret, typed };
}

/** Where a key is written in a level's section, and where the file may have it already. */
function pathsOf(
  level: Model,
  top: Scope,
  spelling: Spelling,
  rivals: readonly Spelling[],
): Pick<Change, 'path' | 'aliases' | 'level'> {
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
      spelling: other,
    }));
  });

  const path = [...sectionOf(level).flatMap((name) => name.split('.')), ...spelling.path];
  return { path, aliases, level };
}

interface Written {
  readonly literal: Literal;
  readonly loaded: unknown;
}

/** The first way to write a value that loads back as that value. */
function typedLiteral(
  level: Model,
  spelling: Spelling,
  path: readonly string[],
  value: unknown,
  origin: Origin,
): Written | undefined {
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
    return [{ literal, loaded: readBack(level, spelling, literal, origin) }];
  };
  // Under a flag's name, a value says whether the flag is given.
  const isGiven = names !== 'key' && arg.max === 0;
  const first = (trials: ReturnType<typeof trial>, fits: typeof standsFor): Written | undefined =>
    trials.flatMap(({ literal, loaded }) =>
      'value' in loaded && (isGiven || fits(arg, value, loaded.value))
        ? { literal, loaded: loaded.value }
        : [],
    )[0];

  const plain = (): ReturnType<typeof trial> => trial(() => plainLiteral(path, value, path.length));
  const isWord = typeof value === 'string' && !isStructured(arg);
  const typed = (): ReturnType<typeof trial> => trial(() => literalFor(arg, value));
  const usual = isWord ? plain() : typed();
  const exact = first(usual, isSameFor);
  if (exact) return exact;
  const other = isWord ? typed() : plain();
  const words = isWord ? usual : other;
  // A string that its type reads as something else is a word already, and is kept as it is.
  const written = first(other, isSameFor) ?? first(words, standsFor);
  // A default need not be of its argument's type. It is what no key at all loads as.
  if (written || isSameFor(arg, value, defaultValue(level.slots[arg.slot]!))) return written;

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
function sectionsOf({ parent, word }: Model): string[][] {
  if (!parent) return [[]];
  const names = [...parent.definition.commands!].filter(([, command]) => command.name === word);
  return sectionsOf(parent).flatMap((section) => names.map(([name]) => [...section, ...name.split('.')]));
}
