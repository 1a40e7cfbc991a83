// The environment's part in a parse.
import { dialectOf } from '../compile/dialect.js';
import { variable } from '../host/process.js';
import { givesList } from '../model/arguments.js';
import { withoutCommands } from '../model/commands.js';
import type { Request } from '../model/extension.js';
import { FlagTable } from '../model/flag-table.js';
import { levelsOf } from '../model/lookup.js';
import type { CompiledArg, Model } from '../model/model.js';
import { bodyOf, upperSnakeCase } from '../model/names.js';
import { type Occurrence, type Origin, Rank, type SourceValue } from '../model/occurrence.js';
import { openQuote } from './faults.js';
import { type Scanner, scan } from './scan.js';
import { occurrencesOf } from './source-values.js';
import { split } from './split.js';

/** The occurrences from the variables of the active arguments. No other variable is read. */
export function readVariables(model: Model, { env }: Request): Occurrence[] {
  return model.active.flatMap((arg) => {
    const name = arg.env;
    const text = name ? variable(name, env) : undefined;
    if (text === undefined) return [];
    const isListed = !arg.extras.split && (arg.max > 1 || givesList(arg));
    return occurrencesOf(model, {
      arg,
      text: isListed ? text.split(',').map((item) => item.trim()) : text,
      origin: { rank: Rank.env, source: { kind: 'env', name: name! } },
      names: meaningOf(arg, name!),
    });
  });
}

/** For `--no-cache` with the key `cache`: `CACHE` holds the key's value; `NO_CACHE` or `FRESH` says whether the flag is given. */
function meaningOf({ declared, key, extras, action }: CompiledArg, name: string): SourceValue['names'] {
  const endsIn = (text: string): boolean => `_${name}`.toUpperCase().endsWith(`_${upperSnakeCase(text)}`);
  const flags = declared.names.map(bodyOf);
  if (extras.negation && flags.some((flag) => endsIn(extras.negation + flag))) return 'negation';
  const isOwnName = (flag: string): boolean =>
    upperSnakeCase(flag) !== upperSnakeCase(key) || flag.startsWith('no-');
  if (flags.some((flag) => isOwnName(flag) && endsIn(flag))) return 'flag';
  return action === 'storeFalse' && extras.env !== undefined && !endsIn(key) ? 'flag' : 'key';
}

/** Scans the words in the `envArgs` variable. They may hold options of any level down to the selected command. */
export function scanVariable(model: Model, { env }: Request): Scanner | undefined {
  const name = model.settings.envArgs;
  const text = name ? variable(name, env) : undefined;
  if (text === undefined) return undefined;

  const flags = new FlagTable();
  for (const flag of levelsOf(model).flatMap((level) => level.flags.all))
    flags.add(flag.name, flag.arg, flag.negated);
  const { syntax } = model.settings;
  const flat: Model = {
    ...withoutCommands(model),
    flags,
    parent: undefined,
    dialect: syntax ? dialectOf(syntax, flags) : model.dialect,
  };
  const origin: Origin = { rank: Rank.envArgs, source: { kind: 'env', name: name! } };
  const { words, open } = split(text);
  const scanner = scan(flat, { words: open ? [] : words, origin });
  if (open) scanner.faults.push(openQuote(open.quote, origin));
  return scanner;
}
