// Asks a parser what Tab offers, as the script for fish does.
import type { Parser } from 'argwright';
import type * as Argv from 'argwright/argv';
import type * as Completion from 'argwright/completion';
import type * as Testing from 'argwright/testing';
import type { Answer } from '../protocol.js';
import type { Load } from './program.js';

/** A word of a shell, whose last quote may still be open. */
const WORD = /(?:\\.?|'[^']*'?|"(?:\\.?|[^"\\])*"?|[^\s\\'"])+/g;

/** The candidates for the last word of a line. */
export async function tabOf(parser: Parser, line: string, load: Load): Promise<NonNullable<Answer['tab']>> {
  const { splitWords } = load<typeof Argv>('argwright/argv');
  const { completion } = load<typeof Completion>('argwright/completion');
  const { invoke } = load<typeof Testing>('argwright/testing');

  const last = [...line.matchAll(WORD)].at(-1);
  const start = last && last.index + last[0].length === line.length ? last.index : line.length;
  const unquoted = (closer: string): string[] => {
    try {
      return splitWords(line.slice(start) + closer);
    } catch {
      return [];
    }
  };
  const [word = ''] = ['', "'", '"'].flatMap(unquoted);

  const words = ['--argwright-complete', 'fish', ...splitWords(line.slice(0, start)), word];
  const { stdout } = await invoke(parser.use(completion()), words, { env: { HOME: '~' } });
  const candidates = stdout.split('\n').flatMap((record) => {
    const [kind, value = '', description = ''] = record.split('\t');
    return kind === 'word' || kind === 'part' ? { value, description, isPartial: kind === 'part' } : [];
  });
  return { word, start, candidates };
}
