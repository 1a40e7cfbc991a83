// The values that a `complete` function is given: the parse's own stages, over what is typed so far.
import type { Values } from '../define/definition.js';
import { apply } from '../parse/apply.js';
import { convert } from '../parse/convert.js';
import type { Request } from '../parse/extension.js';
import { gather } from '../parse/gather.js';
import { type Fault, type Occurrence, placeOf } from '../parse/occurrence.js';
import type { Landing } from './landing.js';

/**
 * A value that would be refused is left out, and so is one that needs a custom action. `pieces` are the
 * finished parts of the value being typed.
 */
export function valuesSoFar(request: Request, landing: Landing, pieces: readonly string[]): Values {
  const { scanner, occurrence: current, place } = landing;
  const cursor = placeOf(current, place);
  const fresh = { ...request, faults: [], warnings: [], stores: undefined };
  const { model, occurrences } = gather(fresh, scanner);

  const usable = occurrences
    .filter((each) => each.origin !== scanner.origin || each.index < cursor || each === current)
    .flatMap((each) => (each === current ? unfinished(each, pieces) : { ...each }))
    .filter((each) => {
      if (each.state === 'failed' || typeof each.arg.action === 'function') return false;
      const faults: Fault[] = [];
      convert(model, each, faults);
      return faults.length === 0;
    });
  return apply(model, usable, []);
}

/** A list or a tuple as far as it goes, which tells a function the place that it is completing. */
function unfinished(occurrence: Occurrence, pieces: readonly string[]): Occurrence[] {
  if (pieces.length === 0) return [];
  const { arg } = occurrence;
  const extras = { ...arg.extras, tuple: arg.extras.tuple?.slice(0, pieces.length) };
  return [{ ...occurrence, arg: { ...arg, extras }, words: pieces, state: 'pieces' }];
}
