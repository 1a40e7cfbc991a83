// The compiled form of a definition: what every later stage reads.
import type { Dialect } from '../parse/dialect.js';
import type { Extension } from '../parse/extension.js';
import type { Action, Command, Definition, Extras, Group, Spec, Values } from './definition.js';
import type { Flag, FlagTable } from './flag-table.js';
import type { Settings } from './settings.js';

/** One argument, with everything that follows from its modifiers worked out. */
export interface Arg {
  readonly spec: Spec;
  extras: Extras;
  /** Its name in messages. */
  readonly name: string;
  readonly key: string;
  /** The key's number. Arguments that share a key share it. */
  slot: number;
  readonly action: Action;
  /** How many words one occurrence takes. Both are 0 for a flag. */
  readonly min: number;
  readonly max: number;
  /** What one occurrence gives. A flag gives a scalar. */
  readonly shape: 'scalar' | 'tuple' | 'list';
  /** Whether its words are its values, with nothing to convert or check. */
  readonly isText: boolean;
  /** Whether a further occurrence adds to the value instead of replacing it. */
  readonly accumulates: boolean;
  /** Whether it asks for help, the version or another text. */
  readonly informs: boolean;
  /** Whether it has a key in the result. */
  readonly stored: boolean;
  readonly required: boolean;
  /** The variable that it reads. */
  env: string | undefined;
}

export type { Flag };

/** A rule names a key, or by its flag just one of the options that share a key. */
export type Member = Arg | string;

/** `conflicts` is `atMostOne` of two. For `requires`, the first member needs the second. */
export interface Rule {
  readonly kind: Group['kind'] | 'conflicts' | 'requires';
  readonly members: readonly Member[];
}

/** One parser, or one command along with what it inherits from its parents. */
export interface Model {
  readonly definition: Definition;
  readonly revision: number;
  readonly parent: Model | undefined;
  /** The command words that lead here, such as `remote add`. Empty for the program itself. */
  readonly path: string;
  /** The last of them. */
  readonly word: string;
  readonly settings: Settings;
  readonly extensions: readonly Extension[];

  /** The arguments declared at this level. */
  readonly args: readonly Arg[];
  /** Those of every level from the program down to this one. */
  readonly active: readonly Arg[];
  /** Those of them that must be given. */
  readonly required: readonly Arg[];
  /** The help and version flags that the parser adds. */
  readonly builtins: Arg[];
  /** Every spelling that is accepted at this level. */
  readonly flags: FlagTable;
  /** What data words are dealt out to, in order. */
  readonly positionals: readonly Arg[];
  matchers: readonly Arg[];
  dialect: Dialect;

  /** For each slot, the argument that supplies its default. */
  readonly slots: Arg[];
  /** The result of an empty line, but for the defaults in `fresh`. */
  readonly template: Values;
  /** The slots whose default is made anew for each parse. */
  readonly fresh: Arg[];
  rules: readonly Rule[];
  /** Whether a variable or a file can give a value. */
  hasSources: boolean;
  hasSecrets: boolean;
  /** Whether some active argument uses a modifier of `Extras`. Most passes have nothing to do otherwise. */
  readonly hasExtras: boolean;

  /** Filled on first use: see `lookup.ts` and `commands.ts`. */
  byKey: Map<string, Arg> | undefined;
  byFoldedName: Map<string, Command | undefined> | undefined;
  children: Map<Command, Model> | undefined;
}
