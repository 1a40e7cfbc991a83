// One candidate as the fields of its record. zsh and fish quote what they insert; the others do not.
import type { Question } from './question.js';
import { forBash } from './quoting/bash.js';
import { forNushell } from './quoting/nushell.js';
import { asciiOnly, forPowerShell, isBare } from './quoting/powershell.js';
import type { Item } from './source.js';

/** The fields after a record's kind, or `undefined` if the shell cannot take the candidate. */
export function fieldsOf(
  question: Question,
  item: Item,
  kept: number,
  summary: string,
): string[] | undefined {
  const value = item.value.slice(kept);
  const description = summary === '' ? [] : [summary];
  const path = item.path ?? item.value;
  // Only the `~/` of a path that was listed stays outside the quotes: any other is a candidate's own text.
  const home = kept === 0 && path !== item.value ? '~/' : '';

  switch (question.shell) {
    case 'bash':
      return [home + forBash(value.slice(home.length), question.quote)];
    case 'nushell':
      return [home + forNushell(value.slice(home.length)), value, ...description];
    case 'powershell': {
      // After a bare comma, some versions pass quotes on to the program. 5.1 does not expand `~` for one.
      const text =
        item.value[kept - 1] === ','
          ? isBare(value.replace(/,$/, '')) && value
          : forPowerShell(home ? path : value, item.isPartial ?? false, question.passing ?? 'standard');
      return text ? [text, value, ...description].map(asciiOnly) : undefined;
    }
    default:
      return [value, ...description];
  }
}
