import { defaultLevels } from '../compile/commands.js';
import { repeatsByPosition } from '../model/arguments.js';
import { commandsOf, rootName, shownLevel } from '../model/commands.js';
import type { Flag } from '../model/flag-table.js';
import { argOfMember, levelsOf } from '../model/lookup.js';
import type { CompiledArg, Model } from '../model/model.js';
import { namesOf, spellingsOf, valueLabel, valueSuffix } from './labels.js';
import { say } from './messages/index.js';
import { type Screen, paint } from './screen.js';
import { escapeControls } from './text.js';
import { widthOf } from './width.js';
import { pack, printable, wrap } from './wrap.js';

/** With more optional options than this, the usage line says `[options]` instead of naming each. */
const MOST_OPTIONS = 12;

/** The program's name and the path of the command: `git remote add`. */
export function programName(model: Model): string {
  const name = rootName(model);
  return model.path ? `${name} ${model.path}` : name;
}

/** Whether help shows the argument. */
export function isShown({ extras }: CompiledArg, withAdvanced = false): boolean {
  return !extras.hidden && (withAdvanced || !extras.advanced);
}

export function formatUsage(level: Model, screen: Screen, withAdvanced = false): string {
  const model = shownLevel(level);
  const title = say(model, 'usage');
  const heading = paint(screen, 'title', title);
  const margin = ' '.repeat(widthOf(title));
  const { usage } = model.settings;
  if (usage !== undefined) {
    const lines = printable(usage, screen).split('\n');
    return wrap(
      lines.map((line, place) => `${place ? margin : heading} \t${line}`).join('\n'),
      screen.width,
    ).join('\n');
  }
  const lines = usageForms(model, withAdvanced).flatMap((form, place) => {
    const lead = form.lead.map(escapeControls);
    const aligned = widthOf([title, ...lead].join(' ')) + 1;
    const hang = aligned <= screen.width / 3 ? aligned : Math.min(widthOf(title) + 1, screen.width >> 2);
    const names = lead.map((word) => paint(screen, 'name', word));
    const packed = pack([heading, ...names, ...form.items.map(escapeControls)], screen.width, hang);
    if (place > 0) packed[0] = packed[0]!.replace(heading, margin);
    return packed;
  });
  return lines.join('\n');
}

/** The words that lead to a level: the program, then each parent's positionals and command word. */
export function leadOf(model: Model): string[] {
  return levelsOf(model)
    .flatMap((level) =>
      level.parent
        ? [...level.parent.positionals.map((arg) => valueLabel(model, arg)), level.word]
        : rootName(level),
    )
    .filter(Boolean);
}

/** One usage line, as plain text. */
export interface UsageForm {
  readonly lead: readonly string[];
  readonly items: readonly string[];
}

/** A level's usage line, after that of its nameless command. */
export function usageForms(model: Model, withAdvanced = false): UsageForm[] {
  const nameless = model.definition.commands?.has('') ? defaultLevels(model).slice(0, 1) : [];
  const isAlone = nameless.length > 0 && commandsOf(model).every(({ hidden }) => hidden);
  return [...nameless, ...(isAlone ? [] : [model])].map((level) => ({
    lead: leadOf(level),
    items: usageItems(level, withAdvanced),
  }));
}

function usageItems(model: Model, withAdvanced: boolean): string[] {
  // A nameless command's line has the options of its parent too.
  const top = shownLevel(model);
  const above =
    top === model ? [] : top.args.filter((arg) => arg.declared.isOption && !model.redeclared?.has(arg));
  const spellings =
    top === model ? spellingsOf(model) : new Map([...spellingsOf(model), ...spellingsOf(top)]);
  const bare = (arg: CompiledArg): string => bareUsage(model, arg, spellings.get(arg));
  const own = [...top.builtins.filter((arg) => isListed(top, arg)), ...above, ...model.args];
  const shown = own.filter((arg) => isShown(arg, withAdvanced || arg.required));
  const sets = exclusiveSets(model, new Set(shown));

  const isPlaced = (arg: CompiledArg): boolean => !arg.declared.isOption || arg.extras.byPosition === true;
  const isOptional = (arg: CompiledArg): boolean => !isPlaced(arg) && !arg.required && !sets.has(arg);
  const isBrief = shown.filter(isOptional).length > MOST_OPTIONS;
  const items = isBrief ? [say(model, 'usage-options')] : [];
  const turnOf = (arg: CompiledArg): number => Number(isPlaced(arg)) + Number(arg === model.afterDashes);
  for (const arg of shown.sort((a, b) => turnOf(a) - turnOf(b))) {
    const set = sets.get(arg);
    if (set) {
      if (set.args[0] !== arg) continue;
      const text = `(${set.args.map(bare).join(' | ')})`;
      items.push(set.isOptional ? `[${text}]` : text);
    } else if (!isBrief || !isOptional(arg)) {
      const text = bare(arg);
      items.push(arg.required || (!arg.declared.isOption && arg.min === 0) ? text : `[${text}]`);
    }
  }

  const { commands, handler, defaultCommand } = model.definition;
  const command = `${say(model, 'usage-command')} ...`;
  if (commands) items.push((handler || defaultCommand) && !commands.has('') ? `[${command}]` : command);
  return items;
}

/** A command accepts `--version` too, but only the program's own help lists it. */
export function isListed(model: Model, builtin: CompiledArg): boolean {
  return builtin.action !== 'version' || model.settings.version !== model.parent?.settings.version;
}

function bareUsage(model: Model, arg: CompiledArg, flags: readonly Flag[] = []): string {
  const [name] = namesOf(flags);
  const more = repeatsByPosition(arg) && (!arg.declared.isOption || arg.extras.byPosition) ? '...' : '';
  if (arg === model.afterDashes) return valueLabel(model, arg).replace(/^\[?/, '$&-- ');
  if (name === undefined) return valueLabel(model, arg) + more;
  return arg.extras.byPosition
    ? `[${name}] ${valueLabel(model, arg)}${more}`
    : name + valueSuffix(model, arg, name);
}

interface ExclusiveSet {
  readonly args: readonly CompiledArg[];
  readonly isOptional: boolean;
}

/** For each argument in an `exactlyOne` or `atMostOne` set, the set's members that are shown. */
function exclusiveSets(model: Model, shown: ReadonlySet<CompiledArg>): Map<CompiledArg, ExclusiveSet> {
  const sets = new Map<CompiledArg, ExclusiveSet>();
  for (const { kind, members } of model.rules) {
    if (kind !== 'exactlyOne' && kind !== 'atMostOne') continue;
    const args = members
      .map((member) => argOfMember(model, member))
      .filter((arg) => shown.has(arg) && !sets.has(arg));
    if (args.length > 1) for (const arg of args) sets.set(arg, { args, isOptional: kind === 'atMostOne' });
  }
  return sets;
}
