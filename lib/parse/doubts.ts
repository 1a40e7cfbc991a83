// Words that keep their meaning, though they look as if quoting or a script went wrong.
import { variable } from '../host/process.js';
import { isBoolean } from '../model/arguments.js';
import { findCommand } from '../model/commands.js';
import type { Outcome, Request } from '../model/extension.js';
import type { Fault, Sentence } from '../model/fault.js';
import { argByFlag } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { hasFlagPrefix, isShort } from '../model/names.js';
import { type Occurrence, Rank, placeOf } from '../model/occurrence.js';
import { cleaned, isPlain } from '../model/odd-characters.js';
import { type Scan, levelsInPlay } from '../model/scan.js';
import { isNumber } from '../model/words.js';
import { LONGEST_NAME } from './damage.js';
import { nameBlank, quoteWord } from './faults.js';
import { lex } from './lex.js';

const OPENING = /^[\u2018\u201a\u201c\u201e\u00ab]/;
const CLOSING = /[\u2018\u2019\u201c\u201d\u00bb]$/;

/** The doubtful words of a parse. Only a verb that shows warnings asks, so no other pays for it. */
export function doubtsIn({
  model,
  occurrences,
  scans,
}: Pick<Outcome, 'model' | 'occurrences' | 'scans'>): Fault<'doubtful-word'>[] {
  const lines = new Map(scans.map((scan) => [scan.origin, scan]));
  const afterBooleans = new Map(scans.map((scan) => [scan.origin, placesAfterBooleans(scan)]));
  const lastClosing = new Map<Scan, number>();
  const isClosedLater = (scan: Scan, place: number): boolean => {
    if (!lastClosing.has(scan))
      lastClosing.set(
        scan,
        scan.words.findLastIndex((word) => CLOSING.test(word)),
      );
    return lastClosing.get(scan)! > place;
  };

  const doubts: Fault<'doubtful-word'>[] = [];
  for (const occurrence of occurrences) {
    const { arg, origin, flag, attached, words } = occurrence;
    const scan = lines.get(origin);
    if (
      (!scan && origin.rank !== Rank.env) ||
      arg.declared.nargs === 'remainder' ||
      (arg.extras.match && !flag)
    )
      continue;
    words.forEach((word, count) => {
      const place = placeOf(occurrence, count);
      if ((scan && scan.terminator >= 0 && place > scan.terminator) || arg.declared.choices?.has(word))
        return;
      const isAttached = attached && count === 0;
      const before = flag ? undefined : afterBooleans.get(origin)?.get(place);
      let sentence: Sentence | undefined;
      if (word === '=' && !isAttached && place + 1 < (scan?.words.length ?? 0))
        sentence = spacedEquals(model, count === 0 ? flag?.name : undefined, before);
      else if (before && /^(?:true|false)$/i.test(word) && arg.declared.type?.primitive !== 'boolean')
        sentence = {
          id: 'doubtful-boolean',
          blanks: { option: before, spelling: `${before}=${word.toLowerCase()}` },
        };
      else if (isPlain(word)) return;
      else if (word.endsWith('\r')) sentence = { id: 'doubtful-return' };
      else if (scan && OPENING.test(word) && !CLOSING.test(word.slice(1)) && isClosedLater(scan, place))
        sentence = { id: 'doubtful-quote' };
      else sentence = flagInside(model, occurrence, count, scan?.words[place]);
      if (!sentence) return;
      const blanks = { word: quoteWord(occurrence, count), name: nameBlank(arg), ...sentence.blanks };
      doubts.push({
        ...sentence,
        blanks,
        code: 'doubtful-word',
        key: arg.stored ? arg.key : undefined,
        origin,
        index: place,
      });
    });
  }
  return doubts;
}

/** A lone `=` before another word is doubtful only after a flag: the `taker` of that word, or a `boolean` one. */
function spacedEquals({ dialect, settings }: Model, taker?: string, boolean?: string): Sentence | undefined {
  if (!taker) return boolean ? { id: 'doubtful-spaces', blanks: { option: boolean } } : undefined;
  // A strict dialect has no other way to give `=` to a short flag.
  if (dialect.strict && isShort(taker)) return undefined;
  const separator = isShort(taker)
    ? dialect.afterLetter.slice(0, 1)
    : (settings.syntax?.separators?.[0] ?? '=');
  return { id: 'doubtful-equals', blanks: { spelling: `${taker}${separator}=` } };
}

