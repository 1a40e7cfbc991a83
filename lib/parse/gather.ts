// occurrences --> + environment, config. Settles the command, and which source stands for each key.
import { childOf, findCommand } from '../define/commands.js';
import type { Member, Model } from '../define/model.js';
import { unknownCommand } from '../report/faults.js';
import { readVariables, scanVariable } from './environment.js';
import type { Request, Selection, Store } from './extension.js';
import { levelsInPlay } from './levels.js';
import { type Fault, type Occurrence, isOn } from './occurrence.js';
import { occurrencesOf } from './offers.js';
import { type Scanner, scan } from './scan.js';

export interface Gathered {
  readonly model: Model;
  /** Weakest source first, and in word order within each. */
  readonly occurrences: readonly Occurrence[];
  readonly selection: Selection | undefined;
  /** The scan of the `envArgs` variable. */
  readonly extra: Scanner | undefined;
}

/**
 * The words name the config files, and those may select a command. Words that were read without knowing that, for
 * the default command or as strays, are read again.
 */
export function rescan(request: Request, scanner: Scanner): Scanner {
  const { model, presets } = scanner;
  if (scanner.asked || (scanner.implied === 0 && !scanner.strays)) return scanner;
  const level = levelsInPlay(scanner).findLast((each) => each.definition.commands && !presets?.has(each));
  if (!level) return scanner;
  const stores = openStores(
    request,
    model,
    aboveFiles(request, model, scanVariable(model, request), scanner),
  );
  const named = namedCommand(stores, level);
  const command = named && findCommand(level, named.name);
  if (!command) return scanner;
  const more = new Map(presets).set(level, { command, origin: named.origin, index: -1 });
  return rescan(request, scan(request.root, request.line, scanner.keepsUnknown, more));
}

/** The occurrences that are stronger than any file's, weakest first. */
function aboveFiles(
  request: Request,
  model: Model,
  extra: Scanner | undefined,
  scanner: Scanner,
): Occurrence[] {
  return readVariables(model, request).concat(extra?.occurrences ?? [], scanner.occurrences);
}

function namedCommand(stores: readonly Store[], level: Model): ReturnType<Store['command']> {
  return stores.flatMap((store) => store.command(level) ?? []).at(-1);
}

export function gather(request: Request, scanner: Scanner): Gathered {
  const { model, occurrences, selection } = scanner;
  const isSettled = !model.hasSources && !model.definition.defaultCommand;
  return isSettled
    ? { model, occurrences, selection, extra: undefined }
    : gatherAt(model, selection, request, scanner);
}

function gatherAt(
  model: Model,
  selection: Selection | undefined,
  request: Request,
  scanner: Scanner,
): Gathered {
  const { faults } = scanner;
  const isLost = scanner.state === 'lost';
  const extra = isLost ? undefined : scanVariable(model, request);
  const stronger = aboveFiles(request, model, extra, scanner);
  const stores = extra?.asked ? [] : openStores(request, model, stronger);

  // Where the words name no command, a config file may; else there may be a default.
  if (model.definition.commands && !isLost) {
    const named = namedCommand(stores, model);
    const command = named ? findCommand(model, named.name) : model.definition.defaultCommand;
    if (command)
      return gatherAt(
        childOf(model, command),
        named ? { origin: named.origin, index: -1 } : selection,
        request,
        scanner,
      );
    if (named) faults.push(unknownCommand(model, named.name, named.origin, -1));
  }

  const stored = stores
    .flatMap((store) => store.offers(model))
    .flatMap((offer) => occurrencesOf(model, offer));
  const occurrences = withoutRivals(model, strongest(stored.sort(byRank).concat(stronger)));
  for (const fault of extra?.faults ?? []) faults.push(fault);
  for (const { state, value } of occurrences) if (state === 'failed' && value) faults.push(value as Fault);
  return { model, occurrences, selection, extra };
}

function byRank(a: Occurrence, b: Occurrence): number {
  return a.origin.rank - b.origin.rank;
}

function openStores(request: Request, model: Model, occurrences: readonly Occurrence[]): Store[] {
  return model.extensions.flatMap((extension) => {
    const store = request.stores?.get(extension) ?? extension.open?.(request, model);
    store?.follow(occurrences);
    if (store) (request.stores ??= new Map()).set(extension, store);
    return store ?? [];
  });
}

/** Keeps for each key the occurrences of its strongest source, or of all where it is `composing`. */
function strongest(occurrences: readonly Occurrence[]): Occurrence[] {
  const best = new Map<number, number>();
  for (const { arg, origin } of occurrences) best.set(arg.slot, origin.rank);
  return occurrences.filter(({ arg, origin }) => arg.extras.composing || best.get(arg.slot) === origin.rank);
}

/** The last occurrence of each argument and of each key, where that counts as given. */
export function givenMembers(occurrences: readonly Occurrence[]): Map<Member, Occurrence> {
  const given = new Map<Member, Occurrence>();
  for (const occurrence of occurrences) {
    const { arg } = occurrence;
    for (const member of arg.stored ? [arg, arg.key] : [arg]) {
      if (isOn(occurrence)) given.set(member, occurrence);
      else given.delete(member);
    }
  }
  return given;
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
      const standing = members
        .flatMap((member) => given.get(member) ?? [])
        .filter(({ arg }) => !dropped.has(arg.slot));
      if (!standing.some(({ origin }) => origin.rank === rank)) continue;
      for (const { arg, origin } of standing) if (origin.rank < rank && !arg.required) dropped.add(arg.slot);
    }
  }
  return occurrences.filter(({ arg }) => !dropped.has(arg.slot));
}
