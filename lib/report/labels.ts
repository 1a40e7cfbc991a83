// How one argument is written in usage lines, help and generated documents. Plain text, without styles.
import { choiceWord, isBoolean, isShownFlag, variablesOf } from '../model/arguments.js';
import { NONE, type Range } from '../model/definition.js';
import type { Flag } from '../model/flag-table.js';
import type { CompiledArg, Model } from '../model/model.js';
import { bodyOf, isShort, upperSnakeCase } from '../model/names.js';
import { rangeOf } from '../model/ranges.js';
import type { TypeLabels, ValueType } from '../model/value-type.js';
import { type CoreId, say } from './messages/index.js';
import { fill } from './phrase.js';
import { clip } from './text.js';

/** Choices longer than this move from the flag's column into the notes. */
const LONGEST_CHOICES = 30;
/** A tuple longer than this is written as a list. */
const LONGEST_TUPLE = 8;

/** The spellings that each option has at this level, short ones first. */
export function spellingsOf(model: Model): Map<CompiledArg, Flag[]> {
  const spellings = new Map<CompiledArg, Flag[]>();
  for (const flag of model.flags.all.filter(isShownFlag)) {
    if (!spellings.get(flag.arg)?.push(flag)) spellings.set(flag.arg, [flag]);
  }
  for (const flags of spellings.values())
    flags.sort((a, b) => Number(isShort(b.name)) - Number(isShort(a.name)));
  return spellings;
}

/** The names of an option, where `--color` and `--no-color` are one: `--[no-]color`. */
export function namesOf(flags: readonly Flag[]): string[] {
  return flags
    .filter((flag) => !flag.negated)
    .map(({ name, arg: { extras, max } }) => {
      const body = bodyOf(name);
      const prefix = name.slice(0, -body.length);
      const negation = prefix + extras.negation + body;
      return max === 0 && flags.some((flag) => flag.negated && flag.name === negation)
        ? `${prefix}[${extras.negation}]${body}`
        : name;
    });
}

function inlineChoices({ declared, extras }: CompiledArg): string | undefined {
  if (!declared.choices || extras.metavar || extras.secret) return undefined;
  const text = `{${[...declared.choices.keys()].join(',')}}`;
  return text.length <= LONGEST_CHOICES && !text.includes(' ') ? text : undefined;
}

/** A type's placeholder and note, in the model's wording. */
function labelsOf(type: ValueType<unknown> | undefined, model?: Model): TypeLabels | undefined {
  return type?.['~labels']?.(model?.settings.messages) ?? type;
}

/** What stands for the word at one place of an argument's value. Without `model`, it is not reworded. */
export function placeholderOf(arg: CompiledArg, place = 0, model?: Model): string {
  const { declared, extras } = arg;
  const named = extras.metavar?.[place] ?? extras.metavar?.at(-1);
  if (named === 'FILE' && extras.keyless) return fill(model?.settings.messages?.['value-file'] ?? named);
  if (named !== undefined) return named;
  if (!declared.isOption) return arg.name;
  return (
    inlineChoices(arg) ??
    labelsOf(extras.tuple?.[place] ?? declared.type, model)?.placeholder ??
    upperSnakeCase(bodyOf(arg.name))
  );
}

/** An argument's value: `W H`, `FILE...`, `[WHEN]`. Empty for a flag. */
export function valueLabel(model: Model, arg: CompiledArg): string {
  const { min, max, extras } = arg;
  const word = (place: number): string => {
    if (extras.split === undefined) return placeholderOf(arg, place, model);
    return (
      extras.tuple?.map((_, each) => placeholderOf(arg, each, model)).join(extras.split) ??
      `${placeholderOf(arg, 0, model)}${extras.split}...`
    );
  };
  const shown = Math.min(min, LONGEST_TUPLE);
  const needed = Array.from({ length: shown }, (_, place) => word(place)).join(' ');
  if (max === shown) return needed;
  if (min === 0) return `[${word(0)}${max > 1 ? '...' : ''}]`;
  return word(shown) === word(shown - 1) ? `${needed}...` : `${needed} [${word(shown)}...]`;
}

/** What joins a flag to an attached value in this dialect. */
export function separatorFor({ settings: { syntax } }: Model, flag: string): string {
  return syntax?.shortEquals === false && isShort(flag) ? '' : (syntax?.separators?.[0] ?? '=');
}

/** What follows a flag, in a form that this dialect accepts: ` W H`, `=FILE`, `[=WHEN]`. */
export function valueSuffix(model: Model, arg: CompiledArg, flag: string): string {
  const value = valueLabel(model, arg);
  const isStrict = model.settings.syntax?.valueForms === 'strict' && !isShort(flag);
  if (
    value === '' ||
    !(isStrict || arg.extras.attachedOnly || (flag[0] === '/' && model.settings.syntax?.separators))
  ) {
    return value && ` ${value}`;
  }
  const separator = isShort(flag) ? '' : separatorFor(model, flag);
  return arg.min === 0 ? `[${separator}${value.slice(1)}` : separator + value;
}

