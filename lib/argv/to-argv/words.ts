// typed value --> the words of one use. These are guesses, which the caller has to read back.
import { type CompiledArg, constantValue, isBoolean, isSameFor, joinPieces, wordFor } from '../../plugin.js';

/**
 * The lists of words that one occurrence may need to give the value, best first. With `isFull`, a list
 * that `split()` cuts has as many words as the argument can take.
 */
export function* wordsFor(arg: CompiledArg, value: unknown, isFull: boolean): Generator<readonly string[]> {
  const { min, max, shape, declared, extras } = arg;
  if (max === 0) {
    yield [];
    if (isBoolean(arg)) yield ['false'];
    return;
  }
  const items: unknown = shape === 'scalar' ? [value] : value;
  const words = Array.isArray(items)
    ? Array.from(items, (item, place) => wordFor(arg, item, place))
    : undefined;
  if (words?.every((word) => word !== undefined)) {
    // `-1,-2` looks like an option, where `-1` and `-2` do not.
    const isBetterApart = max === Infinity || (max === words.length && words[0]?.[0] === '-');
    if (extras.split !== undefined && !(isFull && isBetterApart)) {
      // An empty word holds no pieces, so it can make up the count.
      const count = isFull ? max : Math.max(min, 1);
      yield [joinPieces(arg, words), ...new Array<string>(count - 1).fill('')];
    }
    if (words.length >= min && words.length <= max) yield words;
  }
  if (declared.nargs === '?' && isSameFor(arg, value, constantValue(arg))) yield [];
}
