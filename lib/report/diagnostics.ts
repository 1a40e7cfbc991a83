// The layout of errors: each issue, then the command line with a caret under its word.
import { rootName } from '../model/commands.js';
import type { Issue } from '../model/errors.js';
import type { Fault, Span } from '../model/fault.js';
import type { Model } from '../model/model.js';
import { either } from './faults.js';
import { formatHelp } from './help.js';
import { wayToHelp } from './hints.js';
import { say } from './messages/index.js';
import { type Screen, paint } from './screen.js';
import { CUT, clip, echo, escapeControls } from './text.js';
import { formatUsage } from './usage.js';
import { widthOf } from './width.js';
import { wrap } from './wrap.js';

const MOST_PRINTED = 20;
const MARGIN = '  ';

export interface PlacedIssue {
  readonly issue: Issue;
  readonly fault: Fault;
  readonly span?: Span | undefined;
}

/** What is known of the command line. */
export interface Echo {
  /** As they may be shown, with secrets masked. */
  readonly words: readonly string[];
  /** No caret can point past this place, because the words there are left out. */
  readonly last: number;
  adviceOn(this: void, placed: PlacedIssue): string | undefined;
}

/** The whole report of a `ParseError`. */
export function formatIssues(
  model: Model,
  placed: readonly PlacedIssue[],
  screen: Screen,
  { words, last, adviceOn }: Echo,
): string {
  const name = rootName(model);
  // A terminal would break a long text inside a word. In a log it is better left on one line.
  const hung = (lead: string, text: string): string =>
    screen.isTerminal ? wrap(`${lead}\t${text}`, screen.width).join('\n') : lead + text;
  const lines: string[] = [];
  let hasPointedAtEnd = false;
  // Who misspells `--help` has left nothing out.
  const { code, suggestions } = placed[0]!.issue;
  const meantToAsk =
    code === 'unknown-option' && suggestions?.length === 1 && model.flags.get(suggestions[0]!)?.arg.informs;
  for (const each of placed.slice(0, MOST_PRINTED)) {
    const { issue, span } = each;
    const isAbsence = issue.code === 'missing-argument' || issue.code === 'missing-command';
    if (isAbsence && meantToAsk) continue;
    lines.push(hung(`${paint(screen, 'error', say(model, 'error'))} `, issue.message));
    const hints = [hintOf(model, issue), adviceOn(each) ?? '']
      .filter(Boolean)
      .map((hint) => paint(screen, 'hint', hint));
    const index = issue.index ?? (isAbsence && !issue.source && !hasPointedAtEnd ? words.length : undefined);
    if (index !== undefined && index <= last) {
      hasPointedAtEnd ||= issue.index === undefined;
      const [line, column, cells] = excerpt(name, words, index, span, screen.width - MARGIN.length);
      const caret = MARGIN + ' '.repeat(column) + paint(screen, 'error', '^'.repeat(cells));
      const isBeside = hints.length > 0 && widthOf(`${caret} ${hints[0]}`) <= screen.width;
      lines.push(MARGIN + line, isBeside ? `${caret} ${hints.shift()}` : caret);
    }
    for (const hint of hints) lines.push(hung(MARGIN, hint));
  }
  if (placed.length > MOST_PRINTED)
    lines.push(say(model, 'more-issues', { count: placed.length - MOST_PRINTED }));

  const { helpOnError } = model.settings;
  const lacksOnlyCommand = placed.length === 1 && placed[0]!.fault.id === 'missing-command';
  if (lacksOnlyCommand || (helpOnError === 'empty' ? words.length === 0 : helpOnError))
    return [...lines, '', formatHelp(model, screen)].join('\n');
  lines.push(formatUsage(model, screen));
  const command = wayToHelp(model);
  if (command) lines.push(say(model, 'see-help', { command: escapeControls(command) }));
  return lines.join('\n');
}

/** The sentence that suggests what may have been meant, if anything is near. */
export function hintOf(model: Model, { code, suggestions }: Pick<Issue, 'code' | 'suggestions'>): string {
  // An ambiguous option's message has listed them already.
  if (!suggestions || code === 'ambiguous-option') return '';
  return say(model, 'did-you-mean', {
    suggestions: either(
      model,
      suggestions.map((each) => say(model, 'quoted', { text: echo(each) })),
    ),
  });
}

/** A word as the echoed line shows it: in quotes if its ends would not be seen otherwise. */
function shown(word: string, room: number): string {
  for (let most = Math.max(4, Math.min(room, 64)); ; most--) {
    const text = escapeControls(clip(word, most));
    const quoted = /^\S+$/.test(text) ? text : `'${text}'`;
    if (most === 4 || widthOf(quoted) <= room) return quoted;
  }
}

/** The words around `index` that fit, with the column and the width of the caret. */
function excerpt(
  name: string,
  words: readonly string[],
  index: number,
  span: Span | undefined,
  width: number,
): [line: string, column: number, cells: number] {
  const room = width - 2 * (CUT.length + 1);
  const at = (place: number): string => shown(place < 0 ? name : words[place]!, room);
  const target = index < words.length ? at(index) : '';

  let [before, after, first, last] = ['', '', index, index];
  const fits = (word: string, from: number, to: number): boolean => {
    const cuts = (Number(from >= 0) + Number(to < words.length - 1)) * (CUT.length + 1);
    return widthOf(`${before}${target || '^'}${after} ${word}`) + cuts <= width;
  };
  for (let isGrowing = true; isGrowing;) {
    isGrowing = first >= 0 && fits(at(first - 1), first - 1, last);
    if (isGrowing) before = `${at(--first)} ${before}`;
    if (last < words.length - 1 && fits(at(last + 1), first, last + 1)) {
      after += ` ${at(++last)}`;
      isGrowing = true;
    }
  }
  if (first >= 0) before = `${CUT} ${before}`;
  if (last < words.length - 1) after += ` ${CUT}`;

  const [length, rest] = span && span[0] > 0 && target === words[index] ? span : [target.length, 0];
  const start = target.length - rest - length;
  const cells = widthOf(target.slice(start, start + length));
  return [(before + target + after).trimEnd(), widthOf(before + target.slice(0, start)), Math.max(cells, 1)];
}
