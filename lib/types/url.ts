import { DefinitionError, faultError, typeMessages } from '../plugin.js';
import type { FullType } from './full-type.js';
import { checkOptions } from './options.js';
import { listError } from './wording.js';

/** What `url()` takes. */
export interface UrlOptions {
  /** The only protocols allowed, such as `['http', 'https']`. Default: any. */
  readonly protocols?: readonly string[];
}

/** The URL standard repairs these as a browser does: `https:///docs` gets the host `docs`. */
const REPAIRED = ['http', 'https', 'ws', 'wss', 'ftp'];
/** These need no `//`. For any other protocol, `localhost:8080` is more likely a host and a port. */
const WITHOUT_HOST = ['data', 'mailto', 'tel', 'urn'];
/** Encoding an international host name takes quadratic time. */
const LONGEST_HOST_TEXT = 1024;

// eslint-disable-next-line no-control-regex -- what `new URL` would drop, or would turn into a slash
const ALTERED = /[\0-\x1f]| $|^[^?#]*\\/;
const PARTS = /^([a-z][a-z\d+.-]*):(?:\/\/([^/?#]*))?/i;

/** An absolute URL, as a `URL`. Nothing is fetched. */
export function url(options: UrlOptions = {}): FullType<URL> {
  checkOptions('url', options, { protocols: 'list' });
  const protocols = options.protocols?.map((protocol) => protocol.toLowerCase().replace(/:$/, ''));
  if (protocols?.length === 0)
    throw new DefinitionError('url() allows nothing: list a protocol, or omit them');
  return {
    name: 'url',
    schemaForm: 'text',
    placeholder: 'URL',
    format: (value) => value.href,
    parse(word) {
      const [, scheme = '', authority] = PARTS.exec(word) ?? [];
      const protocol = scheme.toLowerCase();
      const host = authority?.slice(authority.lastIndexOf('@') + 1);
      const isWhole = REPAIRED.includes(protocol)
        ? Boolean(host)
        : host !== undefined || (protocols ?? WITHOUT_HOST).includes(protocol);
      if (!isWhole || (host ?? '').length > LONGEST_HOST_TEXT || ALTERED.test(word) || !URL.canParse(word))
        throw faultError(typeMessages, 'not-url');
      if (protocols && !protocols.includes(protocol)) throw listError('url-protocol', 'protocols', protocols);

      const value = new URL(word);
      // `http://010.0.0.1` would become 8.0.0.1.
      if (host && /^[\d.]+$/.test(value.hostname) && host.split(':')[0] !== value.hostname)
        throw faultError(typeMessages, 'not-ipv4');
      return value;
    },
  };
}
