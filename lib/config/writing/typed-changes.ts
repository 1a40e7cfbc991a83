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
  defaultAmong,
  defaultValue,
  findCommand,
  homesOf,
  inForce,
  isLoaded,
  isPlainObject,
  isSameFor,
  levelsOf,
  loadCommand,
} from '../../plugin.js';
import { namelessOf, sectionOf } from '../levels.js';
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
  const selected = await selectedBy(changes, root);
  const levels = levelsOf(selected);
  const homes = homesOf(selected);
  const keys = selected.slots.filter(({ stored }) => stored);
  const isWhole = keys.length > 1 && keys.every(({ key }) => Object.hasOwn(changes, key));
  const result = isWhole && !place.mayOverride ? changes : undefined;
  const found: Change[] = [];
  const known = new Map<Model, Known>();
  const lookUp = (level: Model): Known => {
    const secrets = (): number[] =>
      (namelessOf(level) ?? level).active.flatMap(({ slot, extras }) => (extras.secret ? slot : []));
    return (
      known.get(level) ?? known.set(level, { top: scopeOf(level), secrets: new Set(secrets()) }).get(level)!
    );
  };

  const visit = async (level: Model, path: readonly string[], value: unknown): Promise<void> => {
    const nameless = await loadNameless(level);
    const { top, secrets } = lookUp(level);
    const scope = scopeAt(top, path);
    const [spelling, other] = scope
      ? meaningsOf(scope, path)
      : [byResultKey(level, path.join('.')) ?? (nameless && byResultKey(nameless, path.join('.')))];
    const whole = [...sectionOf(level), ...path];
    if (other) throw mistake(whole, 'could be two arguments: spell it exactly');

    const isSection = scope !== undefined && (!spelling || scope.below.size + scope.commands.size > 0);
    if (isSection && isPlainObject(value)) {
      for (const [key, item] of Object.entries(value)) await visit(level, [...path, ...key.split('.')], item);
    } else if (spelling) {
      // The result's key holds the value, though a `configKey` such as `no-cache` holds its opposite.
      const home = nameless?.args.includes(spelling.arg) ? nameless : level;
      const { names } = spelling;
      const arg = inForce(home, spelling.arg);
      const isOpposite = names === 'flag' && arg.action === 'storeFalse' && path.join('.') === arg.key;
      const written = isOpposite && typeof value === 'boolean' ? !value : value;
      found.push({
        ...typedChange(home, { ...spelling, arg }, written, place.origin, result),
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
    const arg = isSection || levels.length === 1 ? undefined : argByKey(selected, key);
    await visit(arg ? homes[arg.slot]!.level : root, key.split('.'), value);

    const change = found.at(-1);
    if (!arg || change?.typed?.spelling.arg.slot !== arg.slot) continue;
    const overriding = levels.flatMap((level) => changeAt(level, change) ?? []);
    if (overriding.length > 1) found[found.length - 1] = { ...change, overriding: overriding.reverse() };
  }
  return { changes: found, levels: [...new Set([root, ...levels, ...[...known.keys()].flatMap(levelsOf)])] };
}

/** The same change in a level's section, if its option may stand there: one that is global, or declared again. */
function changeAt(level: Model, change: Change): Change | undefined {
  const typed = change.typed!;
  const { slot } = typed.spelling.arg;
  const holder = level.slots[slot];
  if (!holder || !(holder.extras.global || level.args.includes(holder))) return undefined;
  const spelling = level.active.includes(typed.spelling.arg) ? typed.spelling : canonicalSpelling(holder);
  return { ...change, level, path: pathOf(level, spelling), typed: { ...typed, spelling } };
}

async function loadNameless(level: Model): Promise<Model | undefined> {
  const command = level.definition.commands?.get('');
  if (command) await loadCommand(command);
  return namelessOf(level);
}

/** The level that the key `command` names, or its nameless command. */
async function selectedBy({ [COMMAND_KEY]: words }: Changes, root: Model): Promise<Model> {
  if (!root.definition.commands) return root;
  let level = root;
  for (const word of (typeof words === 'string' && words.match(/\S+/g)) || []) {
    const command = findCommand(level, word);
    if (!command) throw mistake([COMMAND_KEY], 'names no command of this parser: check its spelling');
    await loadCommand(command);
    level = childOf(level, command);
  }
  return (await loadNameless(level)) ?? level;
}

/** An argument with a `configKey` can be changed by its key in the result, too. */
function byResultKey(level: Model, key: string): Spelling | undefined {
  const arg = argByKey(level, key);
  const isOwn = arg !== undefined && level.args.includes(arg);
  return isOwn ? canonicalSpelling(arg) : undefined;
}

function typedChange(
  level: Model,
  spelling: Spelling,
  value: unknown,
  origin: Origin,
  result: Changes | undefined,
): Change {
  const { arg } = spelling;
  const path = pathOf(level, spelling);
  const holder = level.slots[arg.slot]!;
  // Only a whole result tells what `defaultsFrom` would give.
  const isAbsent = (each: unknown): boolean =>
    holder.extras.derive
      ? result !== undefined && isSameFor(arg, each, defaultAmong(holder, result))
      : isSameFor(arg, each, defaultValue(holder));
  const isResult = result !== undefined;
  const { literal, loaded } = typedLiteral(level, spelling, path, value, origin, isAbsent) ?? {};
  // A default may be a function, which is not called without need.
  const mayBeLeftOut = literal !== undefined && (isResult || (isList(literal) && literal.length === 0));
  const isDefault = mayBeLeftOut && isAbsent(loaded);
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
  isAbsent: (value: unknown) => boolean,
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
  if (written || isAbsent(value)) return written;

  const loaded = usual[0]?.loaded;
  if (loaded && 'problem' in loaded) throw mistake(path, `would not load again: ${loaded.problem}`);
  const remedy =
    typeof arg.action === 'function' ? 'a custom action cannot be run backwards' : 'give its type a format()';
  throw mistake(path, `holds a value that would not load back the same: ${remedy}, or save the word for it`);
}
