// The wording of each mistake that the stages find.
import { commandsOf, findCommand } from '../define/commands.js';
import type { Arg, Flag, Model } from '../define/model.js';
import { isLong, isShort } from '../define/names.js';
import { cutOf, letterFlag } from '../parse/lex.js';
import { type Fault, type Occurrence, type Origin, placeOf } from '../parse/occurrence.js';
import type { Scanner } from '../parse/scan.js';
import { type Span, either } from './diagnostics.js';
import type { IssueCode } from './errors.js';
import { placeholderOf, separatorFor } from './labels.js';
import { say } from './messages/index.js';
import { suggest } from './suggest.js';
import { MASK, clip, echo, escapeControls, listOf } from './text.js';
import { unstyled } from './width.js';

const LONGEST_REASON = 400;

/** An argument's name in messages. */
export function nameOf(arg: Arg): string {
  return escapeControls(arg.spec.isOption ? arg.name : placeholderOf(arg));
}

/** How this dialect attaches a value to the flag: `--out=VALUE`. */
function attachedForm(model: Model, flag: string): string {
  return `${echo(flag)}${separatorFor(model, flag)}VALUE`;
}

/** A fault that points at an occurrence. */
export function faultAt({ arg, origin, index }: Occurrence, code: IssueCode, message: string): Fault {
  return { code, message, key: arg.stored ? arg.key : undefined, origin, index };
}

/**
 * Whether a word that the scanner did not understand could be a secret's value. It may also have been meant for a
 * command that was not reached, or for another than the one that took over unnamed.
 */
export function maySeeSecrets({ model, implied }: Scanner): boolean {
  return model.hasSecrets || model.definition.commands !== undefined || implied > 0;
}

/** An unknown option up to where a secret could start in it: `--tokn:` or the `-xp` of `-xphunter2`. */
export function beforeSecret(model: Model, word: string): string {
  const name = /^[^=:]*.?/s.exec(word)![0];
  const letters = isLong(word) ? [] : [...clip(name)];
  const at = letters.findIndex((letter) => letterFlag(model, letter)?.arg.extras.secret);
  return at < 0 ? name : letters.slice(0, at + 1).join('');
}

export function unknownOption(
  scanner: Scanner,
  name: string,
  near: readonly string[],
  belongsAbove: boolean,
  index: number,
): Fault {
  const { model, origin } = scanner;
  const safe = maySeeSecrets(scanner) ? beforeSecret(model, name) : name;
  const option = echo(safe);
  const letters = isLong(name) || near.length > 0 ? [] : [...clip(safe)].slice(1);
  const unknown = letters.findIndex((letter) => !letterFlag(model, letter));
  let message = say(model, 'unknown-option', { option });
  if (belongsAbove) message = say(model, 'misplaced-option', { option, command: commandAfter(model, name) });
  else if (unknown > 0)
    message = say(model, 'unknown-letter', { option: echo(`-${letters[unknown]}`), word: option });
  return { code: 'unknown-option', message, origin, index, suggest: () => near };
}

/** The command word before which a parent's flag is accepted. */
function commandAfter(model: Model, flag: string): string {
  return model.parent!.flags.has(flag) ? echo(model.word) : commandAfter(model.parent!, flag);
}

/** An option of this command that came before the command's word. */
export function earlyOption(model: Model, name: string, fault: Fault): Fault {
  const message = say(model, 'early-option', { option: echo(name), command: echo(model.word) });
  return { ...fault, message, suggest: undefined };
}

/** A word in a list that is also the name of a command, where the line would be good either way. */
export function ambiguousWord(
  model: Model,
  { name, arg }: Flag,
  word: string,
  origin: Origin,
  index: number,
): Fault {
  const blanks = {
    word: shownValue(arg, word),
    option: echo(name),
    spelling: attachedForm(model, arg.name),
  };
  return {
    code: 'unexpected-value',
    message: say(model, 'value-or-command', blanks),
    key: arg.key,
    origin,
    index,
  };
}

export function ambiguousOption(
  model: Model,
  word: string,
  candidates: readonly Flag[],
  origin: Origin,
  index: number,
): Fault {
  const cut = cutOf(model, word);
  const names = candidates.map((flag) => flag.name);
  const blanks = {
    option: echo(cut < 0 ? word : word.slice(0, cut)),
    candidates: either(model, names.map(echo)),
  };
  return {
    code: 'ambiguous-option',
    message: say(model, 'ambiguous-option', blanks),
    origin,
    index,
    suggest: () => names,
  };
}

export function unknownCommand(model: Model, word: string, origin: Origin, index: number): Fault {
  const names = commandsOf(model).flatMap(({ hidden, name, aliases = [] }) =>
    hidden ? [] : [name, ...aliases],
  );
  const message = say(model, 'unknown-command', { command: echo(word) });
  return { code: 'unknown-command', message, origin, index, suggest: () => suggest(word, names) };
}

export function missingCommand(model: Model): Fault {
  const commands = listOf(commandsOf(model).flatMap(({ hidden, name }) => (hidden ? [] : name)));
  return { code: 'missing-command', message: say(model, 'missing-command', { commands }) };
}

