import {
  type Blanks,
  type Model,
  docsMessages,
  escapeControls,
  notesText,
  sayFrom,
  unstyled,
  lazyPattern,
} from '../plugin.js';

const NO_CHARACTER = lazyPattern(String.raw`[\p{Surrogate}\p{Noncharacter_Code_Point}]`, 'gu');

/** Words one of the documents' sentences. */
export function tell({ settings }: Model, id: keyof typeof docsMessages, blanks?: Blanks): string {
  return sayFrom(docsMessages, settings.messages, id, blanks);
}

/** A text for one line: without styles, and with its control characters shown as escapes. */
export function plain(text: string): string {
  // Half a surrogate pair and the last two code points of a plane are no characters.
  return escapeControls(unstyled(text)).replace(NO_CHARACTER(), '\ufffd');
}

/** The program's prose as paragraphs of lines. A line keeps its indent, and is never blank. */
export function paragraphsOf(text: string): string[][] {
  const paragraphs: string[][] = [[]];
  for (const raw of text.split(/\r\n?|\n/)) {
    const line = plain(raw.replaceAll('\t', ' ')).trimEnd();
    if (line === '') paragraphs.push([]);
    else paragraphs.at(-1)!.push(line);
  }
  return paragraphs.filter((lines) => lines.length > 0);
}

/** A help text followed by its notes, as help shows them. */
export function withNotes(model: Model, help: string, notes: readonly string[]): string {
  return [help.trimEnd(), plain(notesText(model, notes))].filter(Boolean).join(' ');
}
