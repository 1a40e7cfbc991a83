// A finished parse --> a config file that gives the same values. It is written from the words that were
// given, not from the values, because an action or a type may have no way back.
import {
  type AnyParser,
  type Blanks,
  COMMAND_KEY,
  type CompiledArg,
  DefinitionError,
  type Mask,
  type Model,
  type Occurrence,
  type Outcome,
  type ParseSuccess,
  type Source,
  type Spelling,
  type ValueType,
  configMessages,
  constantValue,
  cutWord,
  defaultValue,
  definitionOf,
  escapeControls,
  givesList,
  groupBy,
  homesOf,
  inForce,
  isBoolean,
  isMasked,
  keyPathOf,
  levelsOf,
  maskFor,
  mayBeFalse,
  sayFrom,
  shownLevel,
  sourceAt,
  sourceOf,
} from '../../plugin.js';
import { sectionOf } from '../levels.js';
import { type Look, absolutePath } from '../finding/paths.js';
import { meaningsOf, scopeAt, scopeOf, spellingsAt } from '../reading/scope.js';
import type { ConfigId } from '../reading/tree.js';
import {
  type Literal,
  type Style,
  bare,
  isList,
  literalFor,
  literalOf,
  writeHeader,
  writeLiteral,
  writePath,
} from './literal.js';

const STYLE: Style = { format: 'INI' };

/** What a dump says of a parse's config files. */
interface Files {
  readonly section: readonly string[];
  looks(): Look[];
}

/** An outcome does not lead to its request. */
const FILES = new WeakMap<Outcome, Files[]>();

const RESULTS = {
  found: 'dump-read',
  searched: 'dump-read',
  absent: 'dump-absent',
  empty: 'dump-no-file',
  unset: 'dump-unset',
  skipped: 'dump-skipped',
} as const;

export function noteLooks(outcome: Outcome, files: Files): void {
  FILES.set(outcome, [...(FILES.get(outcome) ?? []), files]);
}

/** Uses of one argument, with no other argument of its key between them. */
type Uses = [Occurrence, ...Occurrence[]];

/**
 * The values of a parse, each with its source, as the text of a `.conf` file that loads back to the same
 * values. Secrets are left out. `result` is what `tryParse` returned, once `result.ok` is known.
 */
export function dumpConfig<Values>(parser: AnyParser, result: ParseSuccess<Values>): string {
  const outcome = (result as { '~outcome'?: Outcome } | undefined)?.['~outcome'];
  if (!outcome || levelsOf(outcome.model)[0]!.definition !== definitionOf(parser))
    throw new DefinitionError(
      'dumpConfig() takes a parser and what its tryParse() returned: check result.ok first',
    );
  return dumpOutcome(outcome);
}

export function dumpOutcome(outcome: Outcome): string {
  const { model, selection, occurrences } = outcome;
  const bySlot = groupBy(occurrences, ({ arg }) => arg.slot);
  const mask = maskFor(model, outcome.scans, []);
  const files = FILES.get(outcome) ?? [];
  const top = files.at(-1)?.section ?? [];
  const homes = homesOf(model).filter(({ args }) => args[0]!.stored);
  const sections = levelsOf(shownLevel(model)).map((level) => {
    const spellings = readableSpellings(level, model);
    const lines = homes
      .filter((home) => shownLevel(home.level) === level)
      .map(({ args }) => args.map((arg) => inForce(model, arg)))
      .flatMap((args) => linesOf(outcome, args, bySlot.get(args[0]!.slot) ?? [], spellings, mask));
    if (level.parent)
      return lines.length > 0
        ? [writeHeader([...top, ...sectionOf(level)], { ...STYLE, section: top }), ...lines]
        : [];
    if (!model.parent) return lines;
    const source = selection
      ? sourceText(model, sourceAt(selection.origin, selection.index))
      : word(model, 'dump-default');
    return [line([COMMAND_KEY], literalOf(model.path, model.path), source), ...lines];
  });
  if (top.length > 0) sections[0]!.unshift(writeHeader(top, { ...STYLE, section: top }));
  const looks = files
    .flatMap((each) => each.looks())
    .map(({ path, result }) => `#   ${escapeControls(`${path}: ${word(model, RESULTS[result])}`)}`);
  if (looks.length > 0) sections.push([`# ${escapeControls(word(model, 'dump-looked'))}`, ...looks]);
  return sections.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}

