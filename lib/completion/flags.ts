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
  isLong,
  isShownFlag,
  separatorFor,
  valueSuffix,
} from '../plugin.js';
import { folded } from './command.js';
import type { Item } from './source.js';
import type { Target } from './target.js';
import { fitting } from './values.js';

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
): Item[] {
  const used = new Set(occurrences.map(({ arg }) => arg));
  const isOffered = (arg: CompiledArg): boolean => {
    const { hidden, deprecated, once } = arg.extras;
    const isUsedUp = used.has(arg) && (once || !arg.accumulates);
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
        items.push(...formsOf(level, flag, word));
      seen.add(flag.name);
    }
  }
  return items;
}

/** `--name`, and `--name=` where its value can only be attached. */
function formsOf(model: Model, flag: Flag, word: string): Item[] {
  const value = spellingFor(model, flag, word);
  if (value === undefined) return [];
  const description = helpOf(model, flag.arg);
  const bare = { value, description };
  const suffix = valueSuffix(model, flag.arg, flag.name);
  const separator = separatorFor(model, flag.name);
  if (suffix === '' || suffix[0] === ' ' || separator === '') return [bare];
  const joined = { value: value + separator, description, isPartial: true };
  return flag.arg.min === 0 ? [bare, joined] : [joined];
}

/** The declared spelling if the word starts it, else one that the dialect accepts too. */
function spellingFor(model: Model, { name, arg }: Flag, word: string): string | undefined {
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
  return fitting(model, markers, word).slice(0, 1);
}
