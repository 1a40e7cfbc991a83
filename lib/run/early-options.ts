// `optionsAnywhere` on half a line: in `site --port`, the command that gives `--port` its meaning is not typed yet.
import { childOf } from '../compile/commands.js';
import { commandsOf, isLoaded } from '../model/commands.js';
import type { Model } from '../model/model.js';
import { type Scan, levelsInPlay } from '../model/scan.js';
import { flagPart } from '../parse/lex.js';
import { scan } from '../parse/scan.js';

/** Commands may nest without end. */
const MOST_LEVELS = 200;

/** The line as it reads for the first command still to come that has all of its unknown options, if there is one. */
export function withEarlyOptions(root: Model, read: Scan): Scan {
  const places = [...(read.unknown?.options.keys() ?? [])];
  if (!root.settings.syntax?.optionsAnywhere || places.length === 0) return read;
  const levels = levelsInPlay(read).slice(-1);
  for (const level of levels) {
    for (const command of commandsOf(level).filter(isLoaded)) {
      if (levels.length > MOST_LEVELS) return read;
      const ahead = childOf(level, command);
      if (places.every((place) => ahead.flags.has(flagPart(ahead, read.words[place]!))))
        return scan(root, read, { ahead });
      levels.push(ahead);
    }
  }
  return read;
}