/** For each argument, the spellings that lead back to it, the best first. */
function readableSpellings(level: Model, model: Model): Map<CompiledArg, Spelling[]> {
  const top = scopeOf(level);
  const readable = spellingsAt(level).filter(({ arg, path, names }) => {
    const [meaning] = meaningsOf(scopeAt(top, path)!, path);
    return meaning!.arg === arg && meaning!.names === names && names !== 'negation';
  });
  const isLetter = ({ path, names }: Spelling): number =>
    Number(names === 'flag' && path.join('').length === 1);
  return groupBy(
    readable.sort((a, b) => isLetter(a) - isLetter(b)),
    ({ arg }) => inForce(model, arg),
  );
}

function word({ settings }: Model, id: ConfigId, blanks?: Blanks): string {
  return sayFrom(configMessages, settings.messages, id, blanks);
}

function sourceText(model: Model, { kind, name, file, line }: Source): string {
  if (file !== undefined) return line ? `${file}:${line}` : file;
  if (kind === 'config') return word(model, 'dump-config');
  return kind === 'env' ? word(model, 'dump-env', { name: name! }) : word(model, 'dump-argv');
}

function sourcesText(model: Model, uses: readonly Occurrence[]): string {
  const lastOfEach = new Map(uses.map((use) => [use.origin.rank, use]));
  return [...new Set([...lastOfEach.values()].map((use) => sourceText(model, sourceOf(use))))].join(', ');
}

function line(path: readonly string[], literal: Literal, note: string): string {
  return `${writePath(path, STYLE)} = ${writeLiteral(literal, STYLE)}  # ${escapeControls(note)}`;
}

/** The lines for one key, which `args` share. */
function linesOf(
  { model, values }: Outcome,
  args: CompiledArg[],
  uses: Occurrence[],
  spellings: Map<CompiledArg, Spelling[]>,
  mask: Mask,
): string[] {
  const holder = model.slots[args[0]!.slot]!;
  const path = keyPathOf(holder);
  const value = values[holder.key];
  const remark = (note: string): string[] => [`# ${writePath(path, STYLE)}: ${escapeControls(note)}`];
  if (uses.length === 0 && (value === undefined || value === null)) return remark(word(model, 'dump-none'));
  if (holder.extras.secret || uses.some((use) => isMasked(mask, use))) {
    const source = uses.length > 0 ? sourcesText(model, uses) : word(model, 'dump-default');
    return remark(word(model, 'dump-secret', { source }));
  }
  if (uses.some((use) => use.state === 'taken' && !isNegation(use)))
    return remark(word(model, 'dump-code', { source: sourcesText(model, uses) }));
  // It may have been made from a secret.
  if (uses.length === 0 && holder.extras.derive && model.hasSecrets)
    return remark(word(model, 'dump-default'));
  // A default that a file gave would count as given, and could then conflict.
  if (uses.length === 0)
    return [`# ${line(path, defaultLiteral(holder, value), word(model, 'dump-default'))}`];

  // The option that implies it is written, and implies it again.
  if (uses[0]!.state === 'implied')
    return [`# ${line(path, defaultLiteral(holder, value), sourcesText(model, uses))}`];

  const runs: Uses[] = [];
  for (const use of thatMatter(model, uses)) {
    if (runs.at(-1)?.[0].arg === use.arg) runs.at(-1)!.push(use);
    else runs.push([use]);
  }
  return runs.map((run, place) => {
    const [spelling, literal] = entryOf(model, run, place === 0, args, spellings);
    return line(spelling.path, literal, sourcesText(model, run));
  });
}

function defaultLiteral(arg: CompiledArg, value: unknown): Literal {
  try {
    return literalFor(arg, value);
  } catch {
    // A default need not be of the argument's type, whose `format` may then refuse it.
    return literalOf(String(value), value);
  }
}

