// occurrences --> + environment, config. Settles the command, and which source stands for each key.
import { childOf } from '../compile/commands.js';
import { findCommand } from '../model/commands.js';
import type { Command } from '../model/definition.js';
import type { Request, Store } from '../model/extension.js';
import type { Fault } from '../model/fault.js';
import type { Model } from '../model/model.js';
import { type Occurrence, adopt } from '../model/occurrence.js';
import { type Scan, type Selection, levelsInPlay } from '../model/scan.js';
import { scanLine } from './anywhere.js';
import { readVariables, scanVariable } from './environment.js';
import { unknownCommand } from './faults.js';
import { byRank, standing } from './precedence.js';
import type { ScanOptions } from './scan.js';
import { occurrencesOf } from './source-values.js';

export interface Gathered {
  readonly model: Model;
  /** Weakest source first, and in word order within each. */
  readonly occurrences: readonly Occurrence[];
  readonly selection: Selection | undefined;
  /** The scan of the `envArgs` variable. */
  readonly extra: Scan | undefined;
}

/**
 * Scans a request's words. They name the config files, and those may select a command. Words that were read without
 * knowing that, for the default command or as unknown words, are then scanned again.
 */
export function scanRequest(request: Request, presets?: ScanOptions['presets']): Scan {
  const read = scanLine(request.root, request.line, { keepsUnknown: request.verb === 'parseKnown', presets });
  const { model, asked, implied, unknown } = read;
  if (model.extensions.length === 0 || asked || !(implied > 0 || unknown)) return read;
  const level = levelsInPlay(read).findLast((each) => each.definition.commands && !presets?.has(each));
  const preset = level && commandFromFiles(request, read, level);
  return preset ? scanRequest(request, new Map(presets).set(level, preset)) : read;
}

/** The command that the config files select at a level, given the words that name those files. */
export function commandFromFiles(
  request: Request,
  read: Scan,
  level: Model,
): (Selection & { command: Command }) | undefined {
  const { model } = read;
  const stores = openStores(request, model, aboveFiles(request, model, scanVariable(model, request), read));
  const named = namedCommand(stores, level);
  const command = named && findCommand(level, named.name);
  return command && { command, origin: named.origin, index: -1 };
}

/** The occurrences that are stronger than any file's, weakest first. */
function aboveFiles(request: Request, model: Model, extra: Scan | undefined, read: Scan): Occurrence[] {
  return readVariables(model, request).concat(extra?.occurrences ?? [], read.occurrences);
}

/** Nothing for the nameless command, which is the default anyway. */
function namedCommand(stores: readonly Store[], level: Model): ReturnType<Store['command']> {
  const named = stores.flatMap((store) => store.command(level) ?? []).at(-1);
  return named?.name ? named : undefined;
}

/** It adds to `faults`. */
export function gather(request: Request, read: Scan, faults: Fault[]): Gathered {
  const { model, occurrences, selection } = read;
  const isSettled = !model.hasSources && !model.definition.defaultCommand;
  return isSettled
    ? { model, occurrences, selection, extra: undefined }
    : gatherAt(model, selection, request, read, faults);
}

function gatherAt(
  model: Model,
  selection: Selection | undefined,
  request: Request,
  read: Scan,
  faults: Fault[],
): Gathered {
  const isLost = read.state === 'lost';
  const extra = isLost ? undefined : scanVariable(model, request);
  const stronger = aboveFiles(request, model, extra, read);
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
        read,
        faults,
      );
    if (named) faults.push(unknownCommand(model, named.name, named.origin, -1));
  }

  const stored = stores
    .flatMap((store) => store.values(model))
    .flatMap((given) => occurrencesOf(model, given));
  const all = stored.sort(byRank).concat(stronger);
  adopt(model, all);
  const occurrences = standing(model, all);
  for (const fault of extra?.faults ?? []) faults.push(fault);
  for (const { fault } of occurrences) if (fault) faults.push(fault);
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
