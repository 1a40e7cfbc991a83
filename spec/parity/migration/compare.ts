// Holds a migration page to its promise: a line that the peer accepts reads alike, or differs in a way that the page lists.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';
import { ParseError } from '../../../lib/index.js';
import { ROOT } from '../../support/project.js';
import { type Phrase, lines } from './lines.js';

/** How a line reads differently. Only lines from which no phrase can be dropped are judged, so each word matters. */
export interface Case {
  /** argwright's issue code, `help`, or the first key whose values differ. */
  readonly symptom: string;
  /** The values of that key, in the peer and in argwright. */
  readonly theirs?: unknown;
  readonly ours?: unknown;
  /** All that the peer's program sees. */
  readonly seen: Record<string, unknown>;
  readonly words: readonly string[];
  /** Whether the symptom is one of these, and the line as typed has a run of whole words that matches. */
  is(symptoms: string, pattern: RegExp): boolean;
}

export interface Migration {
  readonly page: string;
  readonly settings: object;
  /** Gives the values that the peer's program sees, or throws. */
  readonly peer: (words: string[]) => Record<string, unknown>;
  readonly parser: { tryParse(words: string[]): { ok: boolean; values?: object; error?: Error } };
  /** The rows of the page's table, by the example that starts each. */
  readonly differences: Record<string, (found: Case) => boolean>;
  /** Lines in the style of real tools, which must read alike. */
  readonly kept: readonly string[];
  readonly lineCount: number;
  /** The least share of the accepted lines that must read alike. */
  readonly alike: number;
}

const REFUSED = 'refused by the peer';
const ALIKE = 'alike';

/** Words as one would type them, with `\r` for a carriage return. */
const typed = (words: readonly string[]) =>
  words.map((word) => (/^$|[ "]/.test(word) ? `'${word}'` : word.replace('\r', '\\r'))).join(' ');
const wordsOf = (line: string) =>
  line.match(/'[^']*'|\S+/g)!.map((word) => word.replaceAll("'", '').replace('\\r', '\r'));

/** Reads a line both ways. Its symptom may also be `REFUSED` or `ALIKE`. */
function compare({ peer, parser }: Migration, words: string[]): Case {
  const found = (symptom: string, seen = {}, values = {}): Case => ({
    symptom,
    theirs: seen[symptom],
    ours: values[symptom],
    seen,
    words,
    is: (symptoms, { source }) =>
      symptoms.split(' ').includes(symptom) && new RegExp(`(?:^| )(?:${source})(?: |$)`).test(typed(words)),
  });
  let seen: Record<string, unknown>;
  try {
    seen = peer([...words]);
  } catch (error) {
    if (error instanceof TypeError) throw error;
    return found(REFUSED);
  }
  const { ok, values, error } = parser.tryParse(words);
  if (!ok) return found(error instanceof ParseError ? error.issues[0].code : 'help', seen);
  // `_` holds yargs' surplus words, which explain a refusal and are no value.
  const keys = ['command', ...Object.keys(seen), ...Object.keys(values)].filter((key) => key !== '_');
  return found(keys.find((key) => !isDeepStrictEqual(seen[key], values[key])) ?? ALIKE, seen, values);
}

/** Declares the specs of one page. */
export function provePage(migration: Migration) {
  const { settings, differences, lineCount } = migration;
  const page = readFileSync(join(ROOT, migration.page), 'utf8');
  const known = new Map<string, Case>();

  function caseOf(phrases: readonly Phrase[]) {
    const words = phrases.flat();
    const key = JSON.stringify(words);
    if (!known.has(key)) known.set(key, compare(migration, words));
    return known.get(key)!;
  }
  const symptomOf = (phrases: readonly Phrase[]) => caseOf(phrases).symptom;
  const rowsFor = (phrases: readonly Phrase[]) =>
    Object.keys(differences).filter((example) => differences[example](caseOf(phrases)));

  /** Drops phrases for as long as the symptom stays. */
  function shrink(phrases: readonly Phrase[]): readonly Phrase[] {
    const symptom = symptomOf(phrases);
    const shorter = phrases
      .map((_, place) => phrases.toSpliced(place, 1))
      .find((rest) => symptomOf(rest) === symptom);
    return shorter ? shrink(shorter) : phrases;
  }

  /** The smallest parts of a line that differ. One must not hide another, so what is left without it is read again. */
  function causesOf(phrases: readonly Phrase[]): (readonly Phrase[])[] {
    if ([ALIKE, REFUSED].includes(symptomOf(phrases))) return [];
    const cause = shrink(phrases);
    if (cause.length === 0) return [cause];
    return [cause, ...causesOf(phrases.filter((phrase) => phrase !== cause.at(-1)))];
  }

  it('starts with the settings that are tested', () => {
    const bare = (text: string) => text.replace(/,(?=\s*})|\s/g, '');
    expect(bare(page.split(/^## /m)[1])).to.include(bare(inspect(settings)));
  });

  it('has a row for each kind of difference, and no others', () => {
    const section = page.split(/^## /m).find((text) => text.startsWith('What still reads differently'))!;
    expect(section.match(/(?<=^\| `site ).*?(?=`)/gm)).to.eql(Object.keys(differences));
  });

  it('gives each row an example that differs in that way', () => {
    for (const example of Object.keys(differences))
      expect(rowsFor([wordsOf(example)]), `${example}: ${symptomOf([wordsOf(example)])}`).to.include(example);
  });

  for (const line of migration.kept)
    it(`keeps: site ${line}`, () => {
      expect(symptomOf([wordsOf(line)])).to.equal(ALIKE);
    });

  it(`reads ${lineCount} lines alike, or as a row says`, () => {
    const accepted = lines(lineCount).filter((phrases) => symptomOf(phrases) !== REFUSED);
    const causes = accepted.flatMap(causesOf);
    const unlisted = causes.filter((cause) => rowsFor(cause).length === 0);
    const alike = accepted.filter((phrases) => symptomOf(phrases) === ALIKE);

    expect([...new Set(unlisted.map((cause) => `${symptomOf(cause)}: ${typed(cause.flat())}`))]).to.eql([]);
    expect(causes.flatMap(rowsFor)).to.include.members(Object.keys(differences));
    expect(page).to.include(`${lineCount.toLocaleString('en')} generated lines`);
    expect(accepted.length).to.be.above(lineCount / 2);
    expect(alike.length / accepted.length).to.be.above(migration.alike);
  });
}
