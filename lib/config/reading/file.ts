// One config file during a parse: its text, its section and its bases.
import { type Model, type Origin, configMessages, echo, levelsOf, readText } from '../../plugin.js';
import { isModuleFile, isPackageFile } from '../file-names.js';
import { extendsKeyOf, packageKeyOf } from '../options.js';
import type { Binding } from './bind.js';
import { ownFormatOf, readTree } from './formats/index.js';
import { importModule, readModule } from './formats/module.js';
import { guideFor } from './guide.js';
import { type FileContext, Layer } from './layer.js';
import { isSharedFile, sectionIn, tableAt } from './section.js';
import { type Entry, type Tree, fileFault, isFileFault, isNull, lineFinder, table } from './tree.js';

/** How a file came to be read. Only a `searched` one may be missing, and only a `named` or `searched` one a pipe. */
export type Role = 'named' | 'searched' | 'found';

/** A file that another extends, as that one writes it. */
export interface Base {
  readonly path: string;
  readonly origin: Origin;
}

export class ConfigFile extends Layer {
  isAbsent = false;
  /** Set while a module that awaits at its top level is loading. */
  pending: Promise<void> | undefined;
  bases: readonly Base[] = [];
  /** The names that lead to its settings. */
  readonly section: readonly string[];
  private text = '';
  /** The levels whose arguments guided the reading of `tree`. */
  private levels: readonly Model[] = [];

  /** Reads the file. What is wrong with it goes to the request, and leaves it empty. */
  constructor(
    reading: FileContext,
    readonly path: string,
    private readonly role: Role,
  ) {
    super(reading, path);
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

  private readFor(model: Model, imported?: PromiseSettledResult<unknown>): void {
    const { request, options, owner } = this.reading;
    const { text, path, section } = this;
    const isModule = isModuleFile(path) && !ownFormatOf(path, options.formats);
    if (isModule && request.isTab) return;
    try {
      if (isModule && !options.modules) throw fileFault('config-modules-off', -1);
      const isShared = isSharedFile(path, section, options);
      const levels = levelsOf(model);
      const guide = guideFor(levels, { section, isShared, owner, extendsKey: extendsKeyOf(options) });
      const read = isModule ? readModule(text, path, imported) : readTree(text, path, options.formats, guide);
      this.tree = this.settingsIn(read);
      this.levels = levels;
    } catch (thrown) {
      if (!isFileFault(thrown)) throw thrown;
      this.levels = [];
      if (thrown.id === 'config-module-waits' && request.verb === 'run')
        this.pending = this.readImported(model);
      else request.faults.push(this.faultOf(thrown));
    }
  }

  private async readImported(model: Model): Promise<void> {
    const [imported] = await Promise.allSettled([importModule(this.path)]);
    this.pending = undefined;
    this.readFor(model, imported);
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

  override bindingFor(model: Model): Binding {
    // A file may select a command whose arguments were not known when its indented lines were read.
    if (this.tree.format === 'INI' && this.levels.length > 0 && !this.levels.includes(model))
      this.readFor(model);
    return super.bindingFor(model);
  }
}
