// The layout of help.
import { shownLevel } from '../model/commands.js';
import type { Model } from '../model/model.js';
import { describe, describeLazily } from './describe.js';
import { notesText } from './labels.js';
import { say } from './messages/index.js';
import { type Screen, paint } from './screen.js';
import { type Row, type Section, examplesOf, sectionsOf } from './sections.js';
import { escapeControls } from './text.js';
import { formatUsage } from './usage.js';
import { widthOf } from './width.js';
import { pack, printable, wrap } from './wrap.js';

const MARGIN = 2;
const GAP = 2;
const WIDEST_LABEL = 30;
const NARROWEST_TEXT = 24;
/** Below this width, one label that is too wide stacks its whole section. Above it, only its own row. */
const NARROW = 60;

export function formatHelp(level: Model, screen: Screen, withAdvanced = false): string {
  const model = shownLevel(level);
  const { helpText } = model.settings;
  if (typeof helpText === 'string') return helpText;
  const generated = generatedHelp(model, screen, withAdvanced);
  if (!helpText) return generated;
  // Describing builds every command. A length of 1 nearly always means no use for that, but a parameter with a default is not counted.
  return helpText(generated, helpText.length === 1 ? describeLazily(model) : describe(model));
}

function generatedHelp(model: Model, screen: Screen, withAdvanced: boolean): string {
  const { description, epilog, envArgs } = model.settings;
  const prose = (text: string | undefined): string =>
    wrap(printable(text?.trimEnd() ?? '', screen), screen.width).join('\n');
  const sections = sectionsOf(model, withAdvanced);
  const columns = textColumns(sections, screen.width);
  return [
    formatUsage(model, screen, withAdvanced),
    prose(description),
    ...sections.map(({ title, rows }, place) =>
      [
        prose(paint(screen, 'title', title)),
        ...rows.flatMap((row) => formatRow(model, row, columns[place], screen)),
      ].join('\n'),
    ),
    formatExamples(model, screen),
    prose(envArgs && say(model, 'env-args', { name: envArgs })),
    prose(epilog),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** An example is never wrapped, so that it can be copied. */
function formatExamples(model: Model, screen: Screen): string {
  const indent = Math.min(3 * MARGIN, screen.width >> 2);
  const lines = examplesOf(model).flatMap(({ line, text }) => [
    ...line.split(/\r?\n/).map((each) => ' '.repeat(MARGIN) + paint(screen, 'name', escapeControls(each))),
    ...(text ? wrap(printable(text.trimEnd(), screen), screen.width - indent) : []).map(
      (each) => each && ' '.repeat(indent) + each,
    ),
  ]);
  return lines.length > 0 ? [paint(screen, 'title', say(model, 'examples')), ...lines].join('\n') : '';
}

/** For each section the column at which its texts start, or `undefined` to put each under its label. */
function textColumns(sections: readonly Section[], width: number): (number | undefined)[] {
  const limit = Math.min(WIDEST_LABEL, width - MARGIN - GAP - NARROWEST_TEXT);
  const fitting = sections.map(({ rows }) => {
    const widths = rows.map(({ label }) => widthOf(escapeControls(label))).filter((cells) => cells <= limit);
    return width < NARROW && widths.length < rows.length ? undefined : widths;
  });
  const widest = fitting.flatMap((widths) => widths ?? []).reduce((a, b) => Math.max(a, b), 0);
  return fitting.map((widths) => (widths && widest > 0 ? MARGIN + widest + GAP : undefined));
}

function formatRow(
  model: Model,
  { label, help, notes }: Row,
  column: number | undefined,
  screen: Screen,
): string[] {
  const { width } = screen;
  const indent = column ?? Math.min(3 * MARGIN, width >> 2);
  const words = escapeControls(label).split(/(?<=,) /);
  const spare = width - label.split(' ').reduce((most, word) => Math.max(most, widthOf(word)), 0);
  const margin = Math.min(MARGIN, width >> 3, spare < 0 ? MARGIN : spare);
  const labels = pack(
    words.map((word) => paint(screen, 'name', word)),
    width - margin,
    GAP,
  );
  const lines = labels.map((line) => ' '.repeat(margin) + line);

  const facts = paint(screen, 'note', escapeControls(notesText(model, notes)));
  const text = [printable(help.trimEnd(), screen), facts].filter(Boolean).join(' ');
  if (text === '') return lines;
  const [first, ...others] = wrap(text, width - indent);
  const used = widthOf(lines[0]!);
  if (column !== undefined && lines.length === 1 && used + GAP <= column) {
    if (first) lines[0] += ' '.repeat(column - used) + first;
  } else others.unshift(first!);
  return [...lines, ...others.map((line) => line && ' '.repeat(indent) + line)];
}
