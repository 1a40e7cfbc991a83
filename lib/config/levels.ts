import { type Model, childOf, commandsOf, isLoaded } from '../plugin.js';

/** Commands may nest without end, so a search gives up after this many. */
const MOST_LEVELS = 1000;

/** Whether `find` finds something at this level or in a command below it. One that is still to be loaded may have it. */
export function mayHave(top: Model, find: (level: Model) => unknown): boolean {
  if (find(top)) return true;
  const levels = [top];
  for (const level of levels) {
    for (const command of commandsOf(level)) {
      if (!isLoaded(command) || levels.length > MOST_LEVELS) return true;
      const child = childOf(level, command);
      if (find(child)) return true;
      levels.push(child);
    }
  }
  return false;
}
