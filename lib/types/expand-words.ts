// Puts several words in the place of one, so that the later stages see what a shell would have given them.
import {
  type Fault,
  type Occurrence,
  type Source,
  cutWord,
  invalidValue,
  placeOf,
  sourceAt,
  wrongCount,
} from '../plugin.js';

/** The words that a word stands for, or `undefined` if it stands for itself. Throws a `FaultError`. */
export type Expansion = (word: string, source: Source) => readonly string[] | undefined;

/** The occurrences that one becomes. Each new word keeps the place of the one that was typed, for the caret. */
export function expandWords(occurrence: Occurrence, faults: Fault[], expand: Expansion): Occurrence[] {
  const { arg, origin, index } = occurrence;
  const source = sourceAt(origin, index);
  const found: { text: string; place: number; span: [length: number, after: number] }[] = [];
  let isChanged = false;
  occurrence.words.forEach((whole, word) => {
    for (const { text, after } of cutWord(occurrence, whole)) {
      let texts: readonly string[] | undefined = [];
      try {
        texts = expand(text, source);
      } catch (thrown) {
        faults.push(invalidValue({ occurrence, text, word, after }, { own: thrown }));
      }
      isChanged ||= texts !== undefined;
      for (const each of texts ?? [text])
        found.push({ text: each, place: placeOf(occurrence, word), span: [text.length, after] });
    }
  });
  if (!isChanged) return [occurrence];
  if (found.length === 0) return [{ ...occurrence, state: 'failed' }];

  const withWords = (lot: typeof found): Occurrence => ({
    ...occurrence,
    words: lot.map(({ text }) => text),
    places: lot.map(({ place }) => place),
    spans: lot.map(({ span }) => span),
    isCut: true,
  });
  if (arg.shape === 'scalar') return found.map((each) => withWords([each]));
  const list = withWords(found);
  if (found.length > arg.max && !arg.extras.split && arg.action !== 'extend') {
    list.state = 'failed';
    faults.push(wrongCount(list));
  }
  return [list];
}
