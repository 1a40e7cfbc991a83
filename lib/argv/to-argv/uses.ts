// One use of an argument, written as words that the real scanner and conversion have read back.
import type { Arg, Flag, Model } from '../../define/model.js';
import { bodyOf, isShort } from '../../define/names.js';
import { convert } from '../../parse/convert.js';
import { ARGV, type Fault, type Occurrence, wordsOccurrence } from '../../parse/occurrence.js';
import { Scanner } from '../../parse/scan.js';
import { spellingsOf } from '../../report/labels.js';
import { isSameFor, wordsFor } from './words.js';

/**
 * What a use does to the word after it.
 * - `closed`: nothing.
 * - `open`: takes it if it is data.
 * - `greedy`: takes it unless it is `--`.
 * - `endless`: takes it, and all that follow.
 */
export type Ending = 'closed' | 'open' | 'greedy' | 'endless';

export interface Use {
  /** The flag, if it has one, and the values. */
  readonly words: readonly string[];
  /** What those words read as, converted. */
  readonly occurrence: Occurrence;
  readonly ending: Ending;
}

/** `placed` is without a flag. `full` is that too, with as many words as the argument can take. */
export type Manner = 'flagged' | 'placed' | 'full';

type Form = Omit<Use, 'occurrence'>;

/** Writes uses of the arguments of one level. */
export class Writer {
  /** Why the conversion refused an argument's value. */
  readonly refusals = new Map<Arg, string>();
  private readonly model: Model;
  private readonly spellings: Map<Arg, Flag[]>;

  constructor(level: Model) {
    // A guess that goes wrong must not run into a command.
    this.model = {
      ...level,
      definition: { ...level.definition, commands: undefined, defaultCommand: undefined },
    };
    this.spellings = spellingsOf(level);
    for (const [arg, flags] of this.spellings)
      flags.sort((a, b) => Number(b.name === arg.name) - Number(a.name === arg.name));
  }

  /** A use whose occurrence gives the value. One that leaves the next word alone is preferred. */
  write(arg: Arg, value: unknown, manner: Manner): Use | undefined {
    let best: Use | undefined;
    for (const values of wordsFor(arg, value, manner === 'full')) {
      for (const form of manner === 'flagged' ? this.formsOf(arg, values) : [placed(values)]) {
        if (best && form.ending !== 'closed') continue;
        const occurrence = this.read(arg, form, values, manner);
        if (!occurrence || !this.gives(occurrence, value)) continue;
        best = { ...form, occurrence };
        if (best.ending === 'closed') return best;
      }
    }
    return best;
  }

  /** Whether an option takes the word as a value that it could do without. */
  isSpareValue(arg: Arg, word: string): boolean {
    return this.scanner([]).isValue(word, arg, Math.max(arg.min, 1));
  }

  private scanner(words: readonly string[]): Scanner {
    return new Scanner(this.model, { words, origin: ARGV }, true);
  }

  private read(arg: Arg, form: Form, values: readonly string[], manner: Manner): Occurrence | undefined {
    if (manner !== 'flagged') {
      const fits = values.length > 0 && values.every((word) => arg.extras.match?.(word) ?? true);
      return fits ? wordsOccurrence(arg, ARGV, values, [0]) : undefined;
    }
    const scanner = this.scanner(form.words);
    scanner.advance();
    const { occurrences, faults, strays, hand } = scanner;
    const [first] = occurrences;
    const isAlone = occurrences.length === 1 && faults.length + hand.places.length === 0 && !strays;
    return isAlone && first!.arg === arg && first!.words.length === values.length ? first : undefined;
  }

  private gives(occurrence: Occurrence, value: unknown): boolean {
    const { arg } = occurrence;
    const faults: Fault[] = [];
    convert(this.model, occurrence, faults);
    if (faults[0] && !this.refusals.has(arg)) this.refusals.set(arg, faults[0].message);
    return faults.length === 0 && isSameFor(arg, occurrence.value, value);
  }

  private *formsOf(arg: Arg, values: readonly string[]): Generator<Form> {
    for (const { name } of this.spellings.get(arg) ?? []) {
      const attached = this.attachedForms(arg, name, values);
      const detached = arg.max === 0 && values.length > 0 ? [] : this.detachedForms(arg, name, values);
      yield* values.length === 1 && !isShort(name) ? [...attached, ...detached] : [...detached, ...attached];
    }
  }

  private attachedForms(arg: Arg, name: string, values: readonly string[]): Form[] {
    const isEndless = arg.spec.nargs === 'remainder';
    if (values.length === 0 || (values.length > Math.max(arg.min, 1) && !isEndless)) return [];
    const separators = this.model.settings.syntax?.separators ?? ['='];
    return [...separators, ...(isShort(name) ? [''] : [])].map((separator) => ({
      words: values.with(0, name + separator + values[0]!),
      ending: isEndless ? 'endless' : 'closed',
    }));
  }

  private detachedForms(arg: Arg, name: string, values: readonly string[]): Form[] {
    const { strict, closes } = this.model.dialect;
    const words = [name, ...values];
    if (arg.spec.nargs === 'remainder') return [{ words, ending: 'endless' }];
    if (values.length === arg.max || arg.extras.attachedOnly || (strict && !isShort(name)))
      return [{ words, ending: 'closed' }];

    const marker = ['--end', `--end-of-${bodyOf(name)}`].find((word) => arg.max > 1 && closes?.(word, arg));
    if (marker) return [{ words: [...words, marker], ending: 'closed' }];
    return [{ words, ending: arg.extras.allowDashValue && values.length === 0 ? 'greedy' : 'open' }];
  }
}

function placed(words: readonly string[]): Form {
  return { words, ending: 'closed' };
}
