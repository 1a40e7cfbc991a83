// bytes --> text, in the encodings that editors save.

export interface Encoding {
  readonly name: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';
  readonly hasMark: boolean;
}

export interface Decoded {
  /** Without its byte-order mark, and with its line ends as they are. */
  readonly text: string;
  readonly encoding: Encoding;
}

export interface Undecodable {
  readonly id: 'file-not-text' | 'file-mixed-encodings' | 'file-other-encoding';
  readonly line?: number;
}

const NOT_TEXT: Undecodable = { id: 'file-not-text' };

/** Bytes 0x80 to 0x9f, with NUL for the unassigned. Some releases of Node decode these as Latin-1. */
export const WINDOWS_1252 = '€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ';
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Western words hardly hold four accented letters in a row, but Cyrillic, Greek and East Asian ones are all such bytes. */
const FOREIGN_RUN = /([\x80-\xff])(?!\1)[\x80-\xff]{3}|(?:[\x81-\x84][@-~\x80-\xfc]){3}/;

export function decode(bytes: Buffer): Decoded | Undecodable {
  const name = wideEncodingOf(bytes) ?? 'UTF-8';
  let text: string;
  try {
    text = new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return name === 'UTF-8' ? decodeLegacy(bytes.toString('latin1')) : NOT_TEXT;
  }
  if (text.includes('\0')) return NOT_TEXT;
  // A tool that adds a mark without looking leaves two.
  const body = text.replace(/^\ufeff+/, '');
  return { text: body, encoding: { name, hasMark: body.length < text.length } };
}

/** Without a mark, UTF-16 shows in the zero half of its first ASCII character. */
function wideEncodingOf(bytes: Buffer): Encoding['name'] | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'UTF-16LE';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'UTF-16BE';
  return bytes[0] === 0 ? 'UTF-16BE' : bytes[1] === 0 ? 'UTF-16LE' : undefined;
}

function decodeLegacy(latin: string): Decoded | Undecodable {
  if (latin.includes('\0')) return NOT_TEXT;
  const rest = latin.replace(UTF8_SEQUENCE, '');
  const foreign = rest.search(FOREIGN_RUN);
  if (foreign >= 0) return { id: 'file-other-encoding', line: lineIn(rest, foreign) };
  // Either reading of such a file would garble a part of it.
  if (rest.length < latin.length)
    return { id: 'file-mixed-encodings', line: lineIn(rest, rest.search(/[\x80-\xff]|$/)) };
  const text = latin.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]!);
  return text.includes('\0') ? NOT_TEXT : { text, encoding: { name: 'Windows-1252', hasMark: false } };
}

function lineIn(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