/** Whether it is the `--no-` form of an option with a value. */
function isNegation({ arg, state, value }: Occurrence): boolean {
  return state === 'taken' && value === false && mayBeFalse(arg);
}

/** Leaves out the uses that a later one replaced, but for the last of each option that a rule names by its flag. */
function thatMatter(model: Model, uses: readonly Occurrence[]): Occurrence[] {
  const given = uses.filter(({ state }) => state !== 'cleared');
  if (given.length === 0) return uses.slice(0, 1);
  const negation = given.findLastIndex(isNegation);
  if (negation >= 0 && given.length > 1)
    return thatMatter(model, given.slice(Math.min(negation + 1, given.length - 1)));
  const from = given.findLastIndex(({ arg }) => !arg.accumulates && !arg.extras.composing);
  const lastOfEach = new Map(given.map((use) => [use.arg, use]));
  return given.filter((use, place) => {
    const next = given[place + 1];
    if (place < from)
      return lastOfEach.get(use.arg) === use && model.rules.some(({ members }) => members.includes(use.arg));
    return use.arg.accumulates || next?.arg !== use.arg || next.origin.rank !== use.origin.rank;
  });
}

function entryOf(
  model: Model,
  run: Uses,
  isFirst: boolean,
  sharers: CompiledArg[],
  spellings: Map<CompiledArg, Spelling[]>,
): [Spelling, Literal] {
  const [{ arg, state, flag }] = run;
  const own = spellings.get(arg) ?? [];
  const byKey = own[0] ?? { arg, path: keyPathOf(arg), names: 'key' };
  const byFlag = (sharers.length > 1 && own.find(({ names }) => names === 'flag')) || byKey;

  if (state === 'cleared') return [byFlag, givesList(arg) ? [] : bare(false)];
  if (isNegation(run[0])) return [byFlag, bare(false)];
  if (arg.max > 0) return [byKey, wordsLiteral(run)];
  if (isBoolean(arg)) {
    const isInverse = byKey.names === 'flag' && arg.action === 'storeFalse';
    return [byKey, bare(run.at(-1)!.value !== isInverse)];
  }
  if (arg.action === 'count') {
    // Flags count up from the default, but a file states the count itself.
    const start = isFirst && flag ? defaultValue(model.slots[arg.slot]!) : 0;
    return [
      byKey,
      bare(run.reduce((sum, { value }) => sum + (value as number), typeof start === 'number' ? start : 0)),
    ];
  }
  // A shared key holds a constant, and a flag says that it is given.
  const constant = constantValue(arg);
  const use =
    byFlag.names === 'key' && sharers.length > 1 ? literalOf(String(constant), constant) : bare(true);
  return [byFlag, run.length > 1 ? run.map(() => use) : use];
}

function wordsLiteral(run: Uses): Literal {
  const [{ arg }] = run;
  const lots = run.map(lotOf);
  if (!arg.accumulates) return lots.length === 1 ? lots[0]! : lots.flat();
  const isFlat =
    arg.action === 'extend' && !arg.extras.tuple && lots.every((lot) => isList(lot) && lot.length > 0);
  return isFlat ? lots.flat() : lots;
}

/** The words of one use. */
function lotOf(use: Occurrence): Literal {
  const { arg, words, value } = use;
  if (words.length === 0 && arg.declared.nargs === '?')
    return arg.declared.type?.primitive === 'boolean' && typeof value === 'boolean'
      ? bare(value)
      : bare(true);
  if (arg.shape === 'scalar') return pieceOf(arg.declared.type, words[0]!, value);
  const values = value as unknown[];
  const pieces = words.flatMap((word) => cutWord(use, word).map(({ text }) => text));
  return pieces.map((piece, place) =>
    pieceOf(arg.extras.tuple?.[place] ?? arg.declared.type, piece, values[place]),
  );
}

/** A path that is relative to its config file is made absolute, because the dump may be kept in any folder. */
function pieceOf(type: ValueType<unknown> | undefined, word: string, value: unknown): Literal {
  const isPath = type?.['~parseFrom'] && typeof value === 'string' && value !== '-';
  return literalOf(isPath ? (absolutePath(value) ?? value) : word, value);
}
