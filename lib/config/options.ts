import { type ConfigFormat, DefinitionError, type Extension, type Model } from '../plugin.js';

/** What `configFiles()` takes. Weakest first, files come from `search`, `beside`, and `flag` or else `env`. */
export interface ConfigOptions {
  /** The flag, or flags, that name a file. It may repeat. `false` for none. Default: `'--config'`. */
  readonly flag?: string | readonly string[] | false;
  /** A variable that names a file when the flag does not. */
  readonly env?: string;
  /** Files that are read if they exist, weakest first. A path may start with `~`, `$HOME` or `$XDG_CONFIG_HOME`. */
  readonly search?: readonly string[];
  /** Looks for `file` in the folder of the path that the argument `key` holds. */
  readonly beside?: { readonly key: string; readonly file: string };
  /** What a key that belongs to no argument is. Default: `'error'`. */
  readonly unknownKeys?: 'error' | 'warn' | 'ignore';
  /** The key that holds the settings in a file named `package.json`. Default: the parser's `name`. */
  readonly packageKey?: string;
  /** The program's own formats, by the end of a file's name, such as `'.xml'`. */
  readonly formats?: Readonly<Record<string, ConfigFormat>>;
  /** Adds `--dump-config`, or the flag given here, which prints what `dumpConfig` returns. */
  readonly dump?: boolean | string;
}

export interface ConfigExtension extends Extension {
  readonly options: ConfigOptions;
}

const OTHER_VARIABLE = /^(?:%\w+%|\$(?!\{?(?:XDG_CONFIG_)?HOME\}?(?:[\\/]|$)))/;

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const areNames = (value: unknown): boolean => Array.isArray(value) && value.every(isName);
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** For each option, its test and what it takes. */
const EXPECTED: Readonly<Record<keyof ConfigOptions, readonly [(value: unknown) => boolean, string]>> = {
  flag: [(value) => value === false || isName(value) || areNames(value), 'a flag, a list of flags, or false'],
  env: [isName, 'the name of a variable'],
  search: [areNames, 'a list of paths'],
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

export function checkOptions(options: ConfigOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(EXPECTED, name))
      throw new DefinitionError(
        `configFiles() has no option '${name}': it takes ${Object.keys(EXPECTED).join(', ')}`,
      );
    const [isValid, expected] = EXPECTED[name as keyof ConfigOptions];
    if (value !== undefined && !isValid(value))
      throw new DefinitionError(`configFiles(): ${name} takes ${expected}`);
  }
  const unexpanded = options.search?.find((path) => OTHER_VARIABLE.test(path));
  if (unexpanded !== undefined)
    throw new DefinitionError(
      `configFiles(): search expands only ~, $HOME and $XDG_CONFIG_HOME: build '${unexpanded}' from process.env`,
    );
}

/** The options of the nearest `configFiles()` at or above a level. */
export function optionsOf({ extensions }: Model): ConfigOptions {
  return (extensions.findLast(({ config }) => config) as ConfigExtension | undefined)?.options ?? {};
}

export function isPackageFile(file: string): boolean {
  return /(?:^|[\\/])package\.json$/.test(file);
}
