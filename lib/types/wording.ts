// The parts of a type's texts that can be worded only when the parser's `messages` are known.
import {
  type BaseSettings,
  type Blanks,
  type ValueType,
  faultError,
  listOf,
  say,
  sayFrom,
  typeMessages,
} from '../plugin.js';

export type Replacements = BaseSettings['messages'];
type Id = keyof typeof typeMessages;
type Labels = Pick<ValueType<unknown>, 'note' | '~labels'> & { readonly placeholder: string };

/** A type's placeholder and note: in English, and as a function for other words. */
export function labelled(
  labels: (word: (id: Id) => string, messages: Replacements) => Omit<Labels, '~labels'>,
): Labels {
  const labelsIn = (messages: Replacements): Labels =>
    labels((id) => sayFrom(typeMessages, messages, id), messages);
  const english = labelsIn(undefined);
  return {
    ...english,
    '~labels'(this: Labels, messages) {
      const worded = labelsIn(messages);
      // A program may have copied the type and changed one of them.
      const pick = (key: 'placeholder' | 'note'): string | undefined =>
        (this[key] === english[key] ? worded : this)[key];
      return { placeholder: pick('placeholder'), note: pick('note') };
    },
  };
}

/** The error for a sentence whose `blank` is a list. */
export function listError(
  id: Id,
  blank: string,
  items: readonly string[],
  details?: Parameters<typeof faultError>[3],
  blanks?: Blanks,
): Error {
  const worded = (messages: Replacements): Blanks => ({
    [blank]: listOf(items, say({ settings: { messages } }, 'comma')),
  });
  return faultError(typeMessages, id, { ...blanks, ...worded(undefined) }, { ...details, worded });
}
