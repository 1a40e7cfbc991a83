import { type Blanks, type Model, completionMessages, sayFrom } from '../plugin.js';

/** The id of one of completion's sentences. */
export type Id = keyof typeof completionMessages;

/** A sentence of completion's, in the program's own wording if it has one. */
export function sentence({ settings }: Model, id: Id, blanks?: Blanks): string {
  return sayFrom(completionMessages, settings.messages, id, blanks);
}
