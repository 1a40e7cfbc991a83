import { type AnyParser, DefinitionError, lazyPattern } from '../plugin.js';
import { rootOf } from './commands.js';
import {
  type Chapter,
  type DocumentOptions,
  type Entry,
  type Part,
  type Usage,
  outlineOf,
} from './outline.js';
import { paragraphsOf, plain } from './text.js';

const NOT_IN_ANCHOR = lazyPattern(String.raw`[^\p{L}\p{M}\p{N}_ -]`, 'gu');

/** What `toMarkdown` takes after the parser. */
export interface MarkdownOptions extends DocumentOptions {
  /** The level of the first heading, from 1 to 4, for a text that goes inside another. Default: 1. */
  readonly headingLevel?: number;
}

/** A code block does not wrap, so usage lines are broken here. */
const WIDTH = 80;

/** What could start markup, an entity, a formula or an automatic link, anywhere in a line. */
const ACTIVE = /[\\`*[\]<>&|~$#]|(?<![a-z\d])_|_(?![a-z\d])|(?<=\S)@|:(?=\/\/)|(?<=www)\./gi;
/** What could start a list, a rule or an underline at the start of a line. */
const LEADING = /^[-+=:]|(?<=^\d{1,9})[.)]/;

type Block =
  | { readonly heading: string; readonly depth: number; readonly isChapter?: boolean }
  | readonly Entry[]
  | string;

/** The reference of a program and its commands, as Markdown. */
export function toMarkdown(parser: AnyParser, options: MarkdownOptions = {}): string {
  const { headingLevel = 1 } = options;
  if (![1, 2, 3, 4].includes(headingLevel))
    throw new DefinitionError('toMarkdown(): headingLevel must be 1, 2, 3 or 4');
  const { program, commands, appendices } = outlineOf(rootOf(parser), options);
  const blocks = [
    ...chapterBlocks(program, headingLevel),
    ...commands.flatMap((command) => chapterBlocks(command, headingLevel + 1)),
    ...appendices.flatMap((part) => partBlocks(part, headingLevel + 1)),
  ];

  const anchors = anchorsOf(blocks);
  const texts = blocks.map((block) => {
    if (typeof block === 'string') return block;
    if ('heading' in block) return `${'#'.repeat(block.depth)} ${escaped(block.heading)}`;
    return block.map((entry) => item(entry, anchors)).join('\n');
  });
  return `${texts.filter(Boolean).join('\n\n')}\n`;
}

function chapterBlocks({ title, description, usage, parts, epilog }: Chapter, depth: number): Block[] {
  return [
    { heading: title, depth, isChapter: true },
    prose(description),
    fenced(usage.map(usageLines).join('\n')),
    ...parts.flatMap((part) => partBlocks(part, depth + 1)),
    prose(epilog),
  ];
}

function partBlocks({ title, text, entries, examples = [] }: Part, depth: number): Block[] {
  return [
    { heading: plain(title).replace(/^./u, (first) => first.toUpperCase()), depth },
    prose(text),
    entries,
    ...examples.flatMap((example) => [prose(example.text), fenced(example.lines.join('\n'))]),
  ];
}

/** The anchor that GitHub gives each chapter's heading. One that is taken gets a number. */
function anchorsOf(blocks: readonly Block[]): Map<string, string> {
  const anchors = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const block of blocks) {
    if (typeof block === 'string' || !('heading' in block)) continue;
    const slug = block.heading.toLowerCase().replace(NOT_IN_ANCHOR(), '').replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    if (block.isChapter) anchors.set(block.heading, count > 0 ? `${slug}-${count}` : slug);
  }
  return anchors;
}

function item({ term, text, target }: Entry, anchors: ReadonlyMap<string, string>): string {
  const name = target === undefined ? code(term) : `[${linkLabel(term)}](#${anchors.get(target)!})`;
  const body = prose(text).replace(/\n(?=.)/g, '\n  ');
  return body === '' ? `- ${name}` : `- ${name}: ${body}`;
}

/** Renderers disagree on where a link ends whose label holds backticks or brackets, even escaped ones. */
function linkLabel(term: string): string {
  if (!/[`[\]\\]/.test(term)) return code(term);
  return term.replace(ACTIVE, (char) => `&#${char.charCodeAt(0)};`);
}

function usageLines({ lead, items }: Usage): string {
  const margin = ' '.repeat(lead.length < WIDTH / 3 ? lead.length : 3);
  const lines = [lead];
  for (const each of items) {
    if (lines.at(-1)!.length + 1 + each.length > WIDTH) lines.push(margin);
    lines[lines.length - 1] += ` ${each}`;
  }
  return lines.join('\n');
}

function escaped(text: string): string {
  return text.replace(ACTIVE, '\\$&');
}

/** The program's prose, with its line breaks and indents. */
function prose(text: string): string {
  const line = (raw: string): string => {
    const body = raw.trimStart();
    return '&nbsp;'.repeat(raw.length - body.length) + escaped(body).replace(LEADING, '\\$&');
  };
  return paragraphsOf(text)
    .map((lines) => lines.map(line).join('<br>\n'))
    .join('\n\n');
}

/** More backticks than the text has in a row. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function code(text: string): string {
  const fence = fenceFor(text, 1);
  const pad = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return fence + pad + text + pad + fence;
}

function fenced(text: string): string {
  const fence = fenceFor(text, 3);
  return text && `${fence}text\n${text}\n${fence}`;
}
