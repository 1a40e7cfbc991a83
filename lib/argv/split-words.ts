import { DefinitionError, ParseError, say, split } from '../plugin.js';

/** What `splitWords` takes after the text. */
export interface SplitWordsOptions {
  /** Whether a `#` at the start of a word hides the rest of its line. */
  readonly comments?: boolean;
}

/** Splits a text into words by POSIX shell quoting, and expands nothing. Throws `ParseError` for an open quote. */
export function splitWords(text: string, options?: SplitWordsOptions): string[] {
  if (typeof text !== 'string')
    throw new DefinitionError("splitWords() takes a text, as in splitWords('-n 1')");
  const { words, open } = split(text, { comments: options?.comments });
  if (!open) return words;
  const message = say({ settings: {} }, 'open-quote', { quote: open.quote });
  throw new ParseError([{ code: 'invalid-value', message, index: words.length - 1 }]);
}
