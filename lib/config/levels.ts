import { type Command, type Model, childOf, commandsOf, isLoaded } from '../plugin.js';

/** Commands may nest without end, so a walk gives up after this many. */
const MOST_LEVELS = 1000;

/** A level's nameless command, whose keys stand in the level's own section. Nothing while it is not loaded. */
export function namelessOf(level: Model): Model | undefined {
  const command = level.definition.commands?.get('');
  return command && isLoaded(command) ? childOf(level, command) : undefined;
}

/**
 * This level and the wanted commands below it, each built as it is reached. It ends with `undefined` where there are
 * more that cannot be seen: one that is still to be loaded, or too many.
 */
export function* levelsFrom(
  top: Model,
  isWanted: (command: Command) => boolean = () => true,
): Generator<Model | undefined> {
  yield top;
  const levels = [top];
  for (const level of levels) {
    for (const command of commandsOf(level).filter(isWanted)) {
      if (!isLoaded(command) || levels.length > MOST_LEVELS) {
        yield undefined;
        return;
      }
      const child = childOf(level, command);
      yield child;
      levels.push(child);
    }
  }
}

/** The sections that hold a level's values: none for the program, `remote` and `add` for `remote add`. */
export function sectionOf({ path }: Model): string[] {
  return path === '' ? [] : path.split(' ');
}
