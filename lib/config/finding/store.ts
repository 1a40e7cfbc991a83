// The config files of one parse: which there are, and in what order.
import {
  type CompiledArg,
  type DeclaredArg,
  type Model,
  type Occurrence,
  type Origin,
  type Quote,
  Rank,
  type SourceValue,
  type Store,
  argByKey,
  builtin,
  configMessages,
  defaultValue,
  expandPath,
  variable,
} from '../../plugin.js';
import { ConfigFile, type Objection, type Reading } from '../reading/file.js';
import { reportUnknown } from '../reading/unknown.js';

export class FileStore implements Store {
  /** By absolute path, so that a file is read once however often it is named. */
  private readonly known = new Map<string, ConfigFile>();
  private readonly paths: readonly string[];
  private searched: ConfigFile[] = [];
  private named: ConfigFile[] = [];
  private occurrences: readonly Occurrence[] = [];
  /** The places of the empty paths that have been reported. */
  private readonly emptyAt = new Set<number>();
  private beside: ConfigFile[] | undefined;

  /** The files rank from `firstRank` up. */
  constructor(
    private readonly reading: Reading,
    private readonly flag: DeclaredArg | undefined,
    private readonly firstRank: number,
  ) {
    const { options, request } = reading;
    this.paths = (options.search ?? []).map((path) => expandPath(path, request.env));
  }

  follow(occurrences: readonly Occurrence[]): void {
    this.occurrences = occurrences;
    // Named files come first, so that one that is also searched for must still exist.
    this.named = this.namedPaths().map((path) => this.read(expandPath(path, this.reading.request.env), true));
    this.searched = this.paths.map((path) => this.read(path, false));
    this.beside = undefined;
  }

  private read(path: string, mustExist: boolean): ConfigFile {
    const absolute = builtin('path').resolve(path);
    if (!this.known.has(absolute)) this.known.set(absolute, new ConfigFile(this.reading, path, mustExist));
    return this.known.get(absolute)!;
  }

  private namedPaths(): string[] {
    const { options, request } = this.reading;
    // The variable is read here, because the core would cut a path at its commas.
    const uses = this.occurrences.filter(
      ({ arg, origin }) => arg.declared === this.flag && origin.rank !== Rank.env,
    );
    if (uses.length === 0) {
      const path = options.env && variable(options.env, request.env);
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
  private files(model: Model): ConfigFile[] {
    const { beside } = this.reading.options;
    const arg = beside && !this.beside ? argByKey(model, beside.key) : undefined;
    if (arg) {
      const paths = builtin('path');
      this.beside = this.pathsIn(arg, model).map((path) =>
        this.read(paths.join(paths.dirname(path), beside!.file), false),
      );
    }
    const all = [...this.searched, ...(this.beside ?? []), ...this.named];
    const files = [...new Set(all.reverse())].reverse();
    files.forEach((file, place) => (file.rank = this.firstRank + place));
    return files;
  }

  /** The paths that an argument holds, from its strongest source. */
  private pathsIn(arg: CompiledArg, model: Model): string[] {
    const uses = strongest(this.occurrences.filter((use) => use.arg.slot === arg.slot));
    if (uses.length > 0) return (arg.accumulates ? uses : uses.slice(-1)).flatMap(({ words }) => words);
    const offered = [...this.searched, ...this.named]
      .flatMap((file) => file.valuesFor(model, []))
      .findLast((given) => given.arg.slot === arg.slot);
    const value =
      (arg.env && variable(arg.env, this.reading.request.env)) ?? offered?.text ?? defaultValue(arg);
    return [value].flat().filter((path) => typeof path === 'string');
  }

  command(model: Model): { readonly name: string; readonly origin: Origin } | undefined {
    return this.files(model)
      .flatMap((file) => file.commandAfter(model) ?? [])
      .at(-1);
  }

  values(model: Model): SourceValue[] {
    const { faults } = this.reading.request;
    const objections: Objection[] = [];
    const values = this.files(model).flatMap((file) => {
      for (const thrown of file.bindingFor(model).flaws) faults.push(file.faultOf(thrown));
      reportUnknown(this.reading, file, model);
      return file.valuesFor(model, objections);
    });

    const best = new Map([...values, ...this.occurrences].map(({ arg, origin }) => [arg.slot, origin.rank]));
    for (const { slot, fault } of objections) {
      const isReplaced = (best.get(slot) ?? -1) > fault.origin!.rank && !model.slots[slot]!.extras.composing;
      if (!isReplaced) faults.push(fault);
    }

    // The core asks for a command only where there are some, so it would miss a word too many.
    const extra = model.definition.commands ? undefined : this.command(model);
    if (extra) {
      const command: Quote = { kind: 'quote', text: `${model.path} ${extra.name}` };
      faults.push({
        code: 'unknown-command',
        id: 'unknown-command',
        blanks: { command },
        origin: extra.origin,
      });
    }
    return values;
  }
}

function strongest(uses: readonly Occurrence[]): Occurrence[] {
  return uses.filter(({ origin }) => origin.rank === uses.at(-1)!.origin.rank);
}
