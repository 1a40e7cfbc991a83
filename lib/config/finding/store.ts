// The config files of one parse: which there are, and in what order.
import {
  type CompiledArg,
  type DeclaredArg,
  type Model,
  type Occurrence,
  Rank,
  argByKey,
  builtin,
  configMessages,
  defaultValue,
  isOn,
  readVariable,
  variablesOf,
} from '../../plugin.js';
import { LayerStore } from '../layer-store.js';
import { ConfigFile, type Role } from '../reading/file.js';
import type { FileContext } from '../reading/layer.js';
import { Bases } from './bases.js';
import { likeCosmiconfig } from './cosmiconfig.js';
import { discover, discoveryOf } from './discover.js';
import { type Look, absolutePath, expandNamed, expandPath, matchesOf } from './paths.js';

/** A search path with a `*`, or with a variable that may be unset. */
const VARYING = /\*|^%|^\$(?!\{?(?:XDG_CONFIG_)?HOME\b)/;

/** The options that `configFiles()` has added. */
export interface Flags {
  readonly config: DeclaredArg | undefined;
  /** `--no-config` */
  readonly skipper: DeclaredArg | undefined;
}

export class FileStore extends LayerStore {
  /** By absolute path, so that a file is read once however often it is named. */
  private readonly known = new Map<string, ConfigFile>();
  private readonly bases: Bases;
  /** Where `discover` and `search` looked, weakest first. */
  private places: Look[] | undefined;
  private isSkipping = false;
  private searched: ConfigFile[] = [];
  private named: ConfigFile[] = [];
  /** The places of the empty paths that have been reported. */
  private readonly emptyAt = new Set<number>();
  private beside: ConfigFile[] | undefined;

  constructor(
    reading: FileContext,
    private readonly flags: Flags,
  ) {
    super(reading);
    this.bases = new Bases(reading.request, (path) => this.read(path, 'found'));
  }

  override follow(occurrences: readonly Occurrence[]): void {
    super.follow(occurrences);
    const skip = occurrences.findLast(({ arg }) => arg.declared === this.flags.skipper);
    this.isSkipping = skip !== undefined && isOn(skip);
    // Named files come first, so that one that is also searched for must still exist.
    this.named = this.namedPaths().map((path) =>
      this.read(expandNamed(path, this.reading.request.env), 'named'),
    );
    const places = this.isSkipping ? [] : (this.places ??= this.search());
    this.searched = places.flatMap(({ path, result }) =>
      result === 'found' || result === 'searched' ? this.read(path, result) : [],
    );
    this.beside = undefined;
  }

  private variable(name: string): string | undefined {
    return readVariable(this.reading.reached, this.reading.request, name)?.text;
  }

  private search(): Look[] {
    const { options, request, owner } = this.reading;
    const discovery = discoveryOf(options, owner.settings.name);
    const searched = (options.search ?? []).flatMap((written): Look[] => {
      const path = expandPath(written, request.env, (name) => this.variable(name));
      if (path === undefined) return [{ path: written, result: 'unset' }];
      const paths = matchesOf(path);
      return paths.length > 0
        ? paths.map((path) => ({ path, result: 'searched' }))
        : [{ path, result: 'absent' }];
    });
    const named = this.named.map(({ path }) => path);
    if (!discovery || (discovery.like && named.length > 0)) return searched;
    const find = discovery.like ? likeCosmiconfig : discover;
    return find(discovery, this.reading, named).concat(searched);
  }

  private read(path: string, role: Role): ConfigFile {
    const absolute = absolutePath(path) ?? path;
    if (!this.known.has(absolute)) this.known.set(absolute, new ConfigFile(this.reading, path, role));
    return this.known.get(absolute)!;
  }

  /** Every place that was tried, weakest first. None where fixed paths led to a file, since its values name it. */
  looks(): Look[] {
    const { discover, search = [], beside, extends: hasBases } = this.reading.options;
    if (this.isSkipping || !(discover || beside || search.length > 0)) return [];
    const withBases = (file: ConfigFile): Look[] =>
      this.bases.of(file).map(({ path, isAbsent }) => ({ path, result: isAbsent ? 'absent' : 'found' }));
    const looks = [
      ...(this.places ?? []).flatMap((look) =>
        look.result === 'found' || look.result === 'searched'
          ? withBases(this.read(look.path, look.result))
          : look,
      ),
      ...[...(this.beside ?? []), ...this.named].flatMap(withBases),
    ];
    const isFixed = !discover && !hasBases && !search.some((path) => VARYING.test(path));
    return isFixed && looks.some(({ result }) => result === 'found') ? [] : looks;
  }

  /** The path under which a dump has to put its keys, for `--config` to find them. */
  get section(): string[] {
    const { section } = this.reading.options;
    return typeof section === 'string' ? section.split('.') : [];
  }

  private namedPaths(): string[] {
    const { options, request } = this.reading;
    // The variable is read here, because the core would cut a path at its commas.
    const uses = this.occurrences.filter(
      ({ arg, origin }) => arg.declared === this.flags.config && origin.rank !== Rank.env,
    );
    if (uses.length === 0) {
      const path = options.env && this.variable(options.env);
      return path ? [path] : [];
    }
    return strongest(uses).flatMap(({ arg, words, origin, index }) => {
      if (words[0] !== '') return words;
      const sentence = { id: 'config-empty-path', table: configMessages, blanks: { name: arg.name } };
      if (!this.emptyAt.has(index)) request.faults.push({ ...sentence, code: 'bad-file', origin, index });
      this.emptyAt.add(index);
      return [];
    });
  }

  /** Weakest first. The file beside an argument is looked for at the first level that has that argument. */
  protected layers(model: Model): ConfigFile[] {
    const { beside } = this.reading.options;
    const arg = beside && !this.beside && !this.isSkipping ? argByKey(model, beside.key) : undefined;
    if (arg) {
      const paths = builtin('path');
      this.beside = this.pathsIn(arg, model).map((path) =>
        this.read(paths.join(paths.dirname(path), beside!.file), 'searched'),
      );
    }
    const all = [...this.searched, ...(this.beside ?? []), ...this.named].flatMap((file) =>
      this.bases.of(file),
    );
    return [...new Set(all.reverse())].reverse();
  }

  /** The paths that an argument holds, from its strongest source. */
  private pathsIn(arg: CompiledArg, model: Model): string[] {
    const uses = strongest(this.occurrences.filter((use) => use.arg.slot === arg.slot));
    if (uses.length > 0) return (arg.accumulates ? uses : uses.slice(-1)).flatMap(({ words }) => words);
    const offered = [...this.searched, ...this.named]
      .flatMap((file) => this.bases.of(file))
      .flatMap((file) => file.valuesFor(model, []))
      .findLast((given) => given.arg.slot === arg.slot);
    const [set] = variablesOf(arg).flatMap(
      ({ name }) => readVariable(model, this.reading.request, name) ?? [],
    );
    const value = set?.text ?? offered?.text ?? defaultValue(arg);
    return [value].flat().filter((path) => typeof path === 'string');
  }
}

function strongest(uses: readonly Occurrence[]): Occurrence[] {
  return uses.filter(({ origin }) => origin.rank === uses.at(-1)!.origin.rank);
}
