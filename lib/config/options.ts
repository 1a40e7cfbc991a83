import { type ConfigFormat, DefinitionError, type Extension, type Model } from '../plugin.js';

/** What `configFiles()` takes. Weakest first, files come from `discover`, `search`, `beside`, and `flag` or else `env`. */
export interface ConfigOptions {
  /** The flag, or flags, that name a file. It may repeat. `false` for none. Default: `'--config'`. */
  readonly flag?: string | readonly string[] | false;
  /** A variable that names a file when the flag does not. */
  readonly env?: string;
  /** Files that are read if they exist, weakest first. A path may start with `~`, `$NAME` or `%NAME%`, and have a `*` in its last part. */
  readonly search?: readonly string[];
  /**
   * Finds the project's file from the working folder upward (`.NAMErc`, `NAME.config.json`, a key in `package.json` and
   * so on) and the user's `NAME/config.EXT`, and adds `--no-config`. `true` takes the parser's `name`.
   * `{ like: 'cosmiconfig' }` reads only the file that cosmiconfig 9 would find, unless a file is named.
   */
  readonly discover?: boolean | string | { readonly name?: string; readonly like: 'cosmiconfig' };
  /** The dotted path under which a shared file holds the settings, such as `'tool.app'`, or one for each file name. */
  readonly section?: string | Readonly<Record<string, string>>;
  /** Lets a file name others that it overrides, under the key `extends` or the one given here. */
  readonly extends?: boolean | string;
  /** Runs `.js`, `.mjs`, `.cjs` and `.ts` files, and reads their default export. Default: `false`. */
  readonly modules?: boolean;
  /** Looks for `file` in the folder of the path that the argument `key` holds. */
  readonly beside?: { readonly key: string; readonly file: string };
  /** What a key that belongs to no argument is. Default: `'error'`. */
  readonly unknownKeys?: 'error' | 'warn' | 'ignore';
  /** The key that holds the settings in a file named `package.json`. Default: the name in `discover`, else the parser's. */
  readonly packageKey?: string;
  /** The program's own formats, by the end of a file's name, such as `'.xml'`. */
  readonly formats?: Readonly<Record<string, ConfigFormat>>;
  /** Adds `--dump-config`, or the flag given here, which prints what `dumpConfig` returns. */
  readonly dump?: boolean | string;
}

export interface ConfigExtension extends Extension {
  readonly options: ConfigOptions;
}

/** A start that looks like a variable, but is not a whole part of the path. */
const PARTIAL_VARIABLE = /^(?:%\w+%(?![\\/]|$)|\$(?!(?:\w+|\{\w+\})(?:[\\/]|$)))/;

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
export const areNames = (value: unknown): boolean => Array.isArray(value) && value.every(isName);
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** An option's test, and what it takes. */
type Expected = readonly [(value: unknown) => boolean, string];

export const EXPECTED: Readonly<Record<keyof ConfigOptions, Expected>> = {
  flag: [(value) => value === false || isName(value) || areNames(value), 'a flag, a list of flags, or false'],
  env: [isName, 'the name of a variable'],
  search: [areNames, 'a list of paths'],
  discover: [
    (value) =>
      isObject(value)
        ? value.like === 'cosmiconfig' && isName(value.name ?? 'app')
        : typeof value === 'boolean' || isName(value),
    "true, the name in the files' names, or { like: 'cosmiconfig' }",
  ],
  section: [
    (value) => isName(value) || (isObject(value) && !Array.isArray(value) && areNames(Object.values(value))),
    "a path such as 'tool.app', or one for each file name",
  ],
  extends: [(value) => typeof value === 'boolean' || isName(value), 'true, or the name of a key'],
  modules: [(value) => typeof value === 'boolean', 'true or false'],
  beside: [(value) => isObject(value) && areNames([value.key, value.file]), '{ key, file }'],
  unknownKeys: [
    (value) => value === 'error' || value === 'warn' || value === 'ignore',
    "'error', 'warn' or 'ignore'",
  ],
  packageKey: [isName, 'the name of a key'],
  formats: [
    (value) => isObject(value) && Object.values(value).every((format) => typeof format === 'function'),
    "functions by the end of a file's name, as in { '.xml': readXml }",
  ],
  dump: [(value) => typeof value === 'boolean' || isName(value), 'true, or a flag'],
};

/** Refuses an option that `caller` does not have, or a value that it does not take. */
export function checkEach(
  caller: string,
  options: object,
  expected: Readonly<Record<string, Expected>>,
): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(expected, name))
      throw new DefinitionError(
        `${caller}() has no option '${name}': it takes ${Object.keys(expected).join(', ')}`,
      );
    const [isValid, kind] = expected[name]!;
    if (value !== undefined && !isValid(value))
      throw new DefinitionError(`${caller}(): ${name} takes ${kind}`);
  }
}

export function checkOptions(
  options: { [Name in keyof ConfigOptions]?: ConfigOptions[Name] | undefined },
  caller = 'configFiles',
): void {
  checkEach(caller, options, EXPECTED);
  const unexpanded = options.search?.find((path) => PARTIAL_VARIABLE.test(path));
  if (unexpanded !== undefined)
    throw new DefinitionError(
      `configFiles(): search expands only a variable that is a whole first part, as in $NAME/a: build '${unexpanded}' from process.env`,
    );
}

/** The options of the nearest `configFiles()` at or above a level. */
export function optionsOf({ extensions }: Model): ConfigOptions {
  return (extensions.findLast((each) => 'options' in each) as ConfigExtension | undefined)?.options ?? {};
}

export function extendsKeyOf({ extends: key }: ConfigOptions): string | undefined {
  return key === true ? 'extends' : key || undefined;
}

/** The name that files are discovered by. `name` is the parser's. */
export function discoveredName({ discover }: ConfigOptions, name: string | undefined): string | undefined {
  if (typeof discover === 'object') return discover.name ?? name;
  return discover === true ? name : discover || undefined;
}

export function packageKeyOf(options: ConfigOptions, name: string | undefined): string | undefined {
  return options.packageKey ?? discoveredName(options, name) ?? name;
}
