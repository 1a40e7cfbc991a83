// Checks of the objects that a program passes. A name that means nothing was always accepted, so it only warns.
import { warnProgrammer } from '../host/process.js';
import { DefinitionError } from '../model/errors.js';
import { suggest } from '../model/nearest.js';
import type { BaseSettings, CommandOptions, Syntax } from '../model/settings.js';
import { checkFlag } from './mistakes.js';

type Names<T> = Readonly<Record<keyof T, true>>;

const SETTINGS: Names<BaseSettings> = {
  name: true,
  version: true,
  description: true,
  epilog: true,
  usage: true,
  helpFlags: true,
  helpText: true,
  helpOnError: true,
  sortHelp: true,
  usageExitCode: true,
  width: true,
  color: true,
  envPrefix: true,
  envArgs: true,
  syntax: true,
  messages: true,
  output: true,
};
const SYNTAX: Names<Syntax> = {
  allowAbbrev: true,
  singleDashLong: true,
  ignoreCase: true,
  looseNames: true,
  separators: true,
  shortEquals: true,
  valueForms: true,
  bundleValues: true,
  endMarkers: true,
  stopAtPositional: true,
  repeats: true,
  autoShort: true,
  booleanWords: true,
  optionsAnywhere: true,
  unknownOptions: true,
  doubtfulWords: true,
};
const COMMAND_OPTIONS: Names<CommandOptions & { load: unknown }> = {
  help: true,
  aliases: true,
  hidden: true,
  isDefault: true,
  group: true,
  deprecated: true,
  description: true,
  epilog: true,
  usage: true,
  load: true,
};

/** What other parsers call a setting. */
const FOREIGN: Readonly<Record<string, string>> = {
  prog: 'name',
  scriptName: 'name',
  addHelp: 'helpFlags',
  add_help: 'helpFlags',
  describe: 'help',
  summary: 'help',
  default: 'isDefault',
};

export function checkSettings(settings: BaseSettings): void {
  const { width, helpFlags, syntax, usageExitCode = 2 } = settings;
  warnOfUnknown(settings, SETTINGS, 'new Parser() has no setting');
  if (syntax) warnOfUnknown(syntax, SYNTAX, 'syntax has no setting');
  if (syntax && !['warn', 'error', 'ignore'].includes(syntax.doubtfulWords ?? 'warn'))
    throw new DefinitionError("doubtfulWords takes 'warn', 'error' or 'ignore'");
  if (!['error', 'warn'].includes(syntax?.unknownOptions ?? 'warn'))
    throw new DefinitionError("unknownOptions takes 'error' or 'warn'");
  if (!Number.isInteger(usageExitCode) || usageExitCode < 1 || usageExitCode > 255)
    throw new DefinitionError('usageExitCode must be a whole number from 1 to 255');
  if (width !== undefined && !(width >= 2)) throw new DefinitionError('width must be 2 or more');
  helpFlags?.forEach(checkFlag);
  if (syntax?.separators && !/^[^\w\s-](?:\0[^\w\s-])*$/.test(syntax.separators.join('\0'))) {
    throw new DefinitionError("separators must be single punctuation characters, as in ['=', ':']");
  }
}

export function checkCommandOptions(options: CommandOptions): void {
  warnOfUnknown(options, COMMAND_OPTIONS, 'addCommand() has no option');
}

function warnOfUnknown(given: object, known: Readonly<Record<string, true>>, lead: string): void {
  if (typeof given !== 'object')
    return warnProgrammer(`${lead}s but in an object, as in { ${Object.keys(known)[0]!}: ... }`);
  for (const name in given)
    if (known[name] !== true) warnProgrammer(`${lead} '${name}': ${remedyFor(name, known)}`);
}

function remedyFor(name: string, known: object): string {
  const names = Object.keys(known);
  const near = names.find((each) => each === FOREIGN[name]) ?? suggest(name, names)[0];
  if (near) return `write '${near}'`;
  const [dialect] = known === SETTINGS ? suggest(`-${name}`, Object.keys(SYNTAX)) : [];
  return dialect ? `write syntax: { ${dialect} }` : `it takes ${names.join(', ')}`;
}
