// Reads one word as options. Whether that is what the word is for, `classify.ts` decides.
import type { Flag } from '../model/flag-table.js';
import type { Model } from '../model/model.js';
import { isLong } from '../model/names.js';

/** One option in a word, with the value that is attached to it. */
export interface Use {
  readonly flag: Flag;
  readonly value: string | undefined;
}

/** The options in a word, or the flags that it could mean. */
export type Lexed =
  | { readonly kind: 'options'; readonly uses: readonly Use[] }
  | { readonly kind: 'ambiguous'; readonly flags: readonly Flag[] };

/** Reads a word that has a flag's prefix. It gives `undefined` where the level knows no such option. */
export function lex(model: Model, word: string): Lexed | undefined {
  const { flags, dialect } = model;
  const whole = flags.get(word);
  if (whole) return { kind: 'options', uses: [{ flag: whole, value: undefined }] };

  const cut = cutOf(model, word);
  const name = cut < 0 ? word : word.slice(0, cut);
  const declared = cut < 0 ? undefined : flags.get(name);
  const meant = declared ? [declared] : (dialect.respell?.(name) ?? []);
  const value = cut < 0 ? undefined : word.slice(cut + 1);
  const uses = meant.length === 1 ? [{ flag: meant[0]!, value }] : bundleIn(model, word);
  if (uses) return { kind: 'options', uses };
  return meant.length > 0 ? { kind: 'ambiguous', flags: meant } : undefined;
}

/** Where the separator before an attached value stands, or -1. */
export function cutOf({ dialect, flags }: Model, word: string): number {
  if (!dialect.cuts) return word.indexOf('=');
  // A declared `-c:v` wins over `-c` with a value.
  const cuts = dialect.cuts(word);
  return cuts.find((at) => flags.has(word.slice(0, at))) ?? cuts.at(-1) ?? -1;
}

/** A word without its attached value. */
export function flagPart(model: Model, word: string): string {
  const cut = cutOf(model, word);
  return cut < 0 ? word : word.slice(0, cut);
}

/** Whether the word is one of the level's flags as declared, with or without an attached value. */
export function declares(model: Model, word: string): boolean {
  return model.flags.has(word) || model.flags.has(flagPart(model, word));
}

/** Reads `-abc` and `-abnvalue`. One unknown letter makes the whole word unknown, so that `-verbose` is not `-v`. */
function bundleIn(model: Model, word: string): Use[] | undefined {
  if (word[0] !== '-' || isLong(word) || word.length < 3) return undefined;
  const { afterLetter, following } = model.dialect;
  const uses: Use[] = [];
  let value: string | undefined;
  for (let at = 1; at < word.length && value === undefined;) {
    const letter = letterAt(word, at);
    const flag = letterFlag(model, letter);
    if (!flag) return undefined;
    at += letter.length;
    if (at < word.length) {
      if (afterLetter.includes(word[at]!)) value = word.slice(at + 1);
      else if (flag.arg.max > 0 && !(following && letterFlag(model, letterAt(word, at))))
        value = word.slice(at);
    }
    uses.push({ flag, value });
  }
  return uses;
}

function letterAt(word: string, at: number): string {
  return word.codePointAt(at)! > 0xffff ? word.slice(at, at + 2) : word[at]!;
}

export function letterFlag({ flags, dialect }: Model, letter: string): Flag | undefined {
  return flags.get(`-${letter}`) ?? dialect.respellLetter?.(`-${letter}`);
}
