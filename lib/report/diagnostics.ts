// The layout of errors: each issue, then the command line with a caret under its word.
import type { Issue } from '../model/errors.js';
import type { Span } from '../model/fault.js';
import type { Model } from '../model/model.js';
import { either } from './faults.js';
import { formatHelp } from './help.js';
import { say } from './messages/index.js';
import { type Screen, paint } from './screen.js';
import { clip, echo, escapeControls } from './text.js';
import { formatUsage, leadOf, rootName } from './usage.js';
import { widthOf } from './width.js';
import { wrap } from './wrap.js';

const MOST_PRINTED = 20;
const MARGIN = '  ';
const CUT = '...';

export interface PlacedIssue {
  readonly issue: Issue;
  readonly span?: Span | undefined;
}

/** `words` is the command line as it may be shown, with secrets masked. */
export function formatIssues(
  model: Model,
  placed: readonly PlacedIssue[],
  words: readonly string[],
  screen: Screen,
): string {
  const name = rootName(model);
  const lines: string[] = [];
  let hasPointedAtEnd = false;
  for (const { issue, span } of placed.slice(0, MOST_PRINTED)) {
    const title = paint(screen, 'error', say(model, 'error'));
    // A terminal would break a long message inside a word. In a log it is better left on one line.
    lines.push(
      screen.isTerminal
        ? wrap(`${title} \t${issue.message}`, screen.width).join('\n')
        : `${title} ${issue.message}`,
    );
    const hint = paint(screen, 'hint', hintOf(model, issue));
    const isAbsence = issue.code === 'missing-argument' || issue.code === 'missing-command';
    if (issue.index !== undefined || (isAbsence && !issue.source && !hasPointedAtEnd)) {
      hasPointedAtEnd ||= issue.index === undefined;
      const [line, column, cells] = excerpt(
        name,
        words,
        issue.index ?? words.length,
        span,
        screen.width - MARGIN.length,
      );
      const caret = MARGIN + ' '.repeat(column) + paint(screen, 'error', '^'.repeat(cells));
      const isBeside = widthOf(`${caret} ${hint}`) <= screen.width;
      lines.push(MARGIN + line, hint && isBeside ? `${caret} ${hint}` : caret);
      if (isBeside) continue;
    }
    if (hint) lines.push(MARGIN + hint);
  }
  if (placed.length > MOST_PRINTED)
    lines.push(say(model, 'more-issues', { count: placed.length - MOST_PRINTED }));
  lines.push(model.settings.helpOnError ? `\n${formatHelp(model, screen)}` : closingUsage(model, screen));
  return lines.join('\n');
}

/** The usage line, and the way to help where that line does not show it. */
function closingUsage(model: Model, screen: Screen): string {
  const usage = formatUsage(model, screen);
  const flags = model.flags.all.filter(({ arg }) => arg.action === 'help').map(({ name }) => name);
  if (flags.length === 0 || flags.some((flag) => usage.includes(`[${flag}]`))) return usage;
  const command = escapeControls([...leadOf(model), flags.at(-1)].join(' '));
  return `${usage}\n${say(model, 'see-help', { command })}`;
}

function hintOf(model: Model, { code, suggestions }: Issue): string {
  // An ambiguous option's message has listed them already.
  if (!suggestions || code === 'ambiguous-option') return '';
  return say(model, 'did-you-mean', {
    suggestions: either(
      model,
      suggestions.map((each) => `'${echo(each)}'`),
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
