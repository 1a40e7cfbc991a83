// One table for users to replace from. It is stored in parts, so that the core carries only its own.
import type { Blanks, Phrase } from '../../model/fault.js';
import type { BaseSettings } from '../../model/settings.js';
import { faultError, sayFrom } from '../phrase.js';
import type { argvMessages } from './argv.js';
import type { completionMessages } from './completion.js';
import type { configMessages } from './config.js';
import { coreMessages } from './core.js';
import type { docsMessages } from './docs.js';
import type { noteMessages } from './notes.js';
import type { promptMessages } from './prompt.js';
import type { typeMessages } from './types.js';

export type CoreId = keyof typeof coreMessages;

type Id =
  | CoreId
  | keyof typeof argvMessages
  | keyof typeof completionMessages
  | keyof typeof configMessages
  | keyof typeof docsMessages
  | keyof typeof noteMessages
  | keyof typeof promptMessages
  | keyof typeof typeMessages;

/** Replacements for built-in sentences, by id: a string with `{blanks}`, or a function of the blanks. */
export type Messages = { readonly [Name in Id]?: Phrase };

/** Words one of the core's sentences. */
export function say({ settings }: { readonly settings: BaseSettings }, id: CoreId, blanks?: Blanks): string {
  return sayFrom(coreMessages, settings.messages, id, blanks);
}

/** The error for a built-in type to throw. */
export function badWord(id: CoreId, blanks?: Blanks): Error {
  return faultError(coreMessages, id, blanks);
}
