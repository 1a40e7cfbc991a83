// The environment's part in a parse.
import { givesList } from '../define/arg.js';
import { FlagTable } from '../define/flag-table.js';
import { levelsOf } from '../define/lookup.js';
import type { Arg, Model } from '../define/model.js';
import { bodyOf, upperSnakeCase } from '../define/names.js';
import { variable } from '../host/process.js';
import { say } from '../report/messages/index.js';
import { dialectOf } from './dialect.js';
import type { Request } from './extension.js';
import { type Occurrence, type Origin, Rank } from './occurrence.js';
import { type Offer, occurrencesOf } from './offers.js';
import { type Scanner, scan } from './scan.js';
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
function meaningOf({ spec, key, extras, action }: Arg, name: string): Offer['names'] {
  const endsIn = (text: string): boolean => `_${name}`.toUpperCase().endsWith(`_${upperSnakeCase(text)}`);
  const flags = spec.names.map(bodyOf);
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
    ...model,
    flags,
    parent: undefined,
    dialect: syntax ? dialectOf(syntax, flags) : model.dialect,
    definition: { ...model.definition, commands: undefined, defaultCommand: undefined },
  };
  const origin: Origin = { rank: Rank.envArgs, source: { kind: 'env', name: name! } };
  const { words, open } = split(text);
  const scanner = scan(flat, { words: open ? [] : words, origin });
  if (open)
    scanner.faults.push({
      code: 'invalid-value',
      message: say(model, 'open-quote', { quote: open.quote }),
      origin,
    });
  return scanner;
}
