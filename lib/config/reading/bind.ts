// tree --> what each entry of a file is for.
import {
  type CompiledArg,
  type Model,
  SCHEMA_KEY,
  type Spelling,
  echo,
  foldKey,
  inForce,
  isLoaded,
  levelsOf,
  say,
} from '../../plugin.js';
import { bareSpelling } from './spellings.js';
import { namelessOf } from '../levels.js';
import { takesList } from './plain-text.js';
import { type Scope, commandOf, meaningsOf, scopeAt, scopeOf } from './scope.js';
import { type FileFault, type Node, type Table, fileFault, isNull } from './tree.js';

/** Something in a file. */
export interface Item {
  /** Its whole path, as written. */
  readonly name: string;
  readonly offset: number;
  /** The level whose section holds it, or that level's nameless command if it is one of its own arguments. */
  readonly level: Model;
}

export interface Found extends Item {
  readonly spelling: Spelling;
  readonly value: Node;
}

export interface Unknown extends Item {
  readonly path: readonly string[];
  readonly value: Node;
  /** The nearest entry above it that is an argument's. */
  readonly above: Found | undefined;
}

export interface Binding {
  /** In the order written. */
  readonly found: Found[];
  /** Each `command` key, with the command words that it holds. */
  readonly selections: (Item & { readonly words: readonly string[] })[];
  readonly unknown: Unknown[];
  readonly faults: FileFault[];
}

interface Place {
  readonly level: Model;
  readonly scope: Scope;
  /** The names as written, from the top of the file and from the level's section. */
  readonly trail: readonly string[];
  readonly path: readonly string[];
}

/** Whether a section can stand for the argument's value. */
export function isStructured({ declared: { type } }: CompiledArg): boolean {
  return type?.fromTable !== undefined;
}

/**
 * Binds the entries for the levels down to `model`. The sections of other commands are passed over, so
 * that none of those is built. The keys of `owner`, the level that uses the plugin, may stand at the top too.
 */
export function bind(root: Table, model: Model, owner: Model): Binding {
  const binder = new Binder(levelsOf(model), owner);
  binder.table(binder.enter(binder.levels[0]!, []), root);
  return binder.binding;
}

/** The keys of a nameless command that is not loaded cannot be told from unknown ones. */
function hasOnlyKnownKeys({ definition }: Model): boolean {
  const nameless = definition.commands?.get('');
  return !nameless || isLoaded(nameless);
}

class Binder {
  readonly binding: Binding = { found: [], selections: [], unknown: [], faults: [] };
  private readonly scopes: Map<Model, Scope>;

  constructor(
    readonly levels: readonly Model[],
    private readonly owner: Model,
  ) {
    this.scopes = new Map(levels.map((level) => [level, scopeOf(level)]));
  }

  enter(level: Model, trail: readonly string[]): Place {
    return { level, scope: this.scopes.get(level)!, trail, path: [] };
  }

  table(place: Place, { entries }: Table): void {
    for (const { path, value, start } of entries) this.walk(place, path, value, start);
  }

  /** Follows what is left of an entry's path. */
  private walk(place: Place, path: readonly string[], value: Node, offset: number): void {
    const [written, ...rest] = path;
    if (written === undefined) return this.arrive(place, value, offset);
    const dot = written.indexOf('.');
    const name = dot < 0 ? written : written.slice(0, dot);
    const { level, scope, trail } = place;

    const below = scope.below.get(foldKey(name));
    if (below) {
      const next = { level, scope: below, trail: [...trail, name], path: [...place.path, name] };
      return this.walk(next, dot < 0 ? rest : [written.slice(dot + 1), ...rest], value, offset);
    }
    const command = commandOf(scope, place.path.join('.'));
    if (command) {
      const child = this.levels[this.levels.indexOf(level) + 1];
      if (child?.word === command.name) this.walk(this.enter(child, trail), path, value, offset);
    } else if (scope.spellings.some(({ arg }) => isStructured(arg))) {
      const entries = [{ path, value, start: offset }];
      this.take(place, { kind: 'table', layout: 'borrowed', entries, start: offset, end: offset }, offset);
    } else if (trail.length === 0 && level !== this.owner) {
      this.walk(this.enter(this.owner, trail), path, value, offset);
    } else if ((trail.length > 0 || written !== SCHEMA_KEY) && hasOnlyKnownKeys(level)) {
      this.binding.unknown.push({
        name: [...trail, ...path].join('.'),
        path: [...place.path, ...path],
        value,
        offset,
        level,
        above: this.binding.found.at(-1),
      });
    }
  }

