// The changes as a parser names them, each with the words that load back as its value.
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
  levelsOf,
  loadCommand,
  sectionOf,
} from '../../plugin.js';
import { isStructured } from '../reading/bind.js';
import { type Scope, commandOf, meaningsOf, scopeAt, scopeOf } from '../reading/scope.js';
import { type Change, type Changes, mistake, plainChange, plainLiteral } from './changes.js';
import { type Literal, isList, literalFor } from './literal.js';
import { readBack, standsFor } from './read-back.js';

/** What `typedChanges` has to know of the file. */
export interface Place {
  readonly origin: Origin;
  readonly extendsKey: string | undefined;
  /** Whether another file could give a value that this one has to override, even with a default. */
  readonly mayOverride: boolean;
}

/** What a level's section may hold. */
interface Known {
  readonly top: Scope;
  /** The slots that hold a secret. */
  readonly secrets: Set<number>;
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
  const known = new Map<Model, Known>();
  const lookUp = (level: Model): Known => {
    const secrets = (): number[] => level.active.flatMap(({ slot, extras }) => (extras.secret ? slot : []));
    return (
      known.get(level) ?? known.set(level, { top: scopeOf(level), secrets: new Set(secrets()) }).get(level)!
    );
  };

  const visit = async (level: Model, path: readonly string[], value: unknown): Promise<void> => {
    const { top, secrets } = lookUp(level);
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
      found.push({
        ...typedChange(level, spelling, written, place.origin, isResult),
        isSecret: secrets.has(arg.slot),
      });
    } else if (scope?.selects) {
      found.push({ ...plainChange([...sectionOf(level), COMMAND_KEY], value), level });
    } else if (whole.length === 1 && (path[0] === SCHEMA_KEY || path[0] === place.extendsKey)) {
      found.push({ ...plainChange(whole, value), fixed: 1 });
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
    const overriding = levels
      .slice(depth + 1)
      .map((level) => ({ ...change, level, path: pathOf(level, spelling) }));
    found[found.length - 1] = { ...change, overriding: overriding.reverse() };
  }
  return { changes: found, levels: [...new Set([root, ...levels, ...[...known.keys()].flatMap(levelsOf)])] };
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

function typedChange(
  level: Model,
  spelling: Spelling,
  value: unknown,
  origin: Origin,
  isResult: boolean,
): Change {
  const { arg } = spelling;
  const path = pathOf(level, spelling);
  const { literal, loaded } = typedLiteral(level, spelling, path, value, origin) ?? {};
  // A default may be a function, which is not called without need.
  const mayBeLeftOut = literal !== undefined && (isResult || (isList(literal) && literal.length === 0));
  const isDefault = mayBeLeftOut && isSameFor(arg, loaded, defaultValue(level.slots[arg.slot]!));
  return {
    path,
    level,
    literal,
    typed: { spelling, origin, loaded, isDefault, isImplied: isResult && isDefault },
  };
}

/** Where a key is written in a level's section. */
function pathOf(level: Model, { path }: Spelling): string[] {
  return [...sectionOf(level).flatMap((name) => name.split('.')), ...path];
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
