// The environment's part in a parse.
import { dialectOf } from '../compile/dialect.js';
import { isWindows, variable } from '../host/process.js';
import { givesList, variablesOf } from '../model/arguments.js';
import { withoutCommands } from '../model/commands.js';
import type { DeclaredVariable } from '../model/definition.js';
import type { Request, Variable } from '../model/extension.js';
import { FlagTable } from '../model/flag-table.js';
import { levelsOf } from '../model/lookup.js';
import type { CompiledArg, Model } from '../model/model.js';
import { bodyOf, upperSnakeCase } from '../model/names.js';
import { type Occurrence, type Origin, Rank, type SourceValue, type Text } from '../model/occurrence.js';
import type { Scan } from '../model/scan.js';
import { openQuote } from './faults.js';
import { scan } from './scan.js';
import { occurrencesOf } from './source-values.js';
import { split } from './split.js';

/** A variable from the environment, else from an extension. */
export function readVariable({ extensions }: Model, request: Request, name: string): Variable | undefined {
  const text = variable(name, request.env);
  if (text !== undefined) return { text, source: { kind: 'env', name } };
  return extensions.reduceRight<Variable | undefined>(
    (found, each) => found ?? each.variable?.(name, request),
    undefined,
  );
}

/** The occurrences from the variables of the active arguments. No other variable is read. */
export function readVariables(model: Model, request: Request): Occurrence[] {
  return model.active.flatMap((arg) => {
    for (const { name, split } of variablesOf(arg)) {
      const found = readVariable(model, request, name);
      if (!found) continue;
      const origin = { rank: Rank.env, source: found.source };
      return occurrencesOf(model, {
        arg,
        text: textFor(arg, found.text, split),
        origin,
        names: meaningOf(arg, name),
      });
    }
    return [];
  });
}

/** A variable's text, cut into items where the argument takes several. */
function textFor(arg: CompiledArg, text: string, split: DeclaredVariable['split']): Text {
  const isListed = arg.extras.split ? split !== undefined : arg.max > 1 || givesList(arg);
  // As in a config file, `true` stands for an option without its value.
  const { nargs, isOption, choices } = arg.declared;
  if (text === 'true' && nargs === '?' && isOption && !choices?.has(text)) return true;
  if (text === 'false' && arg.max > 0 && arg.extras.negation) return false;
  if (!isListed) return text;
  return split === false ? [text] : text.split(split ?? ',').map((item) => item.trim());
}

/** For `--no-cache` with the key `cache`: `CACHE` holds the key's value; `NO_CACHE` or `FRESH` says whether the flag is given. */
export function meaningOf(
  { declared, key, extras, action }: CompiledArg,
  name: string,
): SourceValue['names'] {
  const endsIn = (text: string): boolean => `_${name}`.toUpperCase().endsWith(`_${upperSnakeCase(text)}`);
  const flags = declared.names.map(bodyOf);
  if (extras.negation && flags.some((flag) => endsIn(extras.negation + flag))) return 'negation';
  const isOwnName = (flag: string): boolean =>
    upperSnakeCase(flag) !== upperSnakeCase(key) || flag.startsWith('no-');
  if (flags.some((flag) => isOwnName(flag) && endsIn(flag))) return 'flag';
  return action === 'storeFalse' && extras.env !== undefined && !endsIn(key) ? 'flag' : 'key';
}

/** The command line replaces a list that forwards, so a misspelt flag in there would vanish with all that follows it. */
function mayReceive({ extras }: CompiledArg): boolean {
  return !extras.forwards || extras.composing === true;
}

/** Scans the words in the `envArgs` variable. They may hold options of any level down to the selected command. */
export function scanVariable(model: Model, request: Request): Scan | undefined {
  const name = model.settings.envArgs;
  const found = name ? readVariable(model, request, name) : undefined;
  if (!found) return undefined;
  const { text, source } = found;

  const flags = new FlagTable();
  for (const flag of levelsOf(model).flatMap((level) => level.flags.all))
    flags.add(flag.name, flag.arg, flag.negated);
  const { syntax } = model.settings;
  const flat: Model = {
    ...withoutCommands(model),
    flags,
    parent: undefined,
    positionals: model.positionals.filter(mayReceive),
    leftovers: model.leftovers && mayReceive(model.leftovers) ? model.leftovers : undefined,
    afterDashes: model.afterDashes && mayReceive(model.afterDashes) ? model.afterDashes : undefined,
    dialect: syntax ? dialectOf(syntax, flags) : model.dialect,
  };
  const origin: Origin = { rank: Rank.envArgs, source };
  const { words, open } = split(text, { keepsBackslashes: isWindows() });
  const read = scan(flat, { words: open ? [] : words, origin });
  return open ? { ...read, faults: [openQuote(open.quote, origin)] } : read;
}