  private arrive(place: Place, value: Node, offset: number): void {
    const { scope, trail, level } = place;
    const name = trail.join('.');
    if (isNull(value)) return;
    if (value.kind === 'table' && scope.below.size + scope.commands.size > 0) return this.table(place, value);
    if (scope.spellings.length > 0) return this.take(place, value, offset);
    if (scope.selects && value.kind === 'scalar' && value.type !== 'bare') {
      this.binding.selections.push({ name, offset, level, words: value.text.match(/\S+/g) ?? [] });
    } else {
      const id = scope.selects ? 'config-not-command' : 'config-is-section';
      this.binding.faults.push(fileFault(id, offset, { key: echo(name) }));
    }
  }

  private take(place: Place, value: Node, offset: number): void {
    const { scope, trail, path, level } = place;
    const name = trail.join('.');
    const [meaning, other] = meaningsOf(scope, path) as [Spelling, Spelling?];
    const model = this.levels.at(-1)!;
    const nameless = namelessOf(level);
    // Like another command's section, a key of the nameless command is passed over unless that is selected.
    if (nameless !== model && nameless?.args.includes(meaning.arg)) return;
    const spelling = { ...meaning, arg: inForce(model, meaning.arg) };
    const swallowed = this.swallowedKey(place, spelling.arg, value, offset);
    if (other) {
      const [first, second] = [spelling, other].map((each) =>
        say(this.owner, 'quoted', { text: echo(each.path.join('.')) }),
      );
      this.binding.faults.push(
        fileFault('config-ambiguous-key', offset, { key: echo(name), first: first!, second: second! }),
      );
    } else if (swallowed) {
      this.binding.faults.push(swallowed);
    } else {
      const isBare = value.kind === 'scalar' && value.type === 'bare';
      this.binding.found.push({
        name,
        offset,
        level: nameless === model && model.args.includes(spelling.arg) ? model : level,
        spelling: isBare ? bareSpelling(spelling) : spelling,
        value,
      });
    }
  }

  /** Refuses an INI value that has taken in a line which could be a key of its own. */
  private swallowedKey(
    { level, path }: Place,
    arg: CompiledArg,
    value: Node,
    offset: number,
  ): FileFault | undefined {
    if (value.kind !== 'scalar' || !(value.lines ?? value.joins)) return undefined;
    const section = scopeAt(this.scopes.get(level)!, path.slice(0, -1))!;
    const keyIn = (line: string): string | undefined => {
      const [name] = line.split(/\s/, 1) as [string];
      const spellings = scopeAt(section, name.split(/\.|::/))?.spellings ?? [];
      // In running text, `a` is not the flag `-a`.
      const fits = (each: Spelling): boolean =>
        name === line ? each.arg.min === 0 : each.names === 'key' || foldKey(name).length > 1;
      return spellings.some(fits) ? name : undefined;
    };

    const join = value.joins?.find(({ line }) => keyIn(line));
    if (join) return fileFault('config-continuation', offset, { mark: join.mark });
    const [first, ...later] = value.lines ?? [];
    const key = first === '' && takesList(arg) ? undefined : later.map(keyIn).find(Boolean);
    return key === undefined ? undefined : fileFault('config-indented', offset, { key: echo(key) });
  }
}
