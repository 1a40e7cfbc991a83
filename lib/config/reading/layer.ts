// One tree of settings during a parse, and what it offers. It knows no file format, so `configFrom` carries none.
import {
  type Fault,
  type IssueCode,
  type Model,
  type Origin,
  type Request,
  type SourceValue,
  configMessages,
  findCommand,
  levelsOf,
} from '../../plugin.js';
import type { ConfigOptions } from '../options.js';
import { type Binding, type Item, bind } from './bind.js';
import { MADE_FROM } from './formats/own.js';
import { runsOf, textsOf } from './runs.js';
import { type FileFault, type Tree, codeOf, isFileFault, lineFinder, table } from './tree.js';

/** What the layers of one `configFiles()` or `configFrom()` share during a parse. */
export interface FileContext {
  readonly request: Request;
  readonly options: ConfigOptions;
  /** The level that uses the plugin. */
  readonly owner: Model;
  /** The level that the words reached. */
  readonly reached: Model;
  /** Its layers rank from this up. */
  readonly firstRank: number;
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

export class Layer {
  /** Set once all the layers are known. */
  rank = 0;
  tree: Tree = { format: 'INI', root: table('lines', 0), comments: [] };
  protected lineAt = lineFinder('');
  private bound: { readonly model: Model; readonly binding: Binding } | undefined;

  constructor(
    protected readonly reading: FileContext,
    private readonly file: string | undefined,
  ) {}

  protected origin(line: number | undefined, name?: string): Origin {
    const source = {
      kind: 'config',
      ...(name !== undefined && { name }),
      ...(this.file !== undefined && { file: this.file }),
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
      // The empty text selects the nameless command, and so undoes what a weaker file selects.
      const isNameless =
        selection.words.length === 0 && passed.length === 0 && model.definition.commands?.has('');
      const name = isNameless ? '' : selection.words[passed.length];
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
