// Recognises a secret's flag in a text that was not read as that flag.
import { argByFlag, levelsOf } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { isShort } from '../model/names.js';
import { suggest } from '../model/nearest.js';
import { cleaned } from '../model/odd-characters.js';

/** Says where a secret's flag and its separator end in a text. In one that `isRefused`, it looks harder. */
export type FlagFinder = (text: string, isRefused?: boolean) => number | undefined;

/** The finder for the secrets of a level and of those above it. */
export function flagFinder(model: Model): FlagFinder {
  if (!model.hasSecrets) return () => undefined;
  const names: string[] = [];
  for (const { flags } of levelsOf(model))
    for (const { name, arg } of flags.all)
      if (arg.extras.secret && !isShort(name)) names.push(name.toLowerCase());
  return (text, isRefused = false) => {
    if (/^\w*$/.test(text)) return undefined;
    // One character for another, so that places stay the same.
    const plain = text.replace(/[^\0-~]/g, (char) => cleaned(char)[0] ?? ' ');
    const end = endOfName(names, plain.toLowerCase()) ?? endOfLetter(model, plain, isRefused);
    return end && end + plain.slice(end).search(/[^\s=:]|$/);
  };
}

/** A long flag counts anywhere. At the start it may also be misspelt or cut short. */
function endOfName(names: readonly string[], text: string): number | undefined {
  for (const name of names) {
    const at = `-${text}`.indexOf(name);
    if (at >= 0) return at + name.length - 1;
  }
  const head = /^\W?\s*-+\w[\w-]*/.exec(text)?.[0];
  const isNear = head && (suggest(head, names).length > 0 || names.some((name) => name.startsWith(head)));
  return isNear ? head.length : undefined;
}

/** A short flag counts where it starts or ends a word. Inside one, only before six characters with a digit. */
function endOfLetter(model: Model, text: string, isRefused: boolean): number | undefined {
  for (const { 0: bundle, index } of text.matchAll(/-[^\s=-]+/g)) {
    let at = 1;
    while (at < bundle.length - 1 && argByFlag(model, `-${bundle[at]}`)?.max === 0) at++;
    if (!argByFlag(model, `-${bundle[at++]}`)?.extras.secret) continue;
    const isAtEdge = /\s/.test(text[index - 1] ?? ' ') || at === bundle.length;
    if (isAtEdge || (isRefused && /^(?=.*\d).{6}/.test(bundle.slice(at)))) return index + at;
  }
  return undefined;
}
