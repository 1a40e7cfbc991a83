// Reads one word as options. Whether that is what the word is for, only the scanner knows.
import type { Flag } from '../model/flag-table.js';
import type { Model } from '../model/model.js';
import { DASH, isLong } from '../model/names.js';
import { type Occurrence, type Origin, flagOccurrence } from '../model/occurrence.js';

/** `true` if the word is one or more declared options, the candidates if it is ambiguous, else `false`. */
export type Lexed = boolean | readonly Flag[];

/** Reads a word that has a flag's prefix, and adds the options in it to `found`. */
export function lex(model: Model, word: string, origin: Origin, index: number, found: Occurrence[]): Lexed {
  const { flags, dialect } = model;
  const whole = flags.get(word);
  if (whole !== undefined) return found.push(flagOccurrence(whole, origin, index)) > 0;

  const cut = cutOf(model, word);
  const name = cut < 0 ? word : word.slice(0, cut);
  let flag = cut < 0 ? undefined : flags.get(name);
  const candidates = flag ? undefined : dialect.respell?.(name);
  if (candidates?.length === 1) flag = candidates[0];
  if (flag)
    return found.push(flagOccurrence(flag, origin, index, cut < 0 ? undefined : word.slice(cut + 1))) > 0;

  return lexBundle(model, word, origin, index, found) || (candidates?.length ? candidates : false);
}

/** Where the separator before an attached value stands, or -1. */
export function cutOf({ dialect, flags }: Model, word: string): number {
  if (!dialect.cuts) return word.indexOf('=');
  // A declared `-c:v` wins over `-c` with a value.
  const cuts = dialect.cuts(word);
  return cuts.find((at) => flags.has(word.slice(0, at))) ?? cuts.at(-1) ?? -1;
}

/** Reads `-abc` and `-abnvalue`. One unknown letter makes the whole word unknown, so that `-verbose` is not `-v`. */
function lexBundle(model: Model, word: string, origin: Origin, index: number, found: Occurrence[]): boolean {
  if (word.charCodeAt(0) !== DASH || isLong(word) || word.length < 3) return false;
  const { afterLetter, following } = model.dialect;
  const before = found.length;
  for (let at = 1; at < word.length;) {
    const letter = letterAt(word, at);
    const flag = letterFlag(model, letter);
    if (!flag) {
      found.length = before;
      return false;
    }
    at += letter.length;

    let value: string | undefined;
    if (at < word.length) {
      if (afterLetter.includes(word[at]!)) value = word.slice(at + 1);
      else if (flag.arg.max > 0 && !(following && letterFlag(model, letterAt(word, at))))
        value = word.slice(at);
    }
    found.push(flagOccurrence(flag, origin, index, value));
    if (value !== undefined) break;
  }
  return true;
}

function letterAt(word: string, at: number): string {
  return word.codePointAt(at)! > 0xffff ? word.slice(at, at + 2) : word[at]!;
}

export function letterFlag({ flags, dialect }: Model, letter: string): Flag | undefined {
  return flags.get(`-${letter}`) ?? dialect.respellLetter?.(`-${letter}`);
}
