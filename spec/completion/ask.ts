import { expect } from 'chai';
import { completion } from '../../lib/completion/index.js';
import type { Settings } from '../../lib/index.js';
import { prog, textOf } from '../support/parse.js';

export const TAB = '--argwright-complete';

export const tabbed = (settings: Settings = {}) => prog(settings).use(completion());

/** The records of a reply, each as its fields. */
export const recordsOf = (reply: string) =>
  reply
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));

/** The reply to fish, which is given whole words. The line is cut at spaces, and Tab is pressed at its end. */
export const replyTo = (parser, line: string, env = {}) =>
  recordsOf(textOf(parser, [TAB, 'fish', ...line.split(' ')], env));

/** What a reply offers: its values, then `<file>` or `<directory>`. A value that no space follows ends in `…`. */
export function offersIn(records: string[][]) {
  return records.flatMap(([kind, value]) => {
    if (kind === 'end') return value === 'none' ? [] : `<${value}>`;
    return { word: value, part: `${value}…` }[kind] ?? `<${kind}: ${value}>`;
  });
}

export const offers = (parser, line: string, env = {}) => offersIn(replyTo(parser, line, env));

/** One spec for each line, with what Tab at its end offers. */
export function table(parser, rows: Record<string, string[]>) {
  for (const [line, expected] of Object.entries(rows)) {
    it(`'${line}' offers ${expected.join(' ') || 'nothing'}`, () =>
      expect(offers(parser, line)).to.eql(expected));
  }
}

/** A parser without help flags, which would be in every list. */
export const bare = (syntax = {}) => tabbed({ helpFlags: [], syntax });
