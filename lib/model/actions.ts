// What each action implies for its argument.
import type { Action } from './definition.js';

/** How many words an argument takes. */
export type Nargs = number | '?' | '*' | '+' | 'remainder';

/** The built-in actions. */
export type ActionName =
  | 'store'
  | 'storeTrue'
  | 'storeFalse'
  | 'storeConst'
  | 'append'
  | 'appendConst'
  | 'extend'
  | 'count'
  | 'help'
  | 'version';

interface ActionTraits {
  readonly takesValue: boolean;
  /** Whether a further occurrence adds to the value instead of replacing it. */
  readonly accumulates: boolean;
  /** Whether it asks for a text. */
  readonly informs: boolean;
}

const STORES: ActionTraits = { takesValue: true, accumulates: false, informs: false };
const COLLECTS: ActionTraits = { takesValue: true, accumulates: true, informs: false };
const SETS: ActionTraits = { takesValue: false, accumulates: false, informs: false };
const TALLIES: ActionTraits = { takesValue: false, accumulates: true, informs: false };
const INFORMS: ActionTraits = { takesValue: false, accumulates: false, informs: true };

export function traitsOf(action: Action): ActionTraits {
  switch (action) {
    case 'store':
      return STORES;
    case 'storeTrue':
    case 'storeFalse':
    case 'storeConst':
      return SETS;
    case 'count':
    case 'appendConst':
      return TALLIES;
    case 'append':
    case 'extend':
      return COLLECTS;
    default:
      return typeof action === 'function' ? COLLECTS : INFORMS;
  }
}
