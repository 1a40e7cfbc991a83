import type { ValueType } from '../plugin.js';

/** A value type that has a name, a placeholder and a way back to a word, as all in `argwright/types` do. */
export interface FullType<T> extends ValueType<T> {
  readonly name: string;
  readonly placeholder: string;
  format(value: T): string;
}
