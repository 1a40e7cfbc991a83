// Changing a text in places, with all else left as it is.

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function insertion(at: number, text: string): Splice {
  return { start: at, end: at, text };
}

/** Adds lines at the end of a text, which ends in a line end afterwards if it did before. */
export function appended(text: string, lines: string): Splice {
  return insertion(text.length, text !== '' && !text.endsWith('\n') ? `\n${lines}` : `${lines}\n`);
}

/**
 * Applies splices whose offsets count each line end as one `\n` to a text whose line ends are as they
 * were saved. New lines end as the first line does. Insertions at one place keep their order.
 */
export function applySplices(original: string, splices: readonly Splice[]): string {
  const newline = /\r\n?|\n/.exec(original)?.[0] ?? '\n';
  // The offsets that are asked for never go down, so each CRLF is passed once.
  let [passed, next] = [0, original.indexOf('\r\n')];
  const placeOf = (offset: number): number => {
    for (; next >= 0 && next < offset + passed; passed++) next = original.indexOf('\r\n', next + 2);
    return offset + passed;
  };

  const parts: string[] = [];
  let done = 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(original.slice(placeOf(done), placeOf(Math.max(done, start))), text.replaceAll('\n', newline));
    done = Math.max(done, end);
  }
  return parts.join('') + original.slice(placeOf(done));
}