export function unexpectedArguments(
  model: Model,
  word: string,
  count: number,
  origin: Origin,
  index: number,
): Fault {
  const message = say(model, count > 1 ? 'unexpected-arguments' : 'unexpected-argument', {
    word: model.hasSecrets ? MASK : echo(word),
    count: count - 1,
  });
  return { code: 'unexpected-argument', message, origin, index };
}

/** Too few or too many words for one occurrence. */
export function wrongCount(
  model: Model,
  occurrence: Occurrence,
  given = occurrence.words.length,
  { min, max }: Pick<Arg, 'min' | 'max'> = occurrence.arg,
): Fault {
  const name = occurrence.flag ? echo(occurrence.flag.name) : nameOf(occurrence.arg);
  if (given > max) {
    return faultAt(
      occurrence,
      'unexpected-value',
      say(model, max > 1 ? 'extra-values' : 'one-value', { name, count: max, given }),
    );
  }
  const id = min <= 1 ? 'missing-value' : min === max ? 'missing-values' : 'missing-least';
  return faultAt(occurrence, 'missing-value', say(model, id, { name, count: min, given }));
}

/** An option's values ran out at `next`. */
export function missingValue(model: Model, occurrence: Occurrence, next: string | undefined): Fault {
  const fault = wrongCount(model, occurrence);
  const { name } = occurrence.arg;
  if (next === undefined || occurrence.words.length > 0 || (model.dialect.strict && isShort(name)))
    return fault;
  const spelling = attachedForm(model, name);
  return { ...fault, message: say(model, 'dash-value', { problem: fault.message, spelling }) };
}

/** A value in a form that `valueForms: 'strict'` refuses. */
export function wrongForm(model: Model, occurrence: Occurrence): Fault {
  const name = echo(occurrence.flag!.name);
  return occurrence.attached
    ? faultAt(
        occurrence,
        'unexpected-value',
        say(model, 'needs-detached', { name, spelling: `${name} VALUE` }),
      )
    : faultAt(
        occurrence,
        'missing-value',
        say(model, 'needs-attached', { name, spelling: attachedForm(model, occurrence.flag!.name) }),
      );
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

function pieceFault({ occurrence, text, word, after }: Piece, code: IssueCode, message: string): Fault {
  const span: Span | undefined = occurrence.arg.extras.secret ? undefined : [text.length, after];
  return { ...faultAt(occurrence, code, message), index: placeOf(occurrence, word), span };
}

function shownValue(arg: Arg, text: string): string {
  return arg.extras.secret ? MASK : echo(text);
}

/** `reason` must not hold a secret's value: leave it out where the program wrote it. */
export function invalidValue(model: Model, piece: Piece, reason: string | undefined): Fault {
  const { arg } = piece.occurrence;
  const blanks = {
    word: shownValue(arg, piece.text),
    name: nameOf(arg),
    reason: escapeControls(clip(reason ?? '', LONGEST_REASON)),
  };
  return pieceFault(piece, 'invalid-value', say(model, reason ? 'invalid-because' : 'invalid-value', blanks));
}

export function invalidChoice(model: Model, piece: Piece, choices: ReadonlyMap<string, unknown>): Fault {
  const { arg } = piece.occurrence;
  if (arg.extras.secret) return { ...invalidValue(model, piece, undefined), code: 'invalid-choice' };
  const blanks = { word: echo(piece.text), name: nameOf(arg), choices: listOf(choices.keys()) };
  const fault = pieceFault(piece, 'invalid-choice', say(model, 'invalid-choice', blanks));
  return { ...fault, suggest: () => suggest(piece.text, choices.keys()) };
}

export function missingArgument(model: Model, arg: Arg): Fault {
  const help = escapeControls(
    clip(
      unstyled(arg.spec.help ?? '')
        .trim()
        .split('\n')[0]!
        .replaceAll('\t', ' '),
      200,
    ),
  );
  const message = say(model, help ? 'missing-described' : 'missing-argument', { name: nameOf(arg), help });
  return { code: 'missing-argument', message, key: arg.key };
}

/** From which of an option's words on they may be secrets that were meant for a positional or a command. */
export function firstSuspect(model: Model, { arg, words }: Occurrence): number {
  if (arg.extras.secret) return 0;
  if (model.positionals.some(({ extras }) => extras.secret)) return arg.min;
  const command = words.findIndex((word) => findCommand(model, word));
  return command < 0 ? words.length : command + 1;
}

/** `fault` says that `name` is missing. This says which option took the words that were meant for it. */
export function swallowed(model: Model, fault: Fault, name: string, taker: Occurrence): Fault {
  const { words, origin, flag } = taker;
  const suspect = firstSuspect(model, taker);
  const from = Math.max(words.length - 4, 0);
  const taken = words.slice(from).map((word, count) => `'${from + count < suspect ? echo(word) : MASK}'`);
  const blanks = { name, option: echo(flag!.name), words: (from > 0 ? '... ' : '') + taken.join(' ') };
  return {
    ...fault,
    message: say(model, 'swallowed', blanks),
    origin,
    index: placeOf(taker, words.length - 1),
  };
}
