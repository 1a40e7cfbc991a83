// occurrences --> + environment, config. Settles the command, and which source stands for each key.
import { childOf } from '../compile/commands.js';
import { findCommand } from '../model/commands.js';
import type { Command } from '../model/definition.js';
import type { Request, Selection, Store } from '../model/extension.js';
import type { Fault } from '../model/fault.js';
import type { Model } from '../model/model.js';
import type { Occurrence } from '../model/occurrence.js';
import { levelsInPlay } from '../model/scan.js';
import { readVariables, scanVariable } from './environment.js';
import { unknownCommand } from './faults.js';
import { byRank, standing } from './precedence.js';
import { type Scanner, scan } from './scan.js';
import { occurrencesOf } from './source-values.js';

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
 * the default command or as unknown words, are read again.
 */
export function rescan(request: Request, scanner: Scanner): Scanner {
  const { presets } = scanner;
  if (scanner.asked || (scanner.implied === 0 && !scanner.unknown)) return scanner;
  const level = levelsInPlay(scanner).findLast((each) => each.definition.commands && !presets?.has(each));
  if (!level) return scanner;
  const preset = commandFromFiles(request, scanner, level);
  if (!preset) return scanner;
  return rescan(
    request,
    scan(request.root, request.line, scanner.keepsUnknown, new Map(presets).set(level, preset)),
  );
}

/** The command that the config files select at a level, given the words that name those files. */
export function commandFromFiles(
  request: Request,
  scanner: Scanner,
  level: Model,
): (Selection & { command: Command }) | undefined {
  const { model } = scanner;
  const stores = openStores(
    request,
    model,
    aboveFiles(request, model, scanVariable(model, request), scanner),
  );
  const named = namedCommand(stores, level);
  const command = named && findCommand(level, named.name);
  return command && { command, origin: named.origin, index: -1 };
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
    .flatMap((store) => store.values(model))
    .flatMap((given) => occurrencesOf(model, given));
  const occurrences = standing(model, stored.sort(byRank).concat(stronger));
  for (const fault of extra?.faults ?? []) faults.push(fault);
  for (const { state, value } of occurrences) if (state === 'failed' && value) faults.push(value as Fault);
  return { model, occurrences, selection, extra };
}

function openStores(request: Request, model: Model, occurrences: readonly Occurrence[]): Store[] {
  return model.extensions.flatMap((extension) => {
    const store = request.stores?.get(extension) ?? extension.open?.(request, model);
    store?.follow(occurrences);
    if (store) (request.stores ??= new Map()).set(extension, store);
    return store ?? [];
  });
}
