// Reads one word as options. Whether that is what the word is for, `classify.ts` decides.
import type { Flag } from '../model/flag-table.js';
import type { Model } from '../model/model.js';
import { isLong } from '../model/names.js';

/** One option in a word, with the value that is attached to it. */
export interface Use {
  readonly flag: Flag;
  readonly value: string | undefined;
}

/** The last option in a word, with the letters of a bundle that come `before` it. */
export interface Options extends Use {
  readonly kind: 'options';
  readonly before?: readonly Use[] | undefined;
}

/** The options in a word, or the flags that it could mean. */
export type Lexed = Options | { readonly kind: 'ambiguous'; readonly flags: readonly Flag[] };

function options(flag: Flag, value?: string, before?: readonly Use[]): Options {
  return { kind: 'options', flag, value, before };
}

/** Reads a word that has a flag's prefix. It gives `undefined` where the level knows no such option. */
export function lex(model: Model, word: string): Lexed | undefined {
  const { flags, dialect } = model;
  const whole = flags.get(word);
  if (whole) return options(whole);

  const cut = cutOf(model, word);
  const name = cut < 0 ? word : word.slice(0, cut);
  const declared = cut < 0 ? undefined : flags.get(name);
  const meant = declared ? undefined : dialect.respell?.(name);
  const flag = meant?.length === 1 ? meant[0] : declared;
  if (flag) return options(flag, cut < 0 ? undefined : word.slice(cut + 1));
  return bundleIn(model, word) ?? (meant?.length ? { kind: 'ambiguous', flags: meant } : undefined);
}

/** Where the separator before an attached value stands, or -1. */
export function cutOf(model: Model, word: string): number {
  return model.dialect.cuts ? bestCut(model, word, model.dialect.cuts(word)) : word.indexOf('=');
}

/** A declared `-c:v` wins over `-c` with a value. */
function bestCut({ flags }: Model, word: string, cuts: readonly number[]): number {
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
function bundleIn(model: Model, word: string): Options | undefined {
  if (word[0] !== '-' || isLong(word) || word.length < 3) return undefined;
  const { afterLetter, following } = model.dialect;
  const before: Use[] = [];
  for (let at = 1; ;) {
    const letter = letterAt(word, at);
    const flag = letterFlag(model, letter);
    if (!flag) return undefined;
    at += letter.length;
    let value: string | undefined;
    if (at < word.length) {
      if (afterLetter.includes(word[at]!)) value = word.slice(at + 1);
      else if (flag.arg.max > 0 && !(following && letterFlag(model, letterAt(word, at))))
        value = word.slice(at);
    }
    if (value !== undefined || at === word.length) return options(flag, value, before);
    before.push(options(flag));
  }
}

function letterAt(word: string, at: number): string {
  return word.codePointAt(at)! > 0xffff ? word.slice(at, at + 2) : word[at]!;
}

export function letterFlag({ flags, dialect }: Model, letter: string): Flag | undefined {
  return flags.get(`-${letter}`) ?? dialect.respellLetter?.(`-${letter}`);
}
