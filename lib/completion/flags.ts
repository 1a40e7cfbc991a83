// The flags that are worth offering.
import {
  type CompiledArg,
  type Flag,
  type Member,
  type Model,
  type Occurrence,
  type Reading,
  bodyOf,
  camelCase,
  givenMembers,
  helpOf,
  inForce,
  isLong,
  isShownFlag,
  separatorFor,
  valueSuffix,
} from '../plugin.js';
import { EXACT, type Matching, fitting, folded } from './matching.js';
import type { Item } from './source.js';
import type { Target } from './target.js';

/** A test of whether the words so far exclude an argument. Other sources do not: the line overrides them. */
export function ruledOut(
  { rules }: Model,
  occurrences: readonly Occurrence[],
): (arg: CompiledArg) => boolean {
  const given = givenMembers(occurrences);
  const excluded = new Set<Member>();
  for (const { kind, members } of rules) {
    if (kind === 'requires' || kind === 'atLeastOne' || !members.some((each) => given.has(each))) continue;
    for (const member of members) if (!given.has(member)) excluded.add(member);
  }
  return (arg) => excluded.has(arg) || (arg.stored && excluded.has(arg.key));
}

/** The flags that fit the word, less those that are hidden, deprecated, used up or ruled out. */
export function flagItems(
  reading: Reading,
  levelsAhead: readonly Model[],
  occurrences: readonly Occurrence[],
  isRuledOut: (arg: CompiledArg) => boolean,
  word: string,
  matching: Matching,
): Item[] {
  const now = (arg: CompiledArg): CompiledArg => inForce(levelsAhead.at(-1)!, arg);
  const used = new Set(occurrences.map(({ arg }) => now(arg)));
  const isOffered = (arg: CompiledArg): boolean => {
    const { hidden, deprecated, once } = arg.extras;
    const isUsedUp = used.has(now(arg)) && (once || !arg.accumulates);
    return !hidden && deprecated === undefined && !isUsedUp && !isRuledOut(arg);
  };

  // In the scanner's order, in which the first level that knows a spelling has it.
  const [model, ...defaults] = levelsAhead as [Model, ...Model[]];
  const levels = [model];
  for (let up = 0; up < reading.implied; up++) levels.push(levels.at(-1)!.parent!);

  const seen = new Set<string>();
  const items: Item[] = [];
  for (const level of levels.concat(defaults)) {
    for (const flag of level.flags.all) {
      if (!seen.has(flag.name) && isOffered(flag.arg) && isShownFlag(flag))
        items.push(...formsOf(level, flag, word, matching));
      seen.add(flag.name);
    }
  }
  return items;
}

/** `--name`, and `--name=` where its value can only be attached. */
function formsOf(model: Model, flag: Flag, word: string, matching: Matching): Item[] {
  const spelling = spellingFor(model, flag, word, matching);
  if (!spelling) return [];
  const bare = { ...spelling, description: helpOf(model, flag.arg) };
  const suffix = valueSuffix(model, flag.arg, flag.name);
  const separator = separatorFor(model, flag.name);
  if (flag.negated || suffix === '' || suffix[0] === ' ' || separator === '') return [bare];
  const joined = { ...bare, value: bare.value + separator, isPartial: true };
  return flag.arg.min === 0 ? [bare, joined] : [joined];
}

/** A spelling that the word starts, else the declared one if the shell's matching finds it. */
function spellingFor(model: Model, flag: Flag, word: string, matching: Matching): Item | undefined {
  const value = startedSpelling(model, flag, word);
  if (value !== undefined) return { value };
  // After one dash the case is the meaning, and the letters may be several flags: `-vo` is not `--verbose`.
  const mayBeLoose = isLong(flag.name) && /^--[^=]+$/.test(word);
  return mayBeLoose ? fitting(model, [{ value: flag.name }], word, matching)[0] : undefined;
}

/** The declared spelling if the word starts it, else one that the dialect accepts too. */
function startedSpelling(model: Model, { name, arg }: Flag, word: string): string | undefined {
  const fits = (spelling: string): boolean => folded(model, spelling).startsWith(folded(model, word));
  const { respell } = model.dialect;
  if (fits(name)) return name;
  if (!respell || !isLong(name)) return undefined;
  const body = bodyOf(name);
  return [body, body.replaceAll('-', '_'), camelCase(body)]
    .flatMap((each) => [`--${each}`, `-${each}`])
    .find((spelling) => fits(spelling) && respell(spelling)[0]?.arg === arg);
}

/** Under `endMarkers`, the word that closes the list being typed. */
export function endMarkers(option: Target | undefined, word: string): Item[] {
  if (!option) return [];
  const { model } = option.reading;
  const { arg } = option.occurrence;
  const markers = ['--end', `--end-of-${bodyOf(arg.name)}`]
    .filter((marker) => arg.max > 1 && model.dialect.closes?.(marker, arg))
    .map((value) => ({ value }));
  return fitting(model, markers, word, EXACT).slice(0, 1);
}
