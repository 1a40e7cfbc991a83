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

  /** `lines` are those of the value so far. Plain text right below it, as in `name = a ⏎ b`, is always more of it. */
  continues(owner: Owner, lines: readonly string[], { text, isStatement, isAfterGap }: Indented): boolean {
    if (!isStatement && !isAfterGap) return true;
    const { above, path } = owner;
    const { isShared } = this.guide;
    // The key above. `isList` also holds for another tool's key in a shared file, as any of those may be one.
    const kind = this.guide.kindOf([...above, ...path]);
    const isSingle = kind === 'value' || kind === 'section';
    const isList = kind === 'list' || (kind === undefined && isShared);
    const startsBelow = lines[0] === '';
    const hasBegun = startsBelow || lines.length > 1;
    const holdsPair = lines[0]!.includes('=');
    // The indented line.
    const header = HEADER.exec(text)?.[1]?.trim();
    const key = KEY.exec(text)![0];
    const isSpaced = SPACED.test(text.slice(key.length));
    const isRequirement = /^\s*==/.test(text.slice(key.length));
    const isNoKey = isRequirement || (key !== '' && !PLAIN_KEY.test(key));
    const isOurs = !isRequirement && this.guide.kindOf([...above, ...namesOf(key)]) !== undefined;
    const isOurHeader = header !== undefined && this.guide.kindOf(namesOf(header, /[.\s]+|::/)) !== undefined;
    const mayBeItem = startsBelow || (isList && isStatement && (!isSpaced || holdsPair));

    // The first row that applies decides. In the examples, the last line is the indented one. The program has the list
    // `tags`, the values `name` and `port`, and the section `log`.
    // prettier-ignore
    const decisions: readonly (readonly [applies: boolean, lineIs: 'more' | 'own'])[] = [
      [header !== undefined && isList && hasBegun && !isOurHeader, 'more'], // tags = ⏎ [extra]
      [header !== undefined,                                       'own'],  // tags = ⏎ [log]
      [text[0] === '}',                                            'own'],  // log { tags = ⏎ }
      [isSingle && (isOurs || isSpaced || !hasBegun),              'own'],  // name = ⏎ port=1
      [isSingle && (isShared || isNoKey),                          'more'], // name = ⏎ six==1.16
      [isSingle,                                                   'own'],  // name = ⏎ other=1, unless shared
      [isOurs && startsBelow && !isSpaced,                         'more'], // tags = ⏎ port=1
      [isOurs && mayBeItem && this.isSetOutside(key, owner),       'more'], // port = 2 ⏎ tags = ⏎ port = 1
      [isOurs,                                                     'own'],  // tags = ⏎ port = 1
      [startsBelow || isNoKey,                                     'more'], // tags = ⏎ other = 1
      [isSpaced && isShared && holdsPair,                          'more'], // tags = A = 1 ⏎ B = 2, if shared
      [isSpaced,                                                   'own'],  // tags = a ⏎ other = 1
      [isShared || hasBegun,                                       'more'], // tags = a ⏎ other=1, if shared
      [true,                                                       'own'],  // tags = a ⏎ other=1
    ];
    return decisions.find(([applies]) => applies)![1] === 'more';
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
