// Reads a line back with the stages of a real parse, but for the environment, config files, `bind` and `notify`.
import { childOf } from '../../define/commands.js';
import type { Model } from '../../define/model.js';
import { convert } from '../../parse/convert.js';
import type { Request } from '../../parse/extension.js';
import { ARGV, type Occurrence } from '../../parse/occurrence.js';
import { checkGiven } from '../../parse/rules.js';
import { type Scanner, scan } from '../../parse/scan.js';
import { DefinitionError, InfoError, ParseError } from '../../report/errors.js';
import type { Choice } from './demands.js';
import { type Plans, reaches } from './plans.js';

/** Whether the words select the last of the levels, and give each key what its plan does. */
export function readsBack(
  levels: readonly Model[],
  words: readonly string[],
  plans: readonly Plans[],
  choice: Choice,
): boolean {
  const model = levels.at(-1)!;
  const scanner = scanned(levels, words);
  if (!scanner) return false;

  const { occurrences, faults } = scanner;
  const bySlot = plans.map((): Occurrence[] => []);
  for (const occurrence of occurrences) {
    convert(model, occurrence, faults);
    bySlot[occurrence.arg.slot]!.push(occurrence);
  }
  checkGiven(model, occurrences, scanner, false);
  return (
    faults.length === 0 &&
    bySlot.every((given, slot) =>
      given.length === 0 ? choice[slot]!.uses.length === 0 : reaches(model, given, plans[slot]!.goal),
    )
  );
}

/** The scan of the words, if it is clean and they select the last of the levels. */
function scanned(levels: readonly Model[], words: readonly string[]): Scanner | undefined {
  const root = levels[0]!;
  try {
    if (isAnswered(root, words)) return undefined;
    const scanner = scan(root, { words, origin: ARGV });
    let { model } = scanner;
    while (model.definition.defaultCommand) model = childOf(model, model.definition.defaultCommand);
    return model === levels.at(-1) && !scanner.asked && scanner.faults.length === 0 ? scanner : undefined;
  } catch (error) {
    // A value was read as the word of another command, which may be one that is not loaded.
    const isMisread = error instanceof DefinitionError && 'unloaded' in error;
    if (isMisread || error instanceof ParseError || error instanceof InfoError) return undefined;
    throw error;
  }
}

/** Whether a plugin would answer instead of a parse, as `completion()` does for the word `completion`. */
function isAnswered(root: Model, words: readonly string[]): boolean {
  const request: Request = {
    root,
    verb: 'parse',
    typed: words,
    line: { words, origin: ARGV },
    env: {},
    faults: [],
    warnings: [],
    stores: undefined,
  };
  return root.extensions.some((each) => each.answer?.(request) !== undefined) || request.faults.length > 0;
}