/** `npm run wipe --dry-run` gives the flag to npm, which runs the script all the same. Only a variable tells of it. */
export function keptByNpm({ env, typed }: Request, { model, last }: Outcome): Fault<'doubtful-word'>[] {
  const arg = argByFlag(model, '--dry-run');
  const name = 'npm_config_dry_run';
  const isKept =
    arg &&
    !last[arg.slot] &&
    variable(name, env) === 'true' &&
    /^run(?:-script)?$/.test(variable('npm_command', env) ?? '') &&
    variable('npm_config_user_agent', env)?.startsWith('npm/');
  if (!isKept) return [];
  // Words that the user added to the script's own have to be typed again. They may hold a secret, so dots stand for them.
  const script = variable('npm_lifecycle_script', env);
  const hasMore = typed.length > 0 && script?.replace(/["'\s]+$/, '').endsWith(typed.at(-1)!) === false;
  const blanks = { script: (variable('npm_lifecycle_event', env) ?? 'SCRIPT') + (hasMore ? ' ...' : '') };
  const origin = { rank: Rank.env, source: { kind: 'env', name } } as const;
  return [{ code: 'doubtful-word', id: 'doubtful-npm', blanks, key: arg.key, origin }];
}

/** A parent's positional comes before the command word, so `press setup` names a file, though `setup` is a command. */
export function commandsAsData({ scans: [scan] }: Outcome): Fault<'doubtful-word'>[] {
  const { occurrences, terminator, origin } = scan!;
  return levelsInPlay(scan!).flatMap((level) => {
    const arg = level.definition.commands && level.positionals[0];
    const taken = arg && occurrences.find((each) => each.arg === arg);
    if (!taken || !findCommand(level, taken.words[0]!) || (terminator >= 0 && terminator < taken.index))
      return [];
    const blanks = { word: quoteWord(taken, 0), name: nameBlank(arg) };
    return {
      code: 'doubtful-word',
      id: 'doubtful-command',
      blanks,
      key: arg.key,
      origin,
      index: taken.index,
    };
  });
}

/** The place after each boolean flag that stands alone, with that flag. */
function placesAfterBooleans({ occurrences }: Scan): Map<number, string> {
  const bare = occurrences.filter(({ arg, flag, words }) => flag && isBoolean(arg) && words.length === 0);
  return new Map(bare.map(({ index, flag }) => [index + 1, flag!.name]));
}

/** A declared flag inside a value. `whole` is the word of the line that holds the value. */
function flagInside(
  model: Model,
  occurrence: Occurrence,
  count: number,
  whole: string | undefined,
): Sentence | undefined {
  const { arg, flag, attached, words } = occurrence;
  const word = words[count]!;
  const flagAt = (text: string, at = 0): string | undefined => {
    const name = /^\s*([^\s=]*)/.exec(text.slice(at, at + LONGEST_NAME))![1]!;
    return hasFlagPrefix(name) && argByFlag(model, name) ? name : undefined;
  };
  const firstAfter = (text: string, pattern: RegExp): string | undefined =>
    Array.from(text.matchAll(pattern), ({ index }) => flagAt(text, index + 1)).find(Boolean);

  // A quote that closes one which the value has opened is its own.
  const quoted = firstAfter(word.replace(/(?<=^|[\s=])"[^"]*"/g, '_'), /"(?= )/g);
  if (quoted) return { id: 'doubtful-backslash', blanks: { option: quoted } };
  if (whole === undefined) return undefined;
  const glued = firstAfter(word, /[^\S\0- ](?=[-/+])/g);
  if (glued) return { id: 'doubtful-words', blanks: { option: glued } };

  if (attached && count === 0) {
    // `-o x` in one word gives the value ` x`. A lone space or tab, as in `-d' '`, is meant.
    const isParted =
      isShort(flag!.name) &&
      !whole.endsWith(`=${word}`) &&
      cleaned(word[0]!) === '' &&
      !/^[ \t\n]+$/.test(word);
    return isParted ? { id: 'doubtful-words', blanks: { option: flag!.name } } : undefined;
  }
  // A value that an option needs may well be the flags for another program.
  const isNeeded = flag !== undefined && count < arg.min;
  const option = !isNeeded && word.includes(' ') ? flagAt(word) : undefined;
  if (option) return { id: 'doubtful-words', blanks: { option } };
  return arg.extras.allowDashValue || !looksPasted(model, word, isNeeded)
    ? undefined
    : { id: 'doubtful-dash' };
}

/** Whether a word starts as an option does once it is cleaned and out of its curly quotes, though it may be prose. */
function looksPasted(model: Model, word: string, mustBeWhole: boolean): boolean {
  const start = word.slice(0, LONGEST_NAME);
  const inner = OPENING.test(start) ? start.slice(1).replace(CLOSING, '') : start;
  const [name, ...rest] = cleaned(inner).split(' ') as [string, ...string[]];
  if (word[0] === '-' || name[0] !== '-' || isNumber(name) || (mustBeWhole && rest.length > 0)) return false;
  const body = name.replace(/^-+|=.*/g, '');
  if (body.length > 1 && argByFlag(model, `--${body}`)) return true;
  // `–ofile` may be `-o file`, but an em dash starts a word of prose.
  const mayBeLetters =
    !/^[\u2014\u2015]/.test(inner) && (body.length === 1 || (rest.length === 0 && !mustBeWhole));
  return mayBeLetters && lex(model, name)?.kind === 'options';
}
