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
import { isModuleFile, isPackageFile } from '../file-names.js';
import { type ConfigOptions, extendsKeyOf, packageKeyOf } from '../options.js';
import { type Binding, type Item, bind } from './bind.js';
import { ownFormatOf, readTree } from './formats/index.js';
import { readModule } from './formats/module.js';
import { MADE_FROM } from './formats/own.js';
import { guideFor } from './guide.js';
import { runsOf, textsOf } from './runs.js';
import { isSharedFile, sectionIn, tableAt } from './section.js';
import {
  type Entry,
  type FileFault,
  type Tree,
  codeOf,
  fileFault,
  isFileFault,
  isNull,
  lineFinder,
  table,
} from './tree.js';

/** What the files of one `configFiles()` share during a parse. */
export interface FileContext {
  readonly request: Request;
  readonly options: ConfigOptions;
  /** The level that uses the plugin. */
  readonly owner: Model;
  /** The level that the words reached. */
  readonly reached: Model;
}

/** A fault in one argument's value. It counts only if no stronger source replaces that value. */
export interface SlotFault {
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

/** How a file came to be read. Only a `searched` one may be missing, and only a `named` or `searched` one a pipe. */
export type Role = 'named' | 'searched' | 'found';

/** A file that another extends, as that one writes it. */
export interface Base {
  readonly path: string;
  readonly origin: Origin;
}

export class ConfigFile {
  /** Set once all the files are known. */
  rank = 0;
  isAbsent = false;
  bases: readonly Base[] = [];
  /** The names that lead to its settings. */
  readonly section: readonly string[];
  private text = '';
  private tree: Tree = { format: 'INI', root: table('lines', 0), comments: [] };
  /** The levels whose arguments guided the reading of `tree`. */
  private levels: readonly Model[] = [];
  private lineAt = lineFinder('');
  private bound: { readonly model: Model; readonly binding: Binding } | undefined;

  /** Reads the file. What is wrong with it goes to the request, and leaves it empty. */
  constructor(
    private readonly reading: FileContext,
    readonly path: string,
    private readonly role: Role,
  ) {
    const { request, options, owner, reached } = reading;
    this.section = sectionIn(path, options.section, packageKeyOf(options, owner.settings.name));
    const read = readText(path, request.isTab || role === 'found');
    if (!read.ok) {
      const { code, problem, reason, line } = read;
      this.isAbsent = reason === 'absent';
      if (role === 'named' || !this.isAbsent)
        request.faults.push({ ...problem, table: configMessages, code, origin: this.origin(line) });
      return;
    }
    this.text = read.text;
    this.lineAt = lineFinder(read.text);
    this.readFor(reached);
  }

  private readFor(model: Model): void {
    const { request, options, owner } = this.reading;
    const { text, path, section } = this;
    const isModule = isModuleFile(path) && !ownFormatOf(path, options.formats);
    if (isModule && request.isTab) return;
    try {
      if (isModule && !options.modules) throw fileFault('config-modules-off', -1);
      const isShared = isSharedFile(path, section, options);
      const levels = levelsOf(model);
      const guide = guideFor(levels, { section, isShared, owner, extendsKey: extendsKeyOf(options) });
      this.tree = this.settingsIn(
        isModule ? readModule(text, path) : readTree(text, path, options.formats, guide),
      );
      this.levels = levels;
    } catch (thrown) {
      if (!isFileFault(thrown)) throw thrown;
      this.levels = [];
      request.faults.push(this.faultOf(thrown));
    }
  }

  /** What is under the file's section, without the key that names its bases. */
  private settingsIn(tree: Tree): Tree {
    const root = tableAt(tree.root, this.section);
    if (!root && this.role === 'searched') return { ...tree, root: table('lines', 0) };
    if (!root || 'path' in root) {
      const id = isPackageFile(this.path) ? 'config-no-package-key' : 'config-no-section';
      throw fileFault(id, root?.start ?? -1, { key: echo(this.section.join('.')) });
    }
    const key = extendsKeyOf(this.reading.options);
    if (key === undefined) return { ...tree, root };
    const namesBases = ({ path }: Entry): boolean => path.length === 1 && path[0] === key;
    this.bases = root.entries.filter(namesBases).flatMap((entry) => this.basesIn(entry, key));
    return { ...tree, root: { ...root, entries: root.entries.filter((entry) => !namesBases(entry)) } };
  }

  private basesIn({ value, start }: Entry, key: string): Base[] {
    const items = value.kind === 'list' ? value.items : isNull(value) ? [] : [value];
    const origin = this.origin(this.lineAt(start), key);
    return items.flatMap((item) => {
      if (item.kind === 'scalar' && item.type === 'mangled') throw fileFault('config-backslash', item.start);
      if (item.kind !== 'scalar' || (item.type !== 'string' && item.type !== 'plain'))
        throw fileFault('config-extends-form', start, { key: echo(key) });
      return (item.lines ?? [item.text]).filter(Boolean).map((path) => ({ path, origin }));
    });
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

  faultOf(thrown: FileFault, name?: string): Fault {
    return {
      code: CODES[thrown.id] ?? codeOf(thrown),
      id: thrown.id,
      table: configMessages,
      blanks: thrown.blanks,
      origin: this.origin(this.lineAt(thrown.offset), name),
    };
  }

  bindingFor(model: Model): Binding {
    // A file may select a command whose arguments were not known when its indented lines were read.
    if (this.tree.format === 'INI' && this.levels.length > 0 && !this.levels.includes(model))
      this.readFor(model);
    if (this.bound?.model !== model)
      this.bound = { model, binding: bind(this.tree.root, model, this.reading.owner) };
    return this.bound.binding;
  }

  /** The word of a `command` key that goes on from this level, as `add` of `remote add` does from `remote`. */
  commandAfter(model: Model): { readonly name: string; readonly origin: Origin } | undefined {
    const levels = levelsOf(model);
    const leadsTo = (level: Model, word: string): boolean =>
      findCommand(level.parent!, word)?.name === level.word;
    const named = this.bindingFor(model).selections.flatMap((selection) => {
      const passed = levels.slice(levels.indexOf(selection.level) + 1);
      const name = selection.words[passed.length];
      const isOnPath =
        name !== undefined && passed.every((level, place) => leadsTo(level, selection.words[place]!));
      return isOnPath ? { name, origin: this.originOf(selection) } : [];
    });
    return named.at(-1);
  }

  valuesFor(model: Model, slotFaults: SlotFault[]): SourceValue[] {
    return runsOf(this.bindingFor(model).found).flatMap((run) => {
      const [first, second] = run;
      const { arg, names } = first.spelling;
      const taken = second ? undefined : MADE_FROM.get(first.value);
      if (taken !== undefined && arg.extras.guards?.some((accepts) => accepts(taken)))
        return { arg, text: '', taken, origin: this.originOf(first), names };
      try {
        return textsOf(run, this.tree.format).map(([found, text]) => {
          return { arg, text, origin: this.originOf(found), names: found.spelling.names };
        });
      } catch (thrown) {
        if (!isFileFault(thrown)) throw thrown;
        slotFaults.push({ slot: arg.slot, fault: { ...this.faultOf(thrown, run[0].name), key: arg.key } });
        return [];
      }
    });
  }
}
