// What help says, before any layout. The generated documents read the same sections.
import { commandsOf, offersHelpCommand } from '../model/commands.js';
import type { Command } from '../model/definition.js';
import type { CompiledArg, Model } from '../model/model.js';
import { helpOf, labelOf, notesOf, spellingsOf } from './labels.js';
import { say } from './messages/index.js';
import { isListed, isShown } from './usage.js';

export interface Row {
  readonly label: string;
  readonly help: string;
  readonly notes: readonly string[];
  readonly arg?: CompiledArg;
  readonly command?: Command;
}

export interface Section {
  /** With its colon. */
  readonly title: string;
  readonly rows: readonly Row[];
}

export function sectionsOf(model: Model, withAdvanced = false): Section[] {
  const spellings = spellingsOf(model);
  const [commands, positionals, options, globals] = (
    ['commands', 'arguments', 'options', 'global-options'] as const
  ).map((id) => say(model, id)) as [string, string, string, string];
  const sections = new Map<string, Row[]>([
    [positionals, []],
    [commands, commandRows(model)],
    [options, []],
  ]);
  const add = (title: string, arg: CompiledArg): void => {
    if (!isShown(arg, withAdvanced)) return;
    const row = {
      label: labelOf(model, arg, spellings.get(arg)),
      help: helpOf(model, arg),
      notes: notesOf(model, arg),
      arg,
    };
    if (!sections.get(title)?.push(row)) sections.set(title, [row]);
  };

  for (const arg of model.builtins) if (isListed(model, arg)) add(options, arg);
  for (const arg of model.args) {
    add(arg.extras.group?.replace(/:?$/, ':') ?? (arg.declared.isOption ? options : positionals), arg);
  }
  for (const arg of model.parent?.active ?? []) if (spellings.has(arg)) add(globals, arg);
  return [...sections].filter(([, rows]) => rows.length > 0).map(([title, rows]) => ({ title, rows }));
}

function commandRows(model: Model): Row[] {
  const rows: Row[] = commandsOf(model)
    .filter((command) => !command.hidden)
    .map((command) => ({
      label: [command.name, ...(command.aliases ?? [])].join(', '),
      help: command.help ?? '',
      notes: command.isDefault ? [say(model, 'note-default-command')] : [],
      command,
    }));
  if (model.parent) return rows;
  for (const extension of model.extensions) {
    const listed = extension.listing?.(model);
    if (listed) rows.push({ ...listed, notes: [] });
  }
  if (model.definition.commands && offersHelpCommand(model)) {
    rows.push({ label: 'help', help: say(model, 'help-command'), notes: [] });
  }
  return rows;
}
