import { cleaned } from './odd-characters.js';

const LONGEST_WORD = 64;

/** The candidates nearest to a misspelt word: at most three, and none if nothing is near. */
export function suggest(word: string, candidates: Iterable<string>): string[] {
  if (word.length > LONGEST_WORD) return [];
  const typed = bare(cleaned(word));
  let best = typed.length < 3 ? 0 : Math.max(1, Math.floor(typed.length / 3));
  let nearest: string[] = [];
  for (const candidate of candidates) {
    const name = bare(candidate);
    let cost = Math.abs(name.length - typed.length) > best ? Infinity : distance(typed, name, best);
    if (typed.length >= 3 && name.startsWith(typed)) cost = Math.min(cost, 1);
    if (cost > best || candidate === word) continue;
    if (cost < best) nearest = [];
    best = cost;
    if (nearest.length < 3) nearest.push(candidate);
  }
  return nearest;
}

/** Case, dashes and underscores are the cheapest mistakes: they cost nothing. */
function bare(name: string): string {
  return name.toLowerCase().replace(/[-_]|^[/+]/g, '');
}

/** The edits between two words, where swapping two neighbours counts as one. It gives up beyond `most`. */
function distance(a: string, b: string, most: number): number {
  let older: number[] = [];
  let above: number[] = [];
  while (above.length <= b.length) above.push(above.length);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, change, isSwap ? older[j - 2]! + 1 : Infinity);
    }
    if (row.every((edits) => edits > most)) return Infinity;
    older = above;
    above = row;
  }
  return above[b.length]!;
}
