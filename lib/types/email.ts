import { lazyPattern, faultError, typeMessages } from '../plugin.js';
import type { FullType } from './full-type.js';
import { isHostName } from './host-name.js';
import { checkOptions } from './options.js';
import { labelled } from './wording.js';

const LONGEST_ADDRESS = 254;
const LONGEST_MAILBOX = 64;
const ATOM = lazyPattern(String.raw`^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_\x60{|}~-]+$`);

/** A plain email address, `name@example.com`, as it was typed. Only its form is checked. */
export function email(): FullType<string>;
export function email(options?: unknown): FullType<string> {
  checkOptions('email', options);
  return {
    name: 'email',
    schemaForm: 'text',
    ...labelled((word) => ({ placeholder: word('value-email') })),
    format: (value) => value,
    parse(word) {
      if (!isEmail(word)) throw faultError(typeMessages, 'not-email');
      return word;
    },
  };
}

function isEmail(word: string): boolean {
  const at = word.indexOf('@');
  if (at < 0 || at > LONGEST_MAILBOX || word.length > LONGEST_ADDRESS) return false;
  const atoms = word.slice(0, at).split('.');
  const domain = word.slice(at + 1);
  return atoms.every((atom) => ATOM().test(atom)) && domain.includes('.') && isHostName(domain);
}
