// The layers of one `configFiles()` or `configFrom()`, as the source that a parse asks.
import {
  DefinitionError,
  type Extension,
  type Model,
  type Occurrence,
  type Quote,
  type Request,
  type SourceValue,
  type Store,
  levelsOf,
} from '../plugin.js';
import type { ConfigOptions } from './options.js';
import type { FileContext, Layer, SlotFault } from './reading/layer.js';
import { reportUnknown } from './reading/unknown.js';

/** The ranks set aside for each extension, so that the layers of a later one are stronger. */
const RANKS = 2 ** 22;

export function contextOf(
  extension: Extension,
  options: ConfigOptions,
  request: Request,
  reached: Model,
): FileContext {
  const owner = levelsOf(reached).find((level) => level.extensions.includes(extension))!;
  return { request, options, owner, reached, firstRank: reached.extensions.indexOf(extension) * RANKS };
}

/** Stops the parse where there is a promise. A verb that can wait then starts again, with the same stores. */
export function waitFor(pending: Promise<void> | undefined): void {
  if (!pending) return;
  // Another verb, or another source's promise, may leave this one unwatched.
  pending.catch(() => undefined);
  const error = new DefinitionError(
    'configFrom() got a promise to wait for: parse with parseAsync() or run()',
  );
  throw Object.defineProperty(error, 'pending', { value: pending });
}

export abstract class LayerStore implements Store {
  /** Those of the words and the environment, weakest first. */
  protected occurrences: readonly Occurrence[] = [];
  private offered: SourceValue[] | undefined;

  constructor(protected readonly reading: FileContext) {}

  /** Weakest first. It may call `waitFor`. */
  protected abstract layers(model: Model): Layer[];

  follow(occurrences: readonly Occurrence[]): void {
    this.occurrences = occurrences;
  }

  private ranked(model: Model): Layer[] {
    const layers = this.layers(model);
    layers.forEach((layer, place) => (layer.rank = this.reading.firstRank + place));
    return layers;
  }

  command(model: Model): ReturnType<Store['command']> {
    return this.ranked(model)
      .flatMap((layer) => layer.commandAfter(model) ?? [])
      .at(-1);
  }

  /** A parse that waits for a later source asks again, and must not get each fault twice. */
  values(model: Model): SourceValue[] {
    return (this.offered ??= this.offer(model));
  }

  private offer(model: Model): SourceValue[] {
    const { faults } = this.reading.request;
    const slotFaults: SlotFault[] = [];
    const values = this.ranked(model).flatMap((layer) => {
      for (const thrown of layer.bindingFor(model).faults) faults.push(layer.faultOf(thrown));
      reportUnknown(this.reading, layer, model);
      return layer.valuesFor(model, slotFaults);
    });

    const best = new Map([...values, ...this.occurrences].map(({ arg, origin }) => [arg.slot, origin.rank]));
    for (const { slot, fault } of slotFaults) {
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
