// The layout of help.
import type { Model } from '../define/model.js';
import { say } from './messages/index.js';
import { type Screen, paint } from './screen.js';
import { type Row, type Section, sectionsOf } from './sections.js';
import { escapeControls } from './text.js';
import { formatUsage } from './usage.js';
import { widthOf } from './width.js';
import { pack, printable, wrap } from './wrap.js';

const MARGIN = 2;
const GAP = 2;
const WIDEST_LABEL = 30;
const NARROWEST_TEXT = 24;
/** Below this width, one label that is too wide stacks them all. Above it, only that one. */
const NARROW = 60;

export function formatHelp(model: Model, screen: Screen, withAdvanced = false): string {
  const { helpText, description, epilog, envArgs } = model.settings;
  if (helpText !== undefined) return helpText;
  const prose = (text: string | undefined): string =>
    wrap(printable(text?.trimEnd() ?? '', screen), screen.width).join('\n');
  const sections = sectionsOf(model, withAdvanced);
  const column = textColumn(sections, screen.width);
  return [
    formatUsage(model, screen, withAdvanced),
    prose(description),
    ...sections.map(({ title, rows }) =>
      [prose(paint(screen, 'title', title)), ...rows.flatMap((row) => formatRow(row, column, screen))].join(
        '\n',
      ),
    ),
    prose(envArgs && say(model, 'env-args', { name: envArgs })),
    prose(epilog),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** The column at which all texts start, or `undefined` to put each under its label. */
function textColumn(sections: readonly Section[], width: number): number | undefined {
  const limit = Math.min(WIDEST_LABEL, width - MARGIN - GAP - NARROWEST_TEXT);
  const widths = sections.flatMap(({ rows }) => rows.map(({ label }) => widthOf(escapeControls(label))));
  const fitting = widths.filter((cells) => cells <= limit);
  if (fitting.length === 0 || (width < NARROW && fitting.length < widths.length)) return undefined;
  return MARGIN + fitting.reduce((a, b) => Math.max(a, b)) + GAP;
}

function formatRow({ label, help, notes }: Row, column: number | undefined, screen: Screen): string[] {
  const { width } = screen;
  const margin = Math.min(MARGIN, width >> 3);
  const indent = column ?? Math.min(3 * MARGIN, width >> 2);
  const words = escapeControls(label).split(/(?<=,) /);
  const labels = pack(
    words.map((word) => paint(screen, 'name', word)),
    width - margin,
    GAP,
  );
  const lines = labels.map((line) => ' '.repeat(margin) + line);

  const facts = notes.length > 0 ? paint(screen, 'note', `(${escapeControls(notes.join('; '))})`) : '';
  const text = [printable(help.trimEnd(), screen), facts].filter(Boolean).join(' ');
  if (text === '') return lines;
  const [first, ...others] = wrap(text, width - indent);
  const used = widthOf(lines[0]!);
  if (column !== undefined && lines.length === 1 && used + GAP <= column) {
    if (first) lines[0] += ' '.repeat(column - used) + first;
  } else others.unshift(first!);
  return [...lines, ...others.map((line) => line && ' '.repeat(indent) + line)];
}