/** The left column of help: `-j, --jobs JOBS`. */
export function labelOf(model: Model, arg: CompiledArg, flags: readonly Flag[] = NONE): string {
  if (!arg.declared.isOption) return arg.extras.metavar?.join(' ') ?? arg.name;
  const names = namesOf(flags);
  // The `--no-` form takes no value, so it stands apart from one.
  const negations = arg.max > 0 ? flags.flatMap(({ name, negated }) => (negated ? name : [])) : NONE;
  return [names.join(', ') + valueSuffix(model, arg, names.at(-1) ?? ''), ...negations].join(', ');
}

/** An argument's help, which for the flags of the parser and its plugins is a sentence of the table. */
export function helpOf(model: Model, { declared, extras: { keyless }, action }: CompiledArg): string {
  if (keyless && keyless.help === declared.help)
    return fill(model.settings.messages?.[keyless.id] ?? keyless.help);
  const isOwn = action === 'help' || action === 'helpAll' || action === 'version';
  return declared.help ?? (isOwn ? say(model, action) : '');
}

export function rangeText(model: Model, { declared: { type } }: CompiledArg, { min, max }: Range): string {
  const id = max === Infinity ? 'range-from' : min === -Infinity ? 'range-to' : 'range';
  const text = (bound: number | bigint): string =>
    type?.format && Number.isFinite(bound) ? type.format(bound) : String(bound);
  return say(model, id, { min: text(min), max: text(max) });
}

/** One converted word as a user would type it, or `undefined` where that is not known. */
function wordText(arg: CompiledArg, value: unknown, place = 0): string | undefined {
  const { declared, extras } = arg;
  if (value === undefined || value === null || typeof value === 'function') return undefined;
  const choice = declared.choices && choiceWord(declared.choices, value);
  if (choice !== undefined) return choice;
  const type = extras.tuple?.[place] ?? declared.type;
  const isFormatted = typeof value === 'object' || typeof value === 'number' || typeof value === 'bigint';
  if (type?.format && isFormatted && typeof arg.action !== 'function') return type.format(value) || undefined;
  return typeof value === 'object' ? undefined : value === '' ? "''" : `${value as string}`;
}

/** An argument's whole value as text, or `undefined` where that is not known. */
function valueText(arg: CompiledArg, value: unknown): string | undefined {
  const joined = (list: unknown, each: typeof wordText, separator: string): string | undefined => {
    if (!Array.isArray(list)) return wordText(arg, list);
    const items = list.map((item, place) => each(arg, item, place));
    return items.length === 0 || items.includes(undefined) ? undefined : items.join(separator);
  };
  const lot = (_: CompiledArg, item: unknown): string | undefined =>
    arg.shape === 'scalar'
      ? wordText(arg, item)
      : joined(item, wordText, arg.extras.split ?? (arg.shape === 'tuple' ? ' ' : ', '));
  if (arg.action === 'store') return lot(arg, value);
  return joined(value, arg.action === 'append' ? lot : wordText, ', ');
}

/** The facts that follow an argument's help: type, range, default, variable. Never a secret's value. */
export function notesOf(model: Model, arg: CompiledArg): string[] {
  const { declared, extras, action } = arg;
  const notes: string[] = [];
  const note = (id: CoreId, name?: string, text?: string): void => {
    if (name === undefined || text !== undefined) notes.push(say(model, id, name ? { [name]: text! } : {}));
  };

  const comma = say(model, 'comma');
  const types = (extras.tuple ?? [declared.type]).map((type) => labelsOf(type, model)?.note ?? type?.name);
  const saysMore = (name?: string): boolean =>
    name !== 'string' && name !== '' && name?.toUpperCase() !== placeholderOf(arg);
  if (arg.max > 0 && !declared.choices && !types.includes(undefined) && types.some(saysMore))
    notes.push(types.map((name) => fill(model.settings.messages?.[`type-${name}`] ?? name!)).join(' '));
  if (declared.choices && !extras.secret && !(declared.isOption && inlineChoices(arg))) {
    note('note-choices', 'choices', [...declared.choices.keys()].join(comma));
  }
  if (arg.max > 1 && arg.max > arg.min && arg.max < Infinity)
    notes.push(say(model, 'note-count', { min: arg.min, max: arg.max }));
  const range = rangeOf(arg);
  if (range) notes.push(rangeText(model, arg, range));
  if (arg.required && declared.isOption) note('note-required');
  if (declared.isOption && typeof action === 'string' && arg.accumulates) note('note-repeatable');
  if (!extras.secret) {
    if (declared.nargs === '?' && declared.isOption)
      note('note-constant', 'value', wordText(arg, extras.constant?.value));
    const isImplied = isBoolean(arg) && declared.defaults === false && extras.negation === undefined;
    const text = isImplied || extras.defaultShownAs ? undefined : valueText(arg, declared.defaults);
    note('note-default', 'value', text && clip(text, 200));
  }
  note('note-default', 'value', extras.defaultShownAs);
  note(
    'note-env',
    'name',
    arg.env &&
      variablesOf(arg)
        .map(({ name }) => name)
        .join(comma),
  );
  return [...notes, ...deprecationNotes(model, extras.deprecated)];
}

/** The notes as they follow a help text. Empty if there are none. */
export function notesText(model: Model, notes: readonly string[]): string {
  return notes.length > 0 ? say(model, 'notes', { text: notes.join(say(model, 'semicolon')) }) : '';
}

export function deprecationNotes(model: Model, advice: string | undefined): string[] {
  return advice === undefined
    ? []
    : [say(model, advice ? 'note-deprecated-because' : 'note-deprecated', { advice })];
}
