// The candidates for one value of one argument.
import { type Candidate, isBoolean, joinPieces, piecesOf, placeOf } from '../plugin.js';
import { type Matching, fitting } from './matching.js';
import type { Offer, Item, Source } from './source.js';
import type { Target } from './target.js';

/** What a function returns is only the start of a value if it ends like `src/`, `key=` or `host:`. */
const OPEN_END = /[/=:]$/;

/** The source for a value. `text` is the end of `word` that is the value, as opposed to its flag. */
export function valueSource(target: Target, word: string, text: string, matching: Matching): Source {
  const { model } = target.reading;
  const { arg, words } = target.occurrence;
  const { split, tuple, secret, complete } = arg.extras;

  const pieces = [...words.slice(0, target.place), text].flatMap((each) =>
    split && each !== '' ? piecesOf(arg, each).map((piece) => piece.text) : each,
  );
  const typed = pieces.pop()!;
  const lead = word.slice(0, word.length - (split ? joinPieces(arg, [typed]) : typed).length);
  const type = tuple ? tuple[pieces.length] : arg.declared.type;
  const { choices } = arg.declared;

  const listed = new Set(split && !tuple ? pieces : []);
  const joint = split && tuple && pieces.length < tuple.length - 1 ? split : undefined;
  const offer = (items: readonly Item[]): Offer => ({
    lead,
    items: fitting(model, items, typed, matching)
      .filter(({ value }) => !listed.has(value))
      .map((item) => (split ? { ...item, value: joinPieces(arg, [item.value]) } : item))
      .map((item) =>
        joint && !item.isPartial ? { ...item, value: item.value + joint, isPartial: true } : item,
      ),
  });
  if (tuple && !type) return offer([]);

  const completer = complete ?? (choices ? undefined : type?.complete);
  if (typeof completer === 'string') return { lead, items: [], paths: completer };
  if (completer) {
    const values = target.reading.valuesSoFar(
      target.occurrence,
      placeOf(target.occurrence, target.place),
      pieces,
    );
    return { call: () => completer(typed, values), read: (candidates) => offer(candidates.map(toItem)) };
  }
  if (secret) return offer([]);
  if (choices) return offer([...choices.keys()].map((value) => ({ value })));
  if (isBoolean(arg) || type?.primitive === 'boolean') return offer([{ value: 'true' }, { value: 'false' }]);

  // A plain string is often a path, and the shell would have offered files had it not asked here.
  const isPlain = arg.max > 0 && (!type || type.primitive === 'string');
  return isPlain ? { lead, items: [], paths: 'fallback' } : offer([]);
}

function toItem(candidate: Candidate): Item {
  const { value, description }: Item = typeof candidate === 'object' ? candidate : { value: candidate };
  // `String` is for programs without types, which may well return numbers.
  return { value: String(value), description: String(description ?? ''), isPartial: OPEN_END.test(value) };
}
