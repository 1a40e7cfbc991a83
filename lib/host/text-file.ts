// The one place where a file becomes text, for config files and response files alike.
import { type Encoding, type Undecodable, decode } from './encoding.js';
import { mayBlock, readBytes } from './files.js';
import { errorCode } from './system.js';

const MOST_MIB = 16;

/** The size of the largest file that is read. */
export const MOST_BYTES = MOST_MIB * 2 ** 20;

export interface TextFile {
  readonly ok: true;
  /** Decoded, without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  /** The same with its line ends as they are. */
  readonly original: string;
  readonly encoding: Encoding;
}

type ProblemId =
  Undecodable['id'] | `file-${'absent' | 'is-folder' | 'forbidden' | 'unreadable' | 'too-large'}`;

export interface ReadFailure {
  readonly ok: false;
  readonly reason: 'absent' | 'unreadable' | 'too-large' | 'not-text';
  /** The code for the issue. */
  readonly code: 'bad-file' | 'limit';
  /** What is wrong, as a message id and its blanks. It does not name the file. */
  readonly problem: { readonly id: ProblemId; readonly blanks: Readonly<Record<string, string | number>> };
  /** Where the bad bytes are, if that is known. */
  readonly line?: number | undefined;
}

/** Reads a file as text, and a pipe or a device unless `mustNotWait`. */
export function readText(path: string, mustNotWait = false): TextFile | ReadFailure {
  const fail = (reason: ReadFailure['reason'], id: ProblemId, blanks = {}): ReadFailure => ({
    ok: false,
    reason,
    code: reason === 'too-large' ? 'limit' : 'bad-file',
    problem: { id, blanks },
  });

  let bytes: Buffer | undefined;
  try {
    if (mustNotWait && mayBlock(path)) return fail('unreadable', 'file-unreadable', { reason: 'EAGAIN' });
    bytes = readBytes(path, MOST_BYTES);
  } catch (error) {
    const code = errorCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') return fail('absent', 'file-absent');
    if (code === 'EISDIR') return fail('unreadable', 'file-is-folder');
    if (code === 'EACCES' || code === 'EPERM') return fail('unreadable', 'file-forbidden');
    return fail('unreadable', 'file-unreadable', { reason: code });
  }
  if (!bytes) return fail('too-large', 'file-too-large', { limit: MOST_MIB });

  const decoded = decode(bytes);
  if ('id' in decoded) return { ...fail('not-text', decoded.id), line: decoded.line };
  const { text: original, encoding } = decoded;
  return { ok: true, text: withNewlines(original), original, encoding };
}

/** A text with `\n` for each CRLF and CR. */
export function withNewlines(text: string): string {
  // `replace` would keep a node for each line end: for a file of empty lines, more than a heap of 512 MiB holds.
  return text.split(/\r\n?/).join('\n');
}
