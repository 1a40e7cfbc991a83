// Words that fit nowhere, where that is no mistake: they go to a `leftovers` list, or to the next parser.
import type { Model } from '../model/model.js';
import { hasFlagPrefix } from '../model/names.js';
import type { Line, Occurrence } from '../model/occurrence.js';
import { Places } from './places.js';
import { addLots } from './positionals.js';

export class Leftovers {
  private readonly forList: number[] = [];
  private readonly forNextParser: number[] = [];

  constructor(private readonly line: Line) {}

  keep({ leftovers }: Model, places: readonly number[]): void {
    for (const index of places) (leftovers ? this.forList : this.forNextParser).push(index);
  }

  /**
   * Takes data words for the list, as far as the positionals can spare them: those after `--`, and then those that may
   * be values of unknown options.
   */
  takeData(model: Model, late: readonly number[], values: readonly number[], spare: number): number[] {
    const taken = late.toReversed().concat(values).slice(0, spare);
    this.keep(model, taken);
    return taken;
  }

  /** Adds the occurrence of the `leftovers` list to `lots`, if it has words. */
  addListed(lots: Occurrence[], { leftovers }: Model): void {
    if (leftovers)
      addLots(
        lots,
        this.line,
        leftovers,
        Places.of(this.forList.sort(rising)),
        0,
        this.forList.length,
        false,
      );
  }

  /** The words for the next parser. `--` is kept where that parser could read data as an option or its value. */
  rest(terminator: number): string[] {
    const places = this.forNextParser.sort(rising);
    const rest = places.map((index) => this.line.words[index]!);
    const from = places.findIndex((index) => terminator >= 0 && index > terminator);
    if (from >= 0 && rest.some(hasFlagPrefix)) rest.splice(from, 0, '--');
    return rest;
  }
}

function rising(a: number, b: number): number {
  return a - b;
}
