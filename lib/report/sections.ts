// What help says, before any layout. The generated documents read the same sections.
import { defaultLevels } from '../compile/commands.js';
import { commandsOf, deprecationOf, offersHelpCommand } from '../model/commands.js';
import { type Command, type Example, NONE } from '../model/definition.js';
import type { CompiledArg, Model } from '../model/model.js';
import { bodyOf } from '../model/names.js';
import { deprecationNotes, helpOf, labelOf, notesOf, spellingsOf } from './labels.js';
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
  const [positionals, options] = [say(model, 'arguments'), say(model, 'options')];
  const sections = new Map<string, Row[]>([[positionals, []]]);
  const add = (title: string, row: Row): void => {
    if (!sections.get(title)?.push(row)) sections.set(title, [row]);
  };
  const addArgs = (
    level: Model,
    args: readonly CompiledArg[],
    titleOf: (arg: CompiledArg) => string,
  ): void => {
    const spellings = spellingsOf(level);
    for (const arg of args) {
      if (!isShown(arg, withAdvanced) || (arg.declared.isOption && !spellings.has(arg))) continue;
      add(titleOf(arg), {
        label: labelOf(level, arg, spellings.get(arg)),
        help: helpOf(level, arg),
        notes: notesOf(level, arg),
        arg,
      });
    }
  };
  const usualTitle = (arg: CompiledArg): string =>
    heading(model, arg.extras.group) ?? (arg.declared.isOption ? options : positionals);

  // Commands without a group come first, unless only the parser's own are left without one.
  const commands = commandRows(model);
  if (commands.some(({ command }) => command && !command.group)) sections.set(say(model, 'commands'), []);
  const addCommands = (): void => {
    for (const row of commands) add(heading(model, row.command?.group) ?? say(model, 'commands'), row);
  };
  if (model.definition.commands) addCommands();

  if (!sections.has(options)) sections.set(options, []);
  const defaults = defaultLevels(model);
  // An option that a hidden default command declares again is listed once.
  const again = model.definition.defaultCommand?.hidden ? defaults[0]?.redeclared : undefined;
  addArgs(
    model,
    [
      ...model.builtins.filter((arg) => isListed(model, arg)),
      ...model.args.filter((arg) => !again?.has(arg)),
    ],
    usualTitle,
  );
  for (const level of defaults) {
    const title = say(model, 'default-command', { command: level.path.slice(model.path.length).trim() });
    const isHidden = level.parent!.definition.defaultCommand!.hidden;
    addArgs(level, level.args, (arg) =>
      isHidden ? usualTitle(arg) : (heading(model, arg.extras.group) ?? title),
    );
  }
  addArgs(model, model.parent?.active.filter(({ declared }) => declared.isOption) ?? NONE, () =>
    say(model, 'global-options'),
  );
  // What a plugin adds to a program without commands is no main part of it.
  if (!model.definition.commands) addCommands();
  if (model.settings.sortHelp) for (const rows of sections.values()) rows.sort(byName);
  return [...sections].filter(([, rows]) => rows.length > 0).map(([title, rows]) => ({ title, rows }));
}

/** Positionals stay first and in their order, which is their meaning. */
function byName(...rows: [Row, Row]): number {
  const [a, b] = rows.map(({ arg, command, label }) =>
    (arg ? (arg.declared.isOption ? bodyOf(arg.name) : '') : (command?.name ?? label)).toLowerCase(),
  ) as [string, string];
  return Number(a > b) - Number(a < b);
}

function heading(model: Model, group: string | undefined): string | undefined {
  return group === undefined || /[:\uff1a]$/.test(group) ? group : say(model, 'title', { text: group });
}

function commandRows(model: Model): Row[] {
  const rows: Row[] = commandsOf(model)
    .filter((command) => !command.hidden)
    .map((command) => ({
      label: [command.name, ...(command.aliases ?? [])].join(', '),
      help: command.help ?? command.description?.split('\n')[0] ?? '',
      notes: [
        ...(command.isDefault ? [say(model, 'note-default-command')] : []),
        ...deprecationNotes(model, deprecationOf(command)),
      ],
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

/** A level's examples, then those of its default command. */
export function examplesOf(model: Model): Example[] {
  return [model, ...defaultLevels(model)].flatMap(({ definition }) => definition.examples);
}
