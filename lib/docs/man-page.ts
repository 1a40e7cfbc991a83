import { type AnyParser, DefinitionError, type Model, lazyPattern, variable, versionOf } from '../plugin.js';
import { rootOf } from './commands.js';
import {
  type Chapter,
  type DocumentOptions,
  type Entry,
  type Part,
  type Usage,
  outlineOf,
} from './outline.js';
import { filled, font, indexEntry, inline, isLong, prose, quoted } from './roff.js';
import { paragraphsOf, plain, tell } from './text.js';

/** What `toManPage` takes after the parser. */
export interface ManPageOptions extends DocumentOptions {
  /** The day in the footer, as `YYYY-MM-DD`. Default: that of `SOURCE_DATE_EPOCH`, else 1970-01-01. */
  readonly date?: string;
  /** The section of the manual. Default: 1. */
  readonly section?: number | string;
  /** The manual's title, in the header. Default: the formatter's title for the section. */
  readonly manual?: string;
}

/** Usage lines hang under their first item, unless that leaves them too little room. */
const DEEPEST_HANG = 24;
const FLAG_OR_PLACEHOLDER = lazyPattern(
  String.raw`((?<=^[[(]*)[-+/](?:-?\[[\w-]+\])?[^,=[\]()]+)|(?<![\p{L}\d_])(\p{Lu}[\p{Lu}\d_]*)(?![\p{L}\d_])`,
  'u',
);

/** The man page of a program and its commands, as roff. */
export function toManPage(parser: AnyParser, options: ManPageOptions = {}): string {
  const root = rootOf(parser);
  const { program, commands, appendices } = outlineOf(root, options);
  const paragraphs = paragraphsOf(program.description);
  const summary =
    paragraphs[0]?.[0]?.trim().split(/(?<=[^.]{2})\.(?: (?=\p{Lu})|$)/u)[0] ?? tell(root, 'doc-summary');
  const section = (id: Parameters<typeof tell>[1], body: string[]): string[] =>
    body.length > 0 ? [heading(tell(root, id)), ...body] : [];

  const lines = [
    header(root, program.title, options),
    // A hyphen or a stretched space would change what a flag seems to be.
    '.nh',
    '.ad l',
    ...indexEntry(program.title, plain(summary), tell(root, 'doc-name')),
    ...section('doc-name', filled(`${inline(program.title)} \\- ${inline(plain(summary))}`)),
    ...section('doc-synopsis', synopsis([program, ...commands].flatMap(({ usage }) => usage))),
    ...section('doc-description', prose(program.description, '.PP')),
    ...program.parts.flatMap((part) => [heading(part.title), ...bodyOf(part)]),
    ...commands.flatMap(commandSection),
    ...appendices.flatMap((part) => [heading(part.title), ...bodyOf(part)]),
    ...section('doc-notes', prose(program.epilog, '.PP')),
  ];
  return `${lines.join('\n')}\n`;
}

function header(
  root: Model,
  name: string,
  { date = buildDate(), section = 1, manual }: ManPageOptions,
): string {
  if (!/^\d{4}-\d\d-\d\d$/.test(date) || !new Date(date).toJSON()?.startsWith(date))
    throw new DefinitionError(`toManPage(): '${date}' is not a day: write it as YYYY-MM-DD`);
  if (!/^\d[a-z]*$/.test(String(section)))
    throw new DefinitionError(`toManPage(): '${section}' is not a section: use a digit, as in 1 or '1p'`);
  const version = paragraphsOf(versionOf(root.settings) ?? '')[0]?.[0]?.trim() ?? '';
  const source = version.startsWith(name) ? version : `${name} ${version}`.trim();
  const rest = manual === undefined ? [source] : [source, plain(manual)];
  return ['.TH', quoted(titleOf(name)), section, date, ...rest.map(quoted)].join(' ');
}

/** The header's title has to be in upper case, which the escapes for other characters are not. */
function titleOf(name: string): string {
  const bare = name.normalize('NFD').replace(/\p{M}/gu, '');
  return bare.toUpperCase().replace(/[^\w.+:@ -]+/g, '_');
}

/** Never today's date, which would make each build of the page differ from the last. */
function buildDate(): string {
  const seconds = variable('SOURCE_DATE_EPOCH') ?? '0';
  if (!/^\d{1,11}$/.test(seconds))
    throw new DefinitionError('toManPage(): SOURCE_DATE_EPOCH must hold a whole number of seconds');
  return new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
}

function heading(title: string): string {
  return `.SH ${quoted(plain(title).toUpperCase())}`;
}

function commandSection({ title, usage, description, parts, epilog }: Chapter): string[] {
  const opening = [synopsis(usage), prose(description, '.PP')].filter((lines) => lines.length > 0);
  const closing = prose(epilog, '.PP');
  return [
    heading(title),
    ...opening.flatMap((lines, place) => (place > 0 ? ['.PP', ...lines] : lines)),
    ...parts.flatMap((part) => [`.SS ${quoted(part.title)}`, ...bodyOf(part)]),
    ...(closing.length > 0 && opening.length + parts.length > 0 ? ['.PP'] : []),
    ...closing,
  ];
}

function synopsis(usages: readonly Usage[]): string[] {
  return usages.flatMap(({ lead, items }) => {
    const hang = lead.length < DEEPEST_HANG ? lead.length + 1 : 4;
    const text = [
      font('B', inline(lead)),
      ...items.map((item) => marked(item, isLong(item) ? ' ' : '\\ ')),
    ].join(' ');
    return [`.in +${hang}n`, `.ti -${hang}n`, ...filled(text), `.in -${hang}n`];
  });
}

function bodyOf({ text, entries, examples = [] }: Part): string[] {
  return [
    ...examples.flatMap(({ lines, text }, place) => [
      ...(place > 0 ? ['.PP'] : []),
      // Without filling, a line is never broken.
      '.nf',
      ...lines.map((line) => `\\&${font('B', inline(line))}`),
      '.fi',
      ...(text.trim() === '' ? [] : ['.RS', ...prose(text, '.PP'), '.RE']),
    ]),
    ...prose(text, '.PP'),
    ...entries.flatMap((entry) => ['.TP', termOf(entry), ...prose(entry.text, '.IP')]),
  ];
}

/** The tag of a paragraph is one line of source. */
function termOf({ term, isOption }: Entry): string {
  const roff = isOption ? marked(term.trim(), ' ') : font('B', inline(term.trim()));
  return roff.startsWith('\\') ? roff : `\\&${roff}`;
}

/** Flags are bold and placeholders italic, as in other pages. */
function marked(text: string, space: string): string {
  const markWord = (word: string): string =>
    // A word that has to be breakable is left in one piece, so that its length is seen.
    isLong(word)
      ? inline(word)
      : word
          .split(FLAG_OR_PLACEHOLDER())
          .map((piece: string | undefined, place) =>
            piece && place % 3 > 0 ? font(place % 3 === 1 ? 'B' : 'I', inline(piece)) : inline(piece ?? ''),
          )
          .join('');
  return text.split(' ').map(markWord).join(space);
}
