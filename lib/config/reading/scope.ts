// The names that a file may use at one level, as a tree of sections.
import {
  COMMAND_KEY,
  type Command,
  type Model,
  type Spelling,
  foldKey,
  keyPathOf,
  shownLevel,
} from '../../plugin.js';
import { keySpellings } from './spellings.js';
import { namelessOf } from '../levels.js';

/** All that one folded path can mean. A name can be a key, a section and a command at once. */
export interface Scope {
  readonly below: Map<string, Scope>;
  readonly spellings: Spelling[];
  readonly commands: Map<string, Command>;
  /** Whether this is the key that selects a command. */
  selects: boolean;
}

function newScope(): Scope {
  return { below: new Map(), spellings: [], commands: new Map(), selects: false };
}

function reach(scope: Scope, path: readonly string[]): Scope {
  return path.map(foldKey).reduce(({ below }, name) => {
    if (!below.has(name)) below.set(name, newScope());
    return below.get(name)!;
  }, scope);
}

/** The spellings of a level and of its nameless command. One that both have for an option is the level's. */
export function spellingsAt(level: Model): Spelling[] {
  const own = keySpellings(level);
  const nameless = namelessOf(level);
  if (!nameless) return own;
  const idOf = ({ arg, path }: Spelling): string => `${arg.slot} ${foldKey(path.join('.'))}`;
  const taken = new Set(own.map(idOf));
  const all = own.concat(keySpellings(nameless).filter((each) => !taken.has(idOf(each))));
  // A key of either beats the other's flag of that name.
  const isKey = ({ arg, path }: Spelling): number => Number(path.join('.') === keyPathOf(arg).join('.'));
  return all.sort((a, b) => isKey(b) - isKey(a));
}

/** A nameless command has no section, so its scope is its parent's. */
export function scopeOf(model: Model): Scope {
  const level = shownLevel(model);
  const top = newScope();
  // As on the command line, a global option may stand in a command's section, unless a name there hides it.
  for (let from: Model | undefined = level; from; from = from.parent) {
    const offered =
      from === level ? spellingsAt(level) : keySpellings(from).filter(({ arg }) => arg.extras.global);
    const free = offered.filter(({ path }) => reach(top, path).spellings.length === 0);
    for (const spelling of free) reach(top, spelling.path).spellings.push(spelling);
  }
  for (const [name, command] of level.definition.commands ?? []) {
    if (name !== '') reach(top, name.split('.')).commands.set(name, command);
    reach(top, [COMMAND_KEY]).selects = true;
  }
  return top;
}

export function scopeAt(top: Scope, path: readonly string[]): Scope | undefined {
  return path.reduce<Scope | undefined>((scope, name) => scope?.below.get(foldKey(name)), top);
}

/** What a path that leads to this scope means. Where it has several meanings, as `-v` and `-V` give, only an exact spelling decides. */
export function meaningsOf({ spellings }: Scope, path: readonly string[]): Spelling[] {
  const [first] = spellings;
  const other = spellings.find(({ arg, names }) => arg !== first!.arg || names !== first!.names);
  if (!other) return spellings.slice(0, 1);
  const exact = spellings.find((spelling) => spelling.path.join('.') === path.join('.'));
  if (exact) return [exact];
  // `noCache` is the key of `--no-cache`, and any other way to write it is the flag.
  const isOneFlag = spellings.every(({ arg, names }) => arg === first!.arg && names !== 'negation');
  return isOneFlag ? [spellings.find(({ names }) => names === 'flag')!] : [first!, other];
}

/** The command whose section this is. */
export function commandOf({ commands }: Scope, name: string): Command | undefined {
  return commands.get(name) ?? [...commands.values()][0];
}
