// Marks the request of a Tab, for the plugins that read files. A pipe or a device would hang the prompt.
import type { Request } from '../parse/extension.js';

const MARK = 'isAtPrompt';

export function atPrompt(request: Request): Request & { readonly [MARK]: true } {
  return { ...request, [MARK]: true };
}

export function isAtPrompt(request: Request): boolean {
  return MARK in request;
}
