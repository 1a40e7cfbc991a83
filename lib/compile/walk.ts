// Going through all commands, where a parse goes only as deep as its words.
import type { Command } from '../model/definition.js';
import { DefinitionError } from '../model/errors.js';
import { levelsOf } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { childOf } from './commands.js';

const DEEPEST = 100;

/** `childOf` for a depth-first walk, which would not end where a build function adds itself as a command. */
export function walkTo(parent: Model, command: Command): Model {
  if (levelsOf(parent).length <= DEEPEST) return childOf(parent, command);
  throw new DefinitionError(
    `the command '${parent.word}' is nested over ${DEEPEST} deep: stop its build function from adding itself`,
  );
}
