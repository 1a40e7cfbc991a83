// A definition as plain, public data.

/** One argument, as `describe()` gives it. A field that does not apply is left out. */
export interface ArgumentDescription {
  /** Its first long flag, else its first name. */
  readonly name: string;
  /** Missing for a flag that adds no key to the result. */
  readonly key?: string;
  /** As declared. Empty for a positional. */
  readonly flags: readonly string[];
  /** The spellings that are never shown. */
  readonly hiddenFlags?: readonly string[];
  /** Whether it takes words by position. */
  readonly positional: boolean;
  /** How many words one occurrence takes. `max` is missing where there is no limit. */
  readonly nargs: { readonly min: number; readonly max?: number };
  /** The action's name, `'prints'` or `'custom'`. */
  readonly action: string;
  /** The type's name or `'custom'`; one for each place of a mixed tuple. Missing for a flag. */
  readonly type?: string | readonly string[];
  readonly required: boolean;
  readonly choices?: readonly unknown[];
  readonly range?: { readonly min: number | bigint; readonly max: number | bigint };
  /** Missing for a secret, and for a default that is a function. */
  readonly default?: unknown;
  /** What help shows for the default. */
  readonly defaultShownAs?: string;
  readonly help?: string;
  readonly metavar?: readonly string[];
  readonly group?: string;
  readonly env?: string;
  /** The variables that are read where `env` is not set, in order. */
  readonly moreEnv?: readonly string[];
  /** The keys that giving it sets, less those of secrets. */
  readonly implies?: Readonly<Record<string, unknown>>;
  /** Set for a list that receives the words which are not the program's own. */
  readonly forwards?: 'leftovers' | 'passThrough' | 'afterDashes';
  readonly configKey?: string;
  readonly split?: string;
  /** The prefix of its negation. */
  readonly negatable?: string;
  readonly deprecated?: string;
  readonly global?: boolean;
  readonly hidden?: boolean;
  readonly advanced?: boolean;
  readonly secret?: boolean;
}

/** One command, as `describe()` gives it. */
export interface CommandDescription {
  /** Empty for the nameless command. */
  readonly name: string;
  readonly aliases: readonly string[];
  readonly help?: string;
  readonly hidden: boolean;
  readonly isDefault: boolean;
  readonly group?: string;
  /** What to do instead, which may be the empty text. */
  readonly deprecated?: string;
  /** Missing while its module has not been loaded. */
  readonly parser?: Description;
}

/** A parser's definition as plain data. */
export interface Description {
  /** The program's name, followed by the path for a command. */
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  readonly epilog?: string;
  readonly arguments: readonly ArgumentDescription[];
  readonly rules: readonly {
    readonly kind: 'exactlyOne' | 'atMostOne' | 'atLeastOne' | 'conflicts' | 'requires';
    readonly keys: readonly string[];
  }[];
  readonly commands: readonly CommandDescription[];
  /** Missing where there are none. */
  readonly examples?: readonly { readonly line: string; readonly text?: string }[];
}
