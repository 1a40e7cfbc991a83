// What leads on from a fault: the flag that was meant, what may be typed there, and the way to help.
import { isShownFlag } from '../model/arguments.js';
import { commandsOf, findCommand, offersHelpCommand, builtinCommands, rootName } from '../model/commands.js';
import { NONE } from '../model/definition.js';

import type { Fault, Quote } from '../model/fault.js';
import type { Flag } from '../model/flag-table.js';
import { levelsOf } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { isLong, isShort } from '../model/names.js';
import { suggest } from '../model/nearest.js';
import { placeOf } from '../model/occurrence.js';
import type { Scan } from '../model/scan.js';
import { quoteWord } from '../parse/faults.js';
import { placeholderOf } from './labels.js';
import { say } from './messages/index.js';
import { type Mask, takerOfCommand } from './secrets.js';
import { MASK, echo, listOf } from './text.js';
import { leadOf } from './usage.js';

const MOST_NAMED = 12;

/** The fault, or in its place the one that names its cause: an option that took the command as its value. */
export function withCause(fault: Fault, scan: Scan): Fault {
  // A command's name that finds no room after the default command has taken over.
  const isSurplus = fault.origin === scan.origin && fault.id.startsWith('unexpected-arg') && scan.implied > 0;
  if (isSurplus && scan.terminator < 0 && findCommand(scan.model.parent!, scan.words[fault.index!]!))
    return {
      code: fault.code,
      id: 'late-command',
      blanks: fault.blanks,
      origin: fault.origin,
      index: fault.index,
    };
  const isLost = fault.origin === scan.origin && fault.code === 'unknown-command';
  const taker = isLost && fault.index === scan.unknown?.lostAt && takerOfCommand(scan);
  if (!taker) return fault;
  const blanks = { option: taker.flag!.name, word: quoteWord(taker, taker.words.length - 1) };
  return { code: fault.code, id: 'taken-command', blanks, origin: fault.origin, index: fault.index };
}

/** What a word may stand for, beyond the `near` misses at its own level: `all`, `-a` and `--al` for `--all`. */
export function withMeant(
  model: Model,
  fault: Fault,
  mask: Mask,
  near: readonly string[],
): readonly string[] {
  const { id, blanks, level = model, index = -1 } = fault;
  const isOption = id === 'unknown-option';
  if (index < 0 || !(isOption || id === 'unknown-command' || id.startsWith('unexpected-arg'))) return near;
  const [word] = mask((blanks!.option ?? blanks!.command ?? blanks!.word) as Quote).split(/[=:]/, 1) as [
    string,
  ];
  if (!isOption && isOffered(level.flags.get(`--${word}`))) return [`--${word}`, ...near];
  if (word === '-V' && isOffered(level.flags.get('--version'))) return ['--version'];
  if (near.length > 0 || word.includes(MASK)) return near;

  const onlyOne = (names: string[], start: string): string[] => {
    const fitting = names.filter((name) => name.startsWith(start));
    return fitting.length === 1 ? fitting : [];
  };
  if (id === 'unknown-command')
    return word.length === 2
      ? onlyOne(commandNames(level), word)
      : suggest(word, level.parent || !offersHelpCommand(level) ? [] : builtinCommands(level));
  if (!isOption) return near;
  if (!isLong(word)) return isShort(word) ? onlyOne(longFlags(level), `-${word.toLowerCase()}`) : near;
  if (commandNames(level).includes(word.slice(2))) return [word.slice(2)];
  // It may be too short to be near, have a value after `:`, or stand on the wrong side of a command.
  const own = onlyOne(longFlags(level), word);
  if (own.length > 0 || word.startsWith('--no-')) return own;
  const others = new Set<string>();
  for (const each of levelsOf(model))
    for (const name of each === level ? NONE : longFlags(each)) if (!level.flags.has(name)) others.add(name);
  return suggest(word, others);
}

/** A default command takes a misspelt command as data. Where that word is refused, the command may have been meant. */
export function meantCommand({ model, implied, origin }: Scan, fault: Fault, mask: Mask): string[] {
  const word = fault.blanks?.word as Quote | undefined;
  const isFirstData =
    implied > 0 && fault.origin === origin && word?.arg && word.arg === model.positionals[0];
  return isFirstData ? suggest(mask(word), commandNames(model.parent!)) : [];
}

function isOffered(flag: Flag | undefined): boolean {
  return flag !== undefined && !flag.arg.extras.hidden && isShownFlag(flag);
}

function longFlags({ flags }: Model): string[] {
  return flags.all.filter((flag) => isLong(flag.name) && isOffered(flag)).map(({ name }) => name);
}

function commandNames(model: Model): string[] {
  return commandsOf(model)
    .filter(({ hidden, name }) => name && !hidden)
    .map(({ name }) => name);
}

/** What may be typed where the fault is, if that is known. */
export function adviceOn(
  model: Model,
  scans: readonly Scan[],
  { id, code, origin, index = -1 }: Fault,
  mask: Mask,
  hasSuggestions: boolean,
): string | undefined {
  const scan = scans.find((each) => each.origin === origin);
  if (id === 'unknown-command' && !hasSuggestions) {
    const names = commandNames(model);
    if (names.length > 0 && names.length <= MOST_NAMED)
      return say(model, 'hint-commands', { commands: listOf(names, say(model, 'comma')) });
  } else if (id === 'unknown-option' && !hasSuggestions && model.afterDashes) {
    return say(model, 'hint-dashes', { name: placeholderOf(model.afterDashes) });
  } else if (code === 'missing-value') {
    const arg = scan?.occurrences.findLast((each) => each.index === index)?.arg;
    if (arg?.declared.choices && !arg.extras.secret)
      return say(model, 'hint-choices', {
        choices: listOf(arg.declared.choices.keys(), say(model, 'comma')),
      });
  } else if (scan?.unknown?.surplus.has(index) && scan.unknown.options.size === 0) {
    const quoted = quotedRun(scan, index, mask);
    if (quoted) return say(model, 'hint-quotes', { quoted });
  }
  return undefined;
}

/** The surplus words at `index` and the text before them, as one word for a shell. */
function quotedRun(
  { words, origin, occurrences, unknown }: Scan,
  index: number,
  mask: Mask,
): string | undefined {
  const before = occurrences.find((each) => each.words.length === 1 && placeOf(each, 0) === index - 1);
  if (before?.arg.max !== 1 || before.arg.extras.split) return undefined;
  const { type, choices } = before.arg.declared;
  if (choices || (type && type.primitive !== 'string' && !type.isPath)) return undefined;
  const run = [mask(quoteWord(before, 0))];
  for (let place = index; unknown!.surplus.has(place); place++)
    run.push(mask({ kind: 'quote', text: words[place]!, origin, index: place }));
  const text = echo(run.join(' '));
  if (text.includes(MASK)) return undefined;
  // A shell acts on these inside double quotes.
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** A line that shows the level's help, if there is one. */
export function wayToHelp(model: Model): string | undefined {
  const { positionals, builtins, flags, path } = model;
  // A `passThrough` list that waits for no other word takes the parser's own flags too.
  const isPassed =
    positionals.at(-1)?.extras.forwards === 'passThrough' &&
    !positionals.slice(0, -1).some(({ required, declared }) => required && !declared.isOption);
  const flag = flags.all.findLast(
    ({ arg }) => arg.action === 'help' && !(isPassed && builtins.includes(arg)),
  );
  const words = flag
    ? [...leadOf(model), flag.name]
    : offersHelpCommand(levelsOf(model)[0]!) && [rootName(model), 'help', path];
  return words ? words.filter(Boolean).join(' ') : undefined;
}
