import { lazyPattern } from '../plugin.js';

/** The longest name that DNS can hold. */
export const LONGEST_HOST = 253;

// Underscores are not in the standard, but container and service names have them.
const LABEL = lazyPattern(String.raw`^(?!-)[\p{L}\p{M}\p{N}_-]{1,63}(?<!-)$`);

/** Whether a resolver would take the text for an IPv4 address, as it does `127.1` and `0x7f000001`. */
export function looksNumeric(host: string): boolean {
  return /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/i.test(host);
}

/** Whether the text is a host's name, without a final dot. */
export function isHostName(host: string): boolean {
  return (
    host.length <= LONGEST_HOST &&
    !looksNumeric(host) &&
    host.split('.').every((label) => LABEL().test(label))
  );
}
