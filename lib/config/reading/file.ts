// One config file during a parse: reading it, and what it offers.
import {
  type Fault,
  type IssueCode,
  type Model,
  type Origin,
  type Request,
  type SourceValue,
  configMessages,
  echo,
  findCommand,
  levelsOf,
  readText,
} from '../../plugin.js';
import { type ConfigOptions, isPackageFile } from '../options.js';
import { type Binding, type Item, bind } from './bind.js';
import { readTree } from './formats/index.js';
import { runsOf, textsOf } from './runs.js';
import { type Flaw, type Tree, codeOf, flaw, isFlaw, lineFinder, table } from './tree.js';

/** What the files of one `configFiles()` share during a parse. */
export interface Reading {
  readonly request: Request;
  readonly options: ConfigOptions;
  /** The level that uses the plugin. */
  readonly owner: Model;
}

/** A fault in one argument's value. It counts only if no stronger source replaces that value. */
export interface Objection {
  readonly slot: number;
  readonly fault: Fault;
}

const CODES: Readonly<Record<string, IssueCode>> = {
  'config-needs-value': 'missing-value',
  'config-not-section': 'invalid-value',
  'config-not-pair': 'invalid-value',
  'config-false-value': 'invalid-value',
  'config-null-item': 'invalid-value',
  'config-is-section': 'invalid-value',
  'config-not-command': 'invalid-value',
};

export class ConfigFile {
  /** Set once all the files are known. */
  rank = 0;
  private tree: Tree = { format: 'INI', root: table('lines', 0), comments: [] };
  private lineAt = lineFinder('');
  private bound: { readonly model: Model; readonly binding: Binding } | undefined;

  /** Reads the file. What is wrong with it goes to the request, and leaves it empty. */
  constructor(
    private readonly reading: Reading,
    readonly path: string,
    mustExist: boolean,
  ) {
    const { request, options } = reading;
    const read = readText(path, request.isTab);
    if (!read.ok) {
      const { code, problem, reason, line } = read;
      if (mustExist || reason !== 'absent')
        request.faults.push({ ...problem, table: configMessages, code, origin: this.origin(line) });
      return;
    }
    this.lineAt = lineFinder(read.text);
    try {
      this.tree = this.settingsIn(readTree(read.text, path, options.formats), mustExist);
    } catch (thrown) {
      if (!isFlaw(thrown)) throw thrown;
      request.faults.push(this.faultOf(thrown));
    }
  }

  private settingsIn(tree: Tree, mustExist: boolean): Tree {
    const { options, owner } = this.reading;
    const key = options.packageKey ?? owner.settings.name;
    if (key === undefined || !isPackageFile(this.path)) return tree;
    const entry = tree.root.entries.findLast(({ path }) => path[0] === key);
    if (entry?.value.kind === 'table') return { ...tree, root: entry.value };
    if (entry || mustExist) throw flaw('config-no-package-key', entry?.start ?? -1, { key: echo(key) });
    return this.tree;
  }

  private origin(line: number | undefined, name?: string): Origin {
    const source = {
      kind: 'config',
      ...(name !== undefined && { name }),
      file: this.path,
      ...(line && { line }),
    } as const;
    return { rank: this.rank, source };
  }

  originOf({ name, offset }: Item): Origin {
    return this.origin(this.lineAt(offset), name);
  }

  faultOf(thrown: Flaw, name?: string): Fault {
    return {
      code: CODES[thrown.id] ?? codeOf(thrown),
      id: thrown.id,
      table: configMessages,
      blanks: thrown.blanks,
      origin: this.origin(this.lineAt(thrown.offset), name),
    };
  }

  bindingFor(model: Model): Binding {
    if (this.bound?.model !== model)
      this.bound = { model, binding: bind(this.tree.root, model, this.reading.owner) };
    return this.bound.binding;
  }

  /** The word of a `command` key that goes on from this level, as `add` of `remote add` does from `remote`. */
  commandAfter(model: Model): { readonly name: string; readonly origin: Origin } | undefined {
    const levels = levelsOf(model);
    const leadsTo = (level: Model, word: string): boolean =>
      findCommand(level.parent!, word)?.built === level.definition;
    const named = this.bindingFor(model).selections.flatMap((selection) => {
      const passed = levels.slice(levels.indexOf(selection.level) + 1);
      const name = selection.words[passed.length];
      const isOnPath =
        name !== undefined && passed.every((level, place) => leadsTo(level, selection.words[place]!));
      return isOnPath ? { name, origin: this.originOf(selection) } : [];
    });
    return named.at(-1);
  }

  valuesFor(model: Model, objections: Objection[]): SourceValue[] {
    return runsOf(this.bindingFor(model).found).flatMap((run) => {
      const { arg } = run[0].spelling;
      try {
        return textsOf(run, this.tree.format).map(([found, text]) => {
          return { arg, text, origin: this.originOf(found), names: found.spelling.names };
        });
      } catch (thrown) {
        if (!isFlaw(thrown)) throw thrown;
        objections.push({ slot: arg.slot, fault: { ...this.faultOf(thrown, run[0].name), key: arg.key } });
        return [];
      }
    });
  }
}
