// Keys that belong to no argument.
import { commandsOf } from '../define/commands.js';
import { levelsOf } from '../define/lookup.js';
import type { Model } from '../define/model.js';
import { configMessages } from '../report/messages/config.js';
import { say } from '../report/messages/index.js';
import { sayFrom } from '../report/phrase.js';
import { MOST_SEARCHES } from '../parse/occurrence.js';
import { suggest } from '../report/suggest.js';
import { echo, escapeControls } from '../report/text.js';
import type { Binding } from './bind.js';
import type { ConfigFile, Reading } from './file.js';
import { COMMAND_KEY, foldKey, sectionOf, spellingsOf } from './keys.js';

type Unknown = Binding['unknown'][number];

export function reportUnknown({ request, options }: Reading, file: ConfigFile, model: Model): void {
  if (options.unknownKeys === 'ignore') return;
  const { messages } = model.settings;
  for (const unknown of file.bindingFor(model).unknown) {
    const key = echo(unknown.name);
    const origin = file.originOf(unknown);
    const message = sayFrom(configMessages, messages, 'config-unknown-key', { key });
    if (options.unknownKeys !== 'warn') {
      request.faults.push({ code: 'unknown-key', message, origin, suggest: () => nearKeys(unknown, model) });
      continue;
    }

    // A warning has no place for suggestions but its message.
    const [near] = request.warnings.length < MOST_SEARCHES ? nearKeys(unknown, model) : [];
    const source = origin.source!;
    const blanks = {
      message: near
        ? sayFrom(configMessages, messages, 'config-unknown-near', { key, suggestion: echo(near) })
        : message,
      file: escapeControls(file.path),
      line: source.line ?? 0,
    };
    const located = say(model, source.line ? 'from-line' : 'from-file', blanks);
    request.warnings.push({ code: 'unknown-key', message: located, source });
  }
}

/** The keys that are spelt nearly so, else those of that name in another section. */
function nearKeys({ level, path }: Unknown, model: Model): string[] {
  const sections = new Map<string, string>();
  const offer = (name: string): unknown => sections.has(foldKey(name)) || sections.set(foldKey(name), name);
  for (const known of knownPaths(level)) {
    offer(known.join('.'));
    offer(known.slice(0, path.length).join('.'));
  }
  const near = suggest(path.join('.'), sections.values());
  if (near.length > 0) return near.map((name) => [...sectionOf(level), name].join('.'));

  const last = foldKey(path.at(-1)!);
  return levelsOf(model)
    .flatMap((each) =>
      spellingsOf(each)
        .filter(
          ({ arg, path }) =>
            !arg.extras.hidden && [path.at(-1)!, arg.key].some((name) => foldKey(name) === last),
        )
        .map(({ path }) => [...sectionOf(each), ...path].join('.')),
    )
    .slice(0, 1);
}

function knownPaths(level: Model): (readonly string[])[] {
  const keys = spellingsOf(level).flatMap(({ arg, path }) => (arg.extras.hidden ? [] : [path]));
  const commands = commandsOf(level).flatMap(({ name, hidden }) => (hidden ? [] : [[name]]));
  return level.definition.commands ? [...keys, ...commands, [COMMAND_KEY]] : keys;
}
