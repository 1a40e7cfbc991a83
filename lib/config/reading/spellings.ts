// The names that a file may use for an argument, beyond the canonical one.
import {
  type Model,
  type Spelling,
  bodyOf,
  canonicalSpellings,
  foldKey,
  isDenial,
  isLong,
} from '../../plugin.js';

/** Every spelling that a level accepts, the canonical ones first. A `configKey` replaces all others. */
export function keySpellings(model: Model): Spelling[] {
  const spellings = canonicalSpellings(model);
  for (const arg of model.args) {
    if (!arg.stored || arg.extras.configKey !== undefined) continue;
    const { negation } = arg.extras;
    for (const name of arg.declared.names) {
      const body = bodyOf(name);
      spellings.push({
        arg,
        path: body.split('.'),
        names: foldKey(body) === foldKey(arg.key) && !isDenial(arg, body) ? 'key' : 'flag',
      });
      if (negation !== undefined && isLong(name))
        spellings.push({ arg, path: (negation + body).split('.'), names: 'negation' });
    }
  }
  return spellings;
}

/** What a key without a value means: that the flag is given, unless it names only the result, as `cache` of `--no-cache` does. */
export function bareSpelling(spelling: Spelling): Spelling {
  const { arg, path, names } = spelling;
  if (arg.action !== 'storeFalse' || names !== 'key') return spelling;
  const key = foldKey(arg.key);
  const isResult =
    foldKey(path.at(-1)!) === key.slice(key.lastIndexOf('.') + 1) &&
    !arg.declared.names.some((name) => foldKey(bodyOf(name)) === key);
  return isResult ? spelling : { ...spelling, names: 'flag' };
}
