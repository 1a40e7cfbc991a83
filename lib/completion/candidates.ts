// What may stand at the cursor: values, commands or flags.
import {
  ARGV,
  type CompiledArg,
  type Model,
  type Reading,
  type Request,
  commandsOf,
  deprecationOf,
  expanded,
  hasFlagPrefix,
  hasResponseFiles,
  isData,
  offersHelpCommand,
  readLine,
  say,
  startOfPassing,
  wordsOccurrence,
} from '../plugin.js';
import { COMMAND, hasOtherMeaning, listing } from './command.js';
import { endMarkers, flagItems, ruledOut } from './flags.js';
import { EXACT, type Matching, closest, fitting, folded } from './matching.js';
import type { Question } from './question.js';
import { withReferences } from './references.js';
import type { Offer, Item, Source } from './source.js';
import { SHELLS } from './stubs.js';
import { type Target, attachedTarget, dataTargets, isOwed, isWrongForm } from './target.js';
import { valueSource } from './values.js';

/** Everything that has candidates for the word. No `complete` function has been called yet. */
export function sourcesAt(request: Request, { before, word, isRedirected, matching }: Question): Source[] {
  const { root } = request;
  if (isRedirected) return [{ lead: '', items: [], paths: 'file' }];

  const sources: Source[] = [];
  if (before.length === 1 && folded(root, before[0]) === COMMAND) {
    const shells = SHELLS.map((value) => ({ value }));
    sources.push(found(fitting(root, shells, word, matching)));
    if (!hasOtherMeaning(root, [...before, word])) return sources;
  }

  const line = expanded(request, { words: before, origin: ARGV });
  const reading = readLine(
    request,
    line.words.filter((_, place) => !line.gaps?.has(place)),
  );

  const sourcesFor = (text: string): Source[] => {
    if (reading.state === 'topic') return [found(commandItems(reading.model, text, matching))];
    if (reading.state === 'lost' || reading.state === 'done') return sources;
    return sources.concat(sourcesAfter(request, reading, text, matching));
  };
  const isExpanded =
    hasResponseFiles(root) && !line.words.includes('--') && startOfPassing(root, line.words) === undefined;
  return isExpanded ? withReferences(word, sourcesFor) : sourcesFor(word);
}

function found(items: readonly Item[]): Offer {
  return { lead: '', items };
}

function sourcesAfter(request: Request, reading: Reading, word: string, matching: Matching): Source[] {
  const { root } = request;
  const { words, state, occurrences } = reading;
  const valuesAt = (target: Target, text = word): Source[] =>
    isWrongForm(target) ? [] : [valueSource(target, word, text, matching)];

  const targets = dataTargets(request, words);
  const option = targets.find(({ occurrence }) => occurrence.flag);
  if (option && isOwed(option)) return valuesAt(option);

  const levels = reading.levelsAhead();
  const isRuledOut = ruledOut(levels.at(-1)!, occurrences);
  const flags = (way: Matching): Item[] =>
    state === 'options'
      ? flagItems(reading, levels, occurrences, isRuledOut, word, way).concat(endMarkers(option, word))
      : [];

  const sources: Source[] = [];
  if (state === 'options' && hasFlagPrefix(word)) {
    const attached = attachedTarget(request, words, word);
    sources.push(found(flags(attached ? EXACT : matching)));
    if (attached) return sources.concat(valuesAt(attached, attached.occurrence.words[0]));
    if (word === '-' || !isData(word)) {
      const named = reading.commandLevels().flatMap((level) => commandItems(level, word, EXACT));
      return [...sources, found(named)];
    }
  }
  if (option) {
    // A command's name is never the value of `nargs('?')`, so it may stand here too.
    const named =
      option.occurrence.arg.max === 1
        ? reading.commandLevels().filter((level) => level === reading.model)
        : [];
    return sources.concat(
      valuesAt(option),
      named.map((level) => found(commandItems(level, word, matching))),
    );
  }

  const takers = [...targets, ...matcherTargets(reading, levels, targets)].filter(
    ({ occurrence: { arg } }) => !arg.extras.hidden && !isRuledOut(arg),
  );
  const choosing = reading.commandLevels();
  for (const level of choosing) sources.push(found(commandItems(level, word, matching, reading)));
  for (const target of takers) sources.push(...valuesAt(target));
  if (takers.length > 0 || choosing.length > 0) return sources;

  // Nothing of the program's but a flag can stand here.
  if (word === '') return [found(flags(matching))];
  return words.length === 0 ? [...sources, found(fitting(root, [ownItem(root)], word, matching))] : sources;
}

/** An argument with `match` takes its words wherever they stand, which no probe would show. */
function matcherTargets(reading: Reading, levels: readonly Model[], known: readonly Target[]): Target[] {
  const { words, state } = reading;
  const matchers = new Set<CompiledArg>(
    state === 'verbatim' ? [] : levels.flatMap((level) => level.matchers),
  );
  for (const { occurrence } of known) matchers.delete(occurrence.arg);
  return [...matchers].map((arg) => ({
    reading,
    occurrence: wordsOccurrence(arg, ARGV, [''], [words.length]),
    place: 0,
  }));
}

function ownItem(root: Model): Item {
  return { value: COMMAND, description: listing(root).help };
}

/** The commands that fit. Without a reading they are the topics of `help`. */
function commandItems(model: Model, word: string, matching: Matching, reading?: Reading): Item[] {
  const items = commandsOf(model).flatMap((command) => {
    const { name, aliases = [], hidden, help } = command;
    const spellings =
      hidden || deprecationOf(command) !== undefined
        ? []
        : [name, ...aliases].map((value) => ({ value, description: help }));
    // One spelling of each, so that an alias does not make its own command ambiguous.
    return closest(fitting(model, spellings, word, matching), word) ?? [];
  });
  if (model.parent || !reading) return items;

  const own = reading.words.length === 0 ? [ownItem(model)] : [];
  if (reading.state === 'options' && offersHelpCommand(model))
    own.push({ value: 'help', description: say(model, 'help-command') });
  return items.concat(fitting(model, own, word, matching));
}
