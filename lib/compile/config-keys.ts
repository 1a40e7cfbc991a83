// What an argument is called in a config file.
import { groupBy } from '../model/group-by.js';
import type { CompiledArg, Model } from '../model/model.js';
import { bodyOf } from '../model/names.js';
import type { SourceValue } from '../model/occurrence.js';

/** The key that selects a command, at each level that has commands. */
export const COMMAND_KEY = 'command';

/** The key by which editors find a file's schema. It is accepted at the top of any file, and ignored. */
export const SCHEMA_KEY = '$schema';

/** One name that a file may use for an argument. */
export interface Spelling {
  readonly arg: CompiledArg;
  /** Its sections and then its key, counted from the section of the level that declares the argument. */
  readonly path: readonly string[];
  /** A `key` holds the value. A `flag` or a `negation` of an option without a value holds whether it is given. */
  readonly names: SourceValue['names'];
}

/** Two names are the same key if this makes them equal: case, `-` and `_` do not count. */
export function foldKey(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

/** An argument's canonical path within its level's section: its `configKey`, else its key, cut at dots. */
export function keyPathOf({ extras, key }: CompiledArg): string[] {
  return (extras.configKey ?? key).split('.');
}

/** Whether a name is that of a `no-` flag that stores false. Beside such a name, `true` means that it is given. */
export function isDenial({ action, declared }: CompiledArg, name: string): boolean {
  const flags = action === 'storeFalse' ? declared.names.map(bodyOf) : [];
  return flags.some((flag) => flag.startsWith('no-') && foldKey(flag) === foldKey(name));
}

export function canonicalSpelling(arg: CompiledArg): Spelling {
  const path = keyPathOf(arg);
  const isFlag = path.join('.') !== arg.key && isDenial(arg, path.at(-1)!);
  return { arg, path, names: isFlag ? 'flag' : 'key' };
}

/** The canonical spelling of each key that a level declares, and of each further `configKey`. */
export function canonicalSpellings(model: Model): Spelling[] {
  const sharers = groupBy(
    model.args.filter((arg) => arg.stored),
    (arg) => arg.slot,
  );
  return [...sharers.values()].flatMap((args) => {
    const plain = args.filter((arg) => arg.extras.configKey === undefined);
    // Of options that share a key, the one that is named after it reads it.
    const owner =
      plain.find((arg) => arg.declared.names.some((name) => foldKey(bodyOf(name)) === foldKey(arg.key))) ??
      plain.find((arg) => model.slots[arg.slot] === arg) ??
      plain[0];
    return args.filter((arg) => arg === owner || arg.extras.configKey !== undefined).map(canonicalSpelling);
  });
}
