// The faults that more than one stage records, or that take some working out.
import { commandsOf } from '../model/commands.js';
import type { IssueCode } from '../model/errors.js';
import type { Blank, Fault, Quote, Sentence, SentenceId } from '../model/fault.js';
import type { CompiledArg, Model } from '../model/model.js';
import { isShort } from '../model/names.js';
import { type Occurrence, type Origin, placeOf } from '../model/occurrence.js';

export function nameBlank(arg: CompiledArg): Blank {
  return { kind: 'name', arg };
}

/** A fault that points at an occurrence. Its blank `name` is the argument's, unless `blanks` has one. */
export function faultAt(
  { arg, origin, index }: Occurrence,
  code: IssueCode,
  id: SentenceId,
  blanks?: Sentence['blanks'],
): Fault {
  const key = arg.stored ? arg.key : undefined;
  return { code, id, blanks: { name: nameBlank(arg), ...blanks }, key, origin, index };
}

/** Quotes the start of a word that was meant as a flag or a command. */
export function quoteName(text: string, origin: Origin, index: number): Quote {
  return { kind: 'quote', text, origin, index, role: 'name' };
}

/** Quotes one of an occurrence's words. */
export function quoteWord(occurrence: Occurrence, word: number): Quote {
  const { arg, origin, words } = occurrence;
  return { kind: 'quote', text: words[word]!, origin, index: placeOf(occurrence, word), after: 0, arg };
}

export function unknownCommand(model: Model, word: string, origin: Origin, index: number): Fault {
  const command = quoteName(word, origin, index);
  const candidates = (): string[] =>
    commandsOf(model).flatMap(({ hidden, name, aliases = [] }) => (hidden ? [] : [name, ...aliases]));
  return {
    code: 'unknown-command',
    id: 'unknown-command',
    blanks: { command },
    origin,
    index,
    candidates,
    misspelt: command,
  };
}

export function missingCommand(model: Model): Fault {
  const items = commandsOf(model).flatMap(({ hidden, name }) => (hidden ? [] : name));
  return { code: 'missing-command', id: 'missing-command', blanks: { commands: { kind: 'all', items } } };
}

export function missingArgument(arg: CompiledArg): Fault {
  const blanks = { name: nameBlank(arg), help: { kind: 'help', arg } } as const;
  return { code: 'missing-argument', id: 'missing-argument', blanks, key: arg.key };
}

export function openQuote(quote: string, origin: Origin, index?: number): Fault {
  return { code: 'invalid-value', id: 'open-quote', blanks: { quote }, origin, index };
}

/** A word in a list that is also the name of a command, where the line would be good either way. */
export function valueOrCommand({ arg, flag, origin }: Occurrence, text: string, index: number): Fault {
  const blanks = {
    word: { kind: 'quote', text, origin, index, arg },
    option: flag!.name,
    spelling: { kind: 'attached', flag: arg.name },
  } as const;
  return { code: 'unexpected-value', id: 'value-or-command', blanks, key: arg.key, origin, index };
}

/** Too few or too many words for one occurrence. */
export function wrongCount(
  occurrence: Occurrence,
  given = occurrence.words.length,
  { min, max }: Pick<CompiledArg, 'min' | 'max'> = occurrence.arg,
): Fault {
  const name = occurrence.flag?.name ?? nameBlank(occurrence.arg);
  if (given > max)
    return faultAt(occurrence, 'unexpected-value', max > 1 ? 'extra-values' : 'one-value', {
      name,
      count: max,
      given,
    });
  const id = min <= 1 ? 'missing-value' : min === max ? 'missing-values' : 'missing-least';
  return faultAt(occurrence, 'missing-value', id, { name, count: min, given });
}

/** An option's values ran out at `next`. */
export function missingValue({ dialect }: Model, occurrence: Occurrence, next: string | undefined): Fault {
  const fault = wrongCount(occurrence);
  const { name } = occurrence.arg;
  if (next === undefined || occurrence.words.length > 0 || (dialect.strict && isShort(name))) return fault;
  return faultAt(occurrence, fault.code, 'dash-value', {
    problem: { kind: 'sentence', sentence: fault },
    spelling: { kind: 'attached', flag: name },
  });
}

/** A value in a form that `valueForms: 'strict'` refuses. */
export function wrongForm(occurrence: Occurrence): Fault {
  const { name } = occurrence.flag!;
  return occurrence.attached
    ? faultAt(occurrence, 'unexpected-value', 'needs-detached', {
        name,
        spelling: { kind: 'detached', flag: name },
      })
    : faultAt(occurrence, 'missing-value', 'needs-attached', {
        name,
        spelling: { kind: 'attached', flag: name },
      });
}

/** One word of an occurrence, or one piece of it after `split()`. */
export interface Piece {
  readonly occurrence: Occurrence;
  readonly text: string;
  /** Which of the occurrence's words it is in. */
  readonly word: number;
  /** How many characters of that word follow it. */
  readonly after: number;
}

function quotePiece({ occurrence, text, word, after }: Piece): Quote {
  return { ...quoteWord(occurrence, word), text, after };
}

export function invalidValue(piece: Piece, reason: Fault['reason']): Fault {
  const word = quotePiece(piece);
  const fault = faultAt(piece.occurrence, 'invalid-value', 'invalid-value', { word });
  const span = piece.occurrence.spans?.[piece.word] ?? [piece.text.length, piece.after];
  return { ...fault, reason, index: word.index, span };
}

export function invalidChoice(piece: Piece, choices: ReadonlyMap<string, unknown>): Fault {
  const fault: Fault = { ...invalidValue(piece, undefined), code: 'invalid-choice' };
  // A secret's choices are its possible values.
  if (piece.occurrence.arg.extras.secret) return fault;
  const blanks = { ...fault.blanks, choices: { kind: 'choices', choices } } as const;
  return {
    ...fault,
    id: 'invalid-choice',
    blanks,
    candidates: () => choices.keys(),
    misspelt: quotePiece(piece),
  };
}

/** `fault` says that `name` is missing. This says which option took the words that were meant for it. */
export function swallowed({ code, key }: Fault, name: Blank, taker: Occurrence): Fault {
  const { words, origin, flag } = taker;
  const items = words.map((_, word) => quoteWord(taker, word));
  const blanks = { name, option: flag!.name, words: { kind: 'last', items } } as const;
  return { code, id: 'swallowed', blanks, key, origin, index: placeOf(taker, words.length - 1) };
}

/** A key's whole value was refused. The fault points at its last occurrence, if it has one. */
export function refusedValue(arg: CompiledArg, occurrences: readonly Occurrence[], thrown: unknown): Fault {
  const uses = occurrences.filter((each) => each.arg.slot === arg.slot);
  const last = uses.at(-1);
  const reason = { own: thrown };
  if (last?.words.length === 1 && (uses.length === 1 || !arg.accumulates))
    return invalidValue({ occurrence: last, text: last.words[0]!, word: 0, after: 0 }, reason);

  // The sentence shows no word, but whether one is masked decides whether the reason is shown.
  const quotes = uses.flatMap((use) => use.words.map((_, word) => quoteWord(use, word)));
  const word: Blank = { kind: 'all', items: [{ kind: 'quote', text: '', arg }, ...quotes] };
  const blanks = { name: nameBlank(arg), word };
  return {
    code: 'invalid-value',
    id: 'refused',
    blanks,
    reason,
    key: arg.key,
    origin: last?.origin,
    index: last?.index,
  };
}
