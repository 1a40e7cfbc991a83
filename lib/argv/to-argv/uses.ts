// One use of an argument, written as words that the real scanner and conversion have read back.
import {
  ARGV,
  type CompiledArg,
  type Flag,
  type Model,
  type Occurrence,
  bodyOf,
  findCommand,
  isSameFor,
  isShort,
  isSpareValue,
  levelsOf,
  loadUse,
  soleUse,
  spellingsOf,
  wordsOccurrence,
} from '../../plugin.js';
import { wordsFor } from './words.js';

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
  readonly problems = new Map<CompiledArg, string>();
  private readonly model: Model;
  private readonly spellings: Map<CompiledArg, Flag[]>;

  constructor(level: Model) {
    this.model = level;
    this.spellings = spellingsOf(level);
    for (const [arg, flags] of this.spellings)
      flags.sort((a, b) => Number(b.name === arg.name) - Number(a.name === arg.name));
  }

  /** A use whose occurrence gives the value. One that leaves the next word alone is preferred. */
  write(arg: CompiledArg, value: unknown, manner: Manner): Use | undefined {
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

  /** The `--no-` form of an option with a value. */
  negate(arg: CompiledArg): Use | undefined {
    const flag = this.spellings.get(arg)?.find(({ negated }) => negated);
    const occurrence = flag && soleUse(this.model, [flag.name]);
    return occurrence && this.gives(occurrence, false)
      ? { words: [flag.name], occurrence, ending: 'closed' }
      : undefined;
  }

  /** Whether an option takes the word as a value that it could do without. */
  isSpareValue(arg: CompiledArg, word: string): boolean {
    return isSpareValue(this.model, arg, word);
  }

  private read(
    arg: CompiledArg,
    form: Form,
    values: readonly string[],
    manner: Manner,
  ): Occurrence | undefined {
    if (manner !== 'flagged') {
      const fits = values.length > 0 && values.every((word) => arg.extras.match?.(word) ?? true);
      return fits ? wordsOccurrence(arg, ARGV, values, [0]) : undefined;
    }
    const use = soleUse(this.model, form.words);
    return use?.arg === arg && use.words.length === values.length ? use : undefined;
  }

  private gives(occurrence: Occurrence, value: unknown): boolean {
    const { arg } = occurrence;
    const loaded = loadUse(this.model, occurrence);
    if ('value' in loaded) return isSameFor(arg, loaded.value, value);
    if (!this.problems.has(arg)) this.problems.set(arg, loaded.problem);
    return false;
  }

  private *formsOf(arg: CompiledArg, values: readonly string[]): Generator<Form> {
    // On its own, the name of a command that starts with a dash is never a value.
    const isCommand =
      values[0]?.[0] === '-' && levelsOf(this.model).some((level) => findCommand(level, values[0]!));
    for (const { name, negated } of this.spellings.get(arg) ?? []) {
      if (negated && arg.max > 0) continue;
      const attached = this.attachedForms(arg, name, values);
      const detached = arg.max === 0 && values.length > 0 ? [] : this.detachedForms(arg, name, values);
      yield* isCommand || (values.length === 1 && !isShort(name))
        ? [...attached, ...detached]
        : [...detached, ...attached];
    }
  }

  private attachedForms(arg: CompiledArg, name: string, values: readonly string[]): Form[] {
    const isEndless = arg.declared.nargs === 'remainder';
    if (values.length === 0 || (values.length > Math.max(arg.min, 1) && !isEndless)) return [];
    const separators = this.model.settings.syntax?.separators ?? ['='];
    return [...separators, ...(isShort(name) ? [''] : [])].map((separator) => ({
      words: values.with(0, name + separator + values[0]!),
      ending: isEndless ? 'endless' : 'closed',
    }));
  }

  private detachedForms(arg: CompiledArg, name: string, values: readonly string[]): Form[] {
    const { strict, closes } = this.model.dialect;
    const words = [name, ...values];
    if (arg.declared.nargs === 'remainder') return [{ words, ending: 'endless' }];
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
