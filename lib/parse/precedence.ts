// Which occurrences stand, of those from all sources.
import { copy, givesList } from '../model/arguments.js';
import { NONE } from '../model/definition.js';
import { argByKey } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { type Occurrence, givenMembers, isOn, sourceOf, wordsOccurrence } from '../model/occurrence.js';

/** `occurrences` are weakest first. The result also holds what they imply. */
export function standing(model: Model, occurrences: readonly Occurrence[]): Occurrence[] {
  const given = withoutRivals(model, strongest(occurrences));
  const all = given.some(({ arg }) => arg.extras.implies)
    ? withoutRivals(model, withImplied(model, given))
    : given;
  const required = new Set(model.required.map(({ slot }) => slot));
  return all.filter((each) => !(required.has(each.arg.slot) && givesNothing(each)));
}

/** As `FAST=false` does for a constant. It still replaces a weaker source, but a required key is then missing. */
function givesNothing({ arg, state, value }: Occurrence): boolean {
  return state === 'cleared' ? !givesList(arg) : state === 'implied' && value === undefined;
}

/** Keeps for each key the occurrences of its strongest source, or of all where it is `composing`. */
function strongest(occurrences: readonly Occurrence[]): Occurrence[] {
  const best = new Map<number, number>();
  for (const { arg, origin } of occurrences) best.set(arg.slot, origin.rank);
  return occurrences.filter(({ arg, origin }) => arg.extras.composing || best.get(arg.slot) === origin.rank);
}

/** Of two options that exclude each other, drops the one from the weaker source, unless it is required. */
function withoutRivals(model: Model, occurrences: Occurrence[]): Occurrence[] {
  const rules = model.rules.filter(({ kind }) => kind !== 'requires' && kind !== 'atLeastOne');
  if (rules.length === 0) return occurrences;
  const given = givenMembers(occurrences);
  const dropped = new Set<number>();
  // Strongest first, so that an option that is dropped drops no other.
  for (const rank of new Set(occurrences.map(({ origin }) => origin.rank).reverse())) {
    for (const { members } of rules) {
      const present = members
        .flatMap((member) => given.get(member) ?? [])
        .filter(({ arg }) => !dropped.has(arg.slot));
      if (!present.some(({ origin }) => origin.rank === rank)) continue;
      for (const { arg, origin } of present) if (origin.rank < rank && !arg.required) dropped.add(arg.slot);
    }
  }
  return occurrences.filter(({ arg }) => !dropped.has(arg.slot));
}

/** Adds what the options imply, and what that implies in turn. It replaces what a weaker source gave. */
function withImplied(model: Model, occurrences: readonly Occurrence[]): Occurrence[] {
  const ranks = new Map(occurrences.map(({ arg, origin }) => [arg.slot, origin.rank]));
  const implied = new Map<number, Occurrence>();
  const follow = (cause: Occurrence): void => {
    const origin = { rank: cause.origin.rank, source: sourceOf(cause) };
    for (const [key, value] of Object.entries(cause.arg.extras.implies ?? {})) {
      const arg = argByKey(model, key)!;
      if (implied.has(arg.slot) || (ranks.get(arg.slot) ?? -1) >= origin.rank) continue;
      const occurrence: Occurrence = {
        ...wordsOccurrence(arg, origin, NONE),
        state: 'implied',
        value: copy(value),
      };
      implied.set(arg.slot, occurrence);
      if (isOn(occurrence)) follow(occurrence);
    }
  };
  // The strongest source and the last word come first, so they win. An option that is replaced implies nothing.
  const given = givenMembers(occurrences);
  for (const each of occurrences.toReversed()) {
    const isLast =
      given.get(each.arg) === each &&
      (each.arg.accumulates || !each.arg.stored || given.get(each.arg.key) === each);
    if (isLast && !implied.has(each.arg.slot)) follow(each);
  }
  return [...occurrences.filter(({ arg }) => !implied.has(arg.slot)), ...implied.values()].sort(byRank);
}

export function byRank(a: Occurrence, b: Occurrence): number {
  return a.origin.rank - b.origin.rank;
}
