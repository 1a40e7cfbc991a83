// What may stand at the cursor: values, commands or flags.
import { hasResponseFiles } from '../argv/references.js';
import { childOf, commandsOf, offersHelpCommand } from '../define/commands.js';
import type { Arg, Model } from '../define/model.js';
import { hasFlagPrefix } from '../define/names.js';
import type { Request } from '../parse/extension.js';
import { isData } from '../parse/lex.js';
import { ARGV, wordsOccurrence } from '../parse/occurrence.js';
import { Scanner } from '../parse/scan.js';
import { say } from '../report/messages/index.js';
import { COMMAND, folded, hasOtherMeaning, listing } from './command.js';
import { endMarkers, flagItems, ruledOut } from './flags.js';
import { type Landing, attachedLanding, dataLandings, isOwed, isWrongForm, scanWords } from './landing.js';
import type { Question } from './question.js';
import { withReferences } from './references.js';
import type { Finding, Item, Source } from './source.js';
import { SHELLS } from './stubs.js';
import { fitting, valueSource } from './values.js';

/** Everything that has candidates for the word. No `complete` function has been called yet. */
export function sourcesAt(request: Request, { before, word, isRedirected }: Question): Source[] {
  const { root } = request;
  if (isRedirected) return [{ lead: '', items: [], paths: 'file' }];

  const sources: Source[] = [];
  if (before.length === 1 && folded(root, before[0]) === COMMAND) {
    const shells = SHELLS.map((value) => ({ value }));
    sources.push(found(fitting(root, shells, word)));
    if (!hasOtherMeaning(root, [...before, word])) return sources;
  }

  let line = { words: before, origin: ARGV };
  for (const extension of root.extensions) line = extension.expand?.(line, request) ?? line;
  const scanner = new Scanner(root, line, false);
  scanner.advance();

  const sourcesFor = (text: string): Source[] => {
    if (scanner.state === 'topic') return [found(commandItems(scanner.model, text))];
    if (scanner.state === 'lost' || scanner.state === 'done') return sources;
    return sources.concat(sourcesAfter(request, scanner, text));
  };
  const isExpanded = hasResponseFiles(root) && !line.words.includes('--');
  return isExpanded ? withReferences(word, sourcesFor) : sourcesFor(word);
}

function found(items: readonly Item[]): Finding {
  return { lead: '', items };
}

function sourcesAfter(request: Request, scanner: Scanner, word: string): Source[] {
  const { root } = request;
  const { words, state } = scanner;
  const valuesAt = (landing: Landing, text = word): Source[] =>
    isWrongForm(landing) ? [] : [valueSource(request, landing, word, text)];

  const landings = dataLandings(root, words);
  const option = landings.find(({ occurrence }) => occurrence.flag);
  if (option && isOwed(option)) return valuesAt(option);

  const levels = levelsAhead(scanner);
  const { occurrences } = scanWords(root, words);
  const isRuledOut = ruledOut(levels.at(-1)!, occurrences);
  const flags = (): Item[] =>
    state === 'options'
      ? flagItems(scanner, levels, occurrences, isRuledOut, word).concat(endMarkers(option, word))
      : [];

  const sources: Source[] = [];
  if (state === 'options' && hasFlagPrefix(word)) {
    sources.push(found(flags()));
    const attached = attachedLanding(root, words, word);
    if (attached) return sources.concat(valuesAt(attached, attached.occurrence.words[0]));
    if (word === '-' || !isData(word)) return sources;
  }
  if (option) {
    // A command's name is never the value of `nargs('?')`, so it may stand here too.
    const named = option.occurrence.arg.max === 1 ? commandLevels(scanner, [scanner.model]) : [];
    return sources.concat(
      valuesAt(option),
      named.map((level) => found(commandItems(level, word))),
    );
  }

  const takers = [...landings, ...matcherLandings(root, scanner, levels, landings)].filter(
    ({ occurrence: { arg } }) => !arg.extras.hidden && !isRuledOut(arg),
  );
  const choosing = commandLevels(scanner, levels);
  for (const level of choosing) sources.push(found(commandItems(level, word, scanner)));
  for (const landing of takers) sources.push(...valuesAt(landing));
  if (takers.length > 0 || choosing.length > 0) return sources;

  // Nothing of the program's but a flag can stand here.
  if (word === '') return [found(flags())];
  return words.length === 0 ? [...sources, found(fitting(root, [ownItem(root)], word))] : sources;
}

/** The level that the words have reached, and the default commands that the next word could lead into. */
function levelsAhead({ model, hand }: Scanner): Model[] {
  const levels = [model];
  for (let level = model; level.definition.defaultCommand;) {
    if (level === model ? hand.lacksWords() : level.positionals.length > 0) break;
    level = childOf(level, level.definition.defaultCommand);
    levels.push(level);
  }
  return levels;
}

/** The levels whose commands the next word could name. */
function commandLevels({ model, hand, state }: Scanner, levels: readonly Model[]): Model[] {
  return levels.filter((level) => {
    const { commands, defaultCommand } = level.definition;
    const lacksWords = level === model ? hand.lacksWords() : level.positionals.length > 0;
    return commands && !lacksWords && (state === 'options' || !defaultCommand);
  });
}

/** An argument with `match` takes its words wherever they stand, which no probe would show. */
function matcherLandings(
  root: Model,
  { words, state }: Scanner,
  levels: readonly Model[],
  known: readonly Landing[],
): Landing[] {
  const matchers = new Set<Arg>(state === 'verbatim' ? [] : levels.flatMap((level) => level.matchers));
  for (const { occurrence } of known) matchers.delete(occurrence.arg);
  const scanner = scanWords(root, words);
  return [...matchers].map((arg) => ({
    scanner,
    occurrence: wordsOccurrence(arg, ARGV, [''], [words.length]),
    place: 0,
  }));
}

function ownItem(root: Model): Item {
  return { value: COMMAND, description: listing(root).help };
}

/** The commands that fit. Without a scanner they are the topics of `help`. */
function commandItems(model: Model, word: string, scanner?: Scanner): Item[] {
  const items = commandsOf(model).flatMap(({ name, aliases = [], hidden, help }) => {
    const spellings = hidden ? [] : [name, ...aliases].map((value) => ({ value, description: help }));
    // One spelling of each, so that an alias does not make its own command ambiguous.
    return fitting(model, spellings, word).slice(0, 1);
  });
  if (model.parent || !scanner) return items;

  const own = scanner.words.length === 0 ? [ownItem(model)] : [];
  if (scanner.state === 'options' && offersHelpCommand(model))
    own.push({ value: 'help', description: say(model, 'help-command') });
  return items.concat(fitting(model, own, word));
}
