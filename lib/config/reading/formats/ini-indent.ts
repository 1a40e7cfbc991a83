// Whether an indented line is more of the value above it, as in Python's configparser, or a key of its own, as in
// files that indent freely. The first release took every `key = value` for a key, and added keys of that very form
// at the same indent, so the program's own keys stay keys where they are written so.
import { foldKey } from '../../../plugin.js';
import type { Guide } from '../guide.js';
import { lineEnd } from '../tree.js';

/** A line that is indented further than the key above it. */
export interface Indented {
  readonly text: string;
  /** Whether it has the form of a key with a value, a header or a brace. */
  readonly isStatement: boolean;
  /** Whether a comment or an empty line stands before it. */
  readonly isAfterGap: boolean;
}

/** The key above it. */
export interface Owner {
  /** The section and blocks that hold it. */
  readonly above: readonly string[];
  readonly path: readonly string[];
  readonly indent: number;
  /** Where the keys of its section start. */
  readonly from: number;
}

const KEY = /^(?:"[^"]*"|::|[^\s=:{"]+){0,128}/;
const HEADER = /^\[([^\]]+)\]$/;
const SPACED = /^\s+=(?:\s|$)|^\s*\{$/;
const PLAIN_KEY = /^[\w.":-]+$/;

export class Indents {
  /** For the section at `from`, the least indent of a line that starts with each name. */
  private least = new Map<string, number>();
  private from = -1;

  constructor(
    private readonly text: string,
    private readonly guide: Guide,
  ) {}

  /** `lines` are those of the value so far. */
  continues(owner: Owner, lines: readonly string[], { text, isStatement, isAfterGap }: Indented): boolean {
    if (!isStatement && !isAfterGap) return true;
    const { guide } = this;
    const kind = guide.kindOf([...owner.above, ...owner.path]);
    const mayBeList = kind === 'list' || kind === undefined;
    const isList = kind === 'list' || (mayBeList && guide.isShared);
    const startsBelow = lines[0] === '';
    const hasBegun = startsBelow || lines.length > 1;

    const header = HEADER.exec(text)?.[1];
    if (header !== undefined) return isList && hasBegun && !guide.kindOf(namesOf(header.trim(), /[.\s]+|::/));
    if (text[0] === '}') return false;

    const key = KEY.exec(text)![0];
    const rest = text.slice(key.length);
    const isSpaced = SPACED.test(rest);
    // `six==1.16` is a requirement, whatever the program calls its keys.
    const isKey = !/^\s*==/.test(rest);
    const isDeclared = isKey && guide.kindOf([...owner.above, ...namesOf(key)]) !== undefined;
    const isNoKey = !isKey || (key !== '' && !PLAIN_KEY.test(key));
    if (!mayBeList) return (guide.isShared || isNoKey) && hasBegun && !isDeclared && !isSpaced;
    // As in `setenv = A = 1`, where the next such line is one more.
    const isLikeFirst = lines[0]!.includes('=');
    if (isDeclared && startsBelow) return !isSpaced || this.isSetOutside(key, owner);
    if (isDeclared)
      return isList && isStatement && (!isSpaced || isLikeFirst) && this.isSetOutside(key, owner);
    if (startsBelow || isNoKey) return true;
    if (isSpaced) return guide.isShared && isLikeFirst;
    return guide.isShared || hasBegun;
  }

  /** Whether the section sets this key on a line that is not indented, so that the indented one cannot be it. */
  private isSetOutside(key: string, { from, indent, path }: Owner): boolean {
    if (from !== this.from) [this.from, this.least] = [from, leastIndents(this.text, from)];
    const name = foldKey(key);
    return name !== foldKey(path.join('.')) && (this.least.get(name) ?? Infinity) <= indent;
  }
}

function namesOf(key: string, separator = /\.|::/): string[] {
  return key.replaceAll('"', '').split(separator);
}

function leastIndents(text: string, from: number): Map<string, number> {
  const least = new Map<string, number>();
  for (let at = from === 0 ? 0 : lineEnd(text, from) + 1; at < text.length;) {
    const line = text.slice(at, lineEnd(text, at));
    const body = line.trimStart();
    if (body[0] === '[') break;
    const name = foldKey(KEY.exec(body)![0]);
    least.set(name, Math.min(line.length - body.length, least.get(name) ?? Infinity));
    at += line.length + 1;
  }
  return least;
}
