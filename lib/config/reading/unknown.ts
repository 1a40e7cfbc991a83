// Keys that belong to no argument.
import {
  COMMAND_KEY,
  type CompiledArg,
  MOST_SEARCHES,
  type Model,
  type Quote,
  commandsOf,
  configMessages,
  foldKey,
  levelsOf,
  suggest,
} from '../../plugin.js';
import { sectionOf } from '../levels.js';
import type { Unknown } from './bind.js';
import type { FileContext, Layer } from './layer.js';
import { spellingsAt } from './scope.js';
import type { Node } from './tree.js';

export function reportUnknown({ request, options }: FileContext, file: Layer, model: Model): void {
  if (options.unknownKeys === 'ignore') return;
  for (const unknown of file.bindingFor(model).unknown) {
    const arg = possibleOwner(unknown);
    const key: Quote = { kind: 'quote', text: unknown.name, role: 'name', ...(arg && { arg }) };
    const fault = {
      code: 'unknown-key',
      id: 'config-unknown-key',
      table: configMessages,
      blanks: { key },
      origin: file.originOf(unknown),
    } as const;
    if (options.unknownKeys !== 'warn') {
      request.faults.push({ ...fault, candidates: () => nearKeys(unknown, model) });
      continue;
    }

    // A warning has no place for suggestions but its message.
    const [suggestion] = request.warnings.length < MOST_SEARCHES ? nearKeys(unknown, model) : [];
    request.warnings.push(
      suggestion ? { ...fault, id: 'config-unknown-near', blanks: { key, suggestion } } : fault,
    );
  }
}

/** The argument whose value this line of INI may be: one that has slipped below its key, or been pasted in several lines. */
function possibleOwner({ above, value }: Unknown): CompiledArg | undefined {
  const lacksValue = (node: Node): boolean =>
    node.kind === 'scalar' &&
    (node.type === 'bare' ||
      (node.type === 'plain' && (/^=*$/.test(node.text) || node.lacksEquals === true)));
  return above && (lacksValue(above.value) || lacksValue(value)) ? above.spelling.arg : undefined;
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
      spellingsAt(each)
        .filter(
          ({ arg, path }) =>
            !arg.extras.hidden && [path.at(-1)!, arg.key].some((name) => foldKey(name) === last),
        )
        .map(({ path }) => [...sectionOf(each), ...path].join('.')),
    )
    .slice(0, 1);
}

function knownPaths(level: Model): (readonly string[])[] {
  const keys = spellingsAt(level).flatMap(({ arg, path }) => (arg.extras.hidden ? [] : [path]));
  const commands = commandsOf(level).flatMap(({ name, hidden }) => (hidden ? [] : [[name]]));
  return level.definition.commands ? [...keys, ...commands, [COMMAND_KEY]] : keys;
}
