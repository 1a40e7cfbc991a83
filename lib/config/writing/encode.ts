// text --> bytes, in the encoding that a file has.
import { type TextFile, WINDOWS_1252 } from '../../plugin.js';

/** What Windows-1252 lacks comes out wrong, so a caller checks by decoding. */
export function encode(text: string, { name, hasMark }: TextFile['encoding']): Buffer {
  if (name === 'Windows-1252') {
    const byteOf = (char: string): string => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char));
    return Buffer.from(text.replace(/[\u0100-\uffff]/g, byteOf), 'latin1');
  }
  const bytes = Buffer.from(hasMark ? `\ufeff${text}` : text, name === 'UTF-8' ? 'utf8' : 'utf16le');
  return name === 'UTF-16BE' ? bytes.swap16() : bytes;
}
