import { DefinitionError, builtin, faultError, typeMessages } from '../plugin.js';
import type { FullType } from './full-type.js';
import { LONGEST_HOST, isHostName, looksNumeric } from './host-name.js';
import { checkOptions } from './options.js';
import { labelled } from './wording.js';

/** A network address, in the form that `net.connect` and `server.listen` take. */
export interface Address<Port extends number | undefined = number | undefined> {
  /** A name, an IPv4 address, or an IPv6 address without its brackets. */
  host: string;
  port: Port;
}

/** What `address()` takes. */
export interface AddressOptions {
  /** The port of a word that has none. */
  readonly defaultPort?: number;
  /** Refuse a word that has no port. */
  readonly requirePort?: boolean;
}

const PORT = /^\d{1,5}$/;
const LAST_PORT = 65535;

/** `example.com:80`, `192.0.2.1:80` or `[2001:db8::1]:80`, always with a port. Nothing is looked up. */
export function address(
  options: AddressOptions & ({ readonly defaultPort: number } | { readonly requirePort: true }),
): FullType<Address<number>>;
/** `example.com`, `192.0.2.1:80` or `[2001:db8::1]:80`. The port may be absent. Nothing is looked up. */
export function address(options?: AddressOptions): FullType<Address>;
export function address(options: AddressOptions = {}): FullType<Address> {
  checkOptions('address', options, { defaultPort: 'number', requirePort: 'boolean' });
  const { defaultPort, requirePort } = options;
  if (defaultPort !== undefined && (requirePort || !isPort(String(defaultPort))))
    throw new DefinitionError(`address() takes either a defaultPort from 0 to ${LAST_PORT} or requirePort`);
  return {
    name: 'address',
    ...labelled((word) => ({
      placeholder: word('value-host') + (requirePort ? `:${word('value-port')}` : `[:${word('value-port')}]`),
    })),
    note: '',
    format,
    parse(word) {
      if (word.includes('://')) throw faultError(typeMessages, 'url-not-address');
      const [host, port] = word.startsWith('[') ? readBracketed(word) : readBare(word);
      if (port !== undefined && !isPort(port)) throw faultError(typeMessages, 'not-port');
      if (port === undefined && requirePort)
        throw faultError(typeMessages, 'missing-port', { example: format({ host, port: 8080 }) });
      return { host, port: port === undefined ? defaultPort : Number(port) };
    },
  };
}

function format({ host, port }: Address): string {
  return (host.includes(':') ? `[${host}]` : host) + (port === undefined ? '' : `:${port}`);
}

function isPort(text: string): boolean {
  return PORT.test(text) && Number(text) <= LAST_PORT;
}

function isIPv6(text: string): boolean {
  return text.length <= LONGEST_HOST && builtin('net').isIPv6(text);
}

function readBracketed(word: string): [host: string, port?: string] {
  const [, host = '', port] = /^\[([^\]]*)\](?::(.*))?$/.exec(word) ?? [];
  if (!isIPv6(host)) throw faultError(typeMessages, 'not-host');
  return [host, port];
}

function readBare(word: string): [host: string, port?: string] {
  const colon = word.lastIndexOf(':');
  const host = colon < 0 ? word : word.slice(0, colon);
  const port = colon < 0 ? undefined : word.slice(colon + 1);
  if (host.includes(':')) {
    // `::1:8080` is a whole address, and it is also what someone who means port 8080 types.
    if (isIPv6(host) && isPort(port!)) {
      const withPort = `[${host}]:${port}`;
      const withoutPort = `[${isIPv6(word) ? word : host}]`;
      throw faultError(typeMessages, 'ambiguous-address', { withPort, withoutPort });
    }
    if (isIPv6(word)) return [word];
  } else if (host.length <= LONGEST_HOST && looksNumeric(host)) {
    if (builtin('net').isIPv4(host)) return [host, port];
    throw faultError(typeMessages, 'not-ipv4');
  } else if (isHostName(host.replace(/\.$/, ''))) {
    return [host, port];
  }
  throw faultError(typeMessages, 'not-host');
}
