// What a language's table is made of. A table is bundled alone, so it takes only types from the other layers.
import type { Blanks, Messages } from '../plugin.js';

export type { Messages };

/** Programs read a dump, so it is the same in every language. `dump-help` is the flag's line in help. */
type Id = Exclude<keyof Messages, `dump-${string}`> | 'dump-help';

/** The sentences of one language. */
export type Table = Pick<Messages, Id>;

/** Any table that has every id. For another, what its writer has to do. */
export type Whole<Written> = Id extends keyof Written
  ? Table
  : `Translate '${Exclude<Id, keyof Written>}' from lib/report/messages/ into every table in lib/locales/`;

type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string };

/** A sentence whose form depends on the number in one of its blanks. */
export function counted(language: string, blank: string, forms: Forms): (blanks: Blanks) => string {
  return (blanks) => {
    const form = forms[new Intl.PluralRules(language).select(Number(blanks[blank]))] ?? forms.other;
    return form.replace(/\{(\w+)\}/g, (_, name: string) => String(blanks[name]));
  };
}
