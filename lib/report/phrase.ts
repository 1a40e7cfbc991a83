/** The values that fill a sentence's `{blanks}`. */
export type Blanks = Readonly<Record<string, string | number>>;

/** A sentence with `{blanks}`, or a function that words it. */
export type Phrase = string | ((blanks: Blanks) => string);

/** The program's replacements for built-in sentences. */
export type Replacements = Readonly<Partial<Record<string, Phrase>>> | undefined;

/** Thrown by a value type for a bad word. It carries its sentence's id, so that `messages` can reword it. */
export interface Refusal extends Error {
  readonly id: string;
  readonly blanks: Blanks;
}

/** Words a sentence. */
export function fill(phrase: Phrase, blanks: Blanks = {}): string {
  if (typeof phrase === 'function') return phrase(blanks);
  return phrase.replace(/\{(\w+)\}/g, (blank, name: string) =>
    Object.hasOwn(blanks, name) ? String(blanks[name]) : blank,
  );
}

/** Words the sentence `id` of a table, or the program's replacement for it. */
export function sayFrom<Id extends string>(
  table: Readonly<Record<Id, string>>,
  replacements: Replacements,
  id: Id,
  blanks?: Blanks,
): string {
  return fill(replacements?.[id] ?? table[id], blanks);
}

/** The error for a value type to throw. */
export function refusal<Id extends string>(
  table: Readonly<Record<Id, string>>,
  id: Id,
  blanks: Blanks = {},
): Refusal {
  return Object.assign(new Error(fill(table[id], blanks)), { id, blanks });
}

/** Whether a thrown value came from `refusal`. */
export function isRefusal(thrown: unknown): thrown is Refusal {
  return thrown instanceof Error && 'id' in thrown && 'blanks' in thrown;
}

/** What a thrown value says, reworded where the program replaces that sentence. */
export function reasonOf(thrown: unknown, replacements: Replacements): string {
  if (isRefusal(thrown)) {
    const replacement = replacements?.[thrown.id];
    if (replacement !== undefined) return fill(replacement, thrown.blanks);
  }
  return thrown instanceof Error ? thrown.message : String(thrown);
}
