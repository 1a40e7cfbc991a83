// The splices that add entries to a table, replace a value or remove entries, in each layout.
import { echo, foldKey } from '../../plugin.js';
import {
  type Entry,
  type Table,
  type Tree,
  countUpTo,
  fileFault,
  lineEnd,
  lineStart,
  matchAt,
} from '../reading/tree.js';
import { replaceItems } from './lists.js';
import {
  type Literal,
  type Style,
  isList,
  shellQuoted,
  writeHeader,
  writeItems,
  writeLiteral,
  writeName,
  writePath,
} from './literal.js';
import { type Splice, insertion } from './splice.js';

/** A key to add, by its path from the table that will hold it. */
export type Addition = readonly [path: readonly string[], literal: Literal];

const BLANKS = /[^\S\n]*/y;
const SPACE = /\s*/y;

export class Layout {
  private readonly commentStarts: number[];

  constructor(
    private readonly text: string,
    private readonly tree: Tree,
    private readonly style: Style,
  ) {
    this.commentStarts = tree.comments.map(({ start }) => start);
  }

  private keepComments({ path, start, value }: Entry): void {
    const comment = this.commentStarts[countUpTo(this.commentStarts, start)];
    if (comment !== undefined && comment < value.end)
      throw fileFault('save-loses-comment', comment, { key: echo(path.join('.')) });
  }

  /** The next thing that is neither white space nor a comment. */
  private tokenAfter(offset: number): number {
    for (let at = offset; ;) {
      at += matchAt(SPACE, this.text, at)!.length;
      const comment = this.tree.comments[countUpTo(this.commentStarts, at) - 1];
      if (comment?.start !== at) return at;
      at = comment.end;
    }
  }

  /** Where the blanks that end at an offset start. */
  private beforeBlanks(offset: number): number {
    let at = offset;
    while (this.text[at - 1] === ' ' || this.text[at - 1] === '\t') at--;
    return at;
  }

  /** The indent of something that starts its line. */
  private indentOf(offset: number): string | undefined {
    const start = this.beforeBlanks(offset);
    return start === 0 || this.text[start - 1] === '\n' ? this.text.slice(start, offset) : undefined;
  }

  private get equals(): string {
    return this.style.isTight ? '=' : ' = ';
  }

  private written(path: readonly string[], literal: Literal): string {
    const fitsShell = (each: Literal): boolean =>
      isList(each) ? each.every(fitsShell) : shellQuoted(each.word) !== undefined;
    if (this.style.isEnv && !fitsShell(literal))
      throw fileFault('save-env-quotes', -1, { key: echo(path.join('.')) });
    return writeLiteral(literal, this.style);
  }

  replace(entry: Entry, literal: Literal): Splice {
    const { value } = entry;
    const { start, end } = value;
    const list = this.style.isOwn ? replaceItems(this.text, entry, literal, this.style) : undefined;
    if (list) {
      this.keepComments(entry);
      return list;
    }
    const written = this.written(entry.path, literal);
    if (this.style.format === 'YAML' && /^[-[]/.test(this.text[start]!) && value.kind === 'list') {
      // A list may stand at its key's own indent, where nothing else may.
      const colon = this.text.lastIndexOf(':', start);
      if (this.tokenAfter(colon + 1) === start && this.indentOf(start) !== undefined) {
        this.keepComments(entry);
        return { start: colon + 1, end, text: ` ${written}` };
      }
    }
    this.keepComments({ ...entry, start });
    if (value.kind === 'scalar' && value.type === 'bare') return insertion(end, this.equals + written);
    // An empty value may touch its `:` or `=`. YAML needs a space there, and INI gets one if it has one before.
    const isTouching = (start === end || this.text[start] === '\n') && this.text[start - 1] !== ' ';
    const before = isTouching && (this.style.format === 'YAML' || this.text[start - 2] === ' ') ? ' ' : '';
    return { start, end, text: before + written + (this.text[end] === '#' ? ' ' : '') };
  }

  remove(table: Table, entries: ReadonlySet<Entry>): Splice[] {
    const splices = [...entries].flatMap((entry) => {
      this.keepComments(entry);
      const { end } = entry.value;
      const comma = table.layout === 'braces' ? this.commaAfter(entry) : undefined;
      if (comma === undefined) return this.cut(entry.start, end);
      if (this.beforeBlanks(comma) === end) return this.cut(entry.start, comma + 1);
      return [this.cut(entry.start, end), { start: comma, end: comma + 1, text: '' }];
    });
    if (table.layout !== 'braces' || this.commaAfter(table.entries.at(-1)!) !== undefined) return splices;
    const kept = table.entries.findLast((entry) => !entries.has(entry));
    const comma = kept && this.commaAfter(kept);
    return comma === undefined ? splices : [...splices, { start: comma, end: comma + 1, text: '' }];
  }

  private commaAfter({ value }: Entry): number | undefined {
    const next = this.tokenAfter(value.end);
    return this.text[next] === ',' ? next : undefined;
  }

  /** Takes out a stretch, and its line too if nothing else is on it. */
  private cut(start: number, end: number): Splice {
    const after = end + matchAt(BLANKS, this.text, end)!.length;
    const indent = this.indentOf(start);
    if (indent === undefined) return { start: this.beforeBlanks(start), end, text: '' };
    if (after < this.text.length && this.text[after] !== '\n') return { start, end: after, text: '' };
    return { start: start - indent.length, end: Math.min(after + 1, this.text.length), text: '' };
  }

  add(table: Table, additions: readonly Addition[]): Splice[] {
    if (table.layout === 'borrowed') throw fileFault('save-lossy', table.start);
    if (table.layout === 'braces') return this.addInBraces(table, additions);
    if (this.style.format === 'JSON')
      return [this.append(`{\n  ${this.members(additions, '  ', '  ').join(',\n  ')}\n}`)];
    if (table.layout === 'lines')
      return table === this.tree.root ? this.addAtTop(table, additions) : [this.addLines(table, additions)];

    const first = table.entries.find(({ isMerged }) => !isMerged);
    const indent = matchAt(BLANKS, this.text, lineStart(this.text, first?.start ?? table.start))!;
    const lines = this.indented(additions, table.entries.length > 0 ? indent : '').join('\n');
    return [
      table.entries.length > 0 ? insertion(lineEnd(this.text, table.end), `\n${lines}`) : this.append(lines),
    ];
  }

  /** Adds lines at the end of the file. */
  private append(lines: string): Splice {
    const isOpen = this.text !== '' && !this.text.endsWith('\n');
    return insertion(this.text.length, isOpen ? `\n${lines}` : `${lines}\n`);
  }

  private indented(additions: readonly Addition[], indent: string): string[] {
    return membersOf(additions).flatMap(([name, value]) => {
      const key = `${indent}${writeName(name, this.style)}:`;
      return 'literal' in value
        ? `${key} ${writeLiteral(value.literal, this.style)}`
        : [key, ...this.indented(value, `${indent}  `)];
    });
  }

  /** With no `indent`, all is on one line. */
  private members(additions: readonly Addition[], indent: string | undefined, step: string): string[] {
    if (this.style.format === 'TOML') return additions.map((addition) => this.assignment(addition));
    return membersOf(additions).map(([name, value]) => {
      const key = `${writeName(name, this.style)}: `;
      if ('literal' in value) return key + writeLiteral(value.literal, this.style);
      if (indent === undefined) return `${key}{ ${this.members(value, indent, step).join(', ')} }`;
      const inner = indent + step;
      return `${key}{\n${inner}${this.members(value, inner, step).join(`,\n${inner}`)}\n${indent}}`;
    });
  }

  private addInBraces(table: Table, additions: readonly Addition[]): Splice[] {
    const last = table.entries.findLast(({ isMerged }) => !isMerged);
    const closing = this.indentOf(table.end - 1);
    const indent =
      closing === undefined ? undefined : ((last && this.indentOf(last.start)) ?? `${closing}  `);
    const members = this.members(additions, indent, indent?.slice(closing!.length) ?? '');
    const hasComma = last !== undefined && this.commaAfter(last) !== undefined;
    const before = this.beforeBlanks(table.end - 1);
    const lead = indent === undefined ? ' ' : `\n${indent}`;
    const text = lead + members.join(`,${lead}`) + (hasComma ? ',' : '');
    if (indent === undefined && !last) return [{ start: before, end: table.end - 1, text: `${text} ` }];
    const added = insertion(indent === undefined ? before : before - 1, text);
    return last && !hasComma ? [insertion(last.value.end, ','), added] : [added];
  }

  private assignment([path, literal]: Addition, indent = ''): string {
    const { itemIndent } = this.style;
    const items = itemIndent === undefined ? undefined : writeItems(literal, indent + itemIndent, this.style);
    const value =
      items === undefined ? this.equals + this.written(path, literal) : this.equals.trimEnd() + items;
    return writePath(path, this.style) + value;
  }

  /** After the table's last key, or its header. */
  private addLines(table: Table, additions: readonly Addition[]): Splice {
    const isBlock = this.text[table.start] === '{' && table !== this.tree.root;
    const outer = isBlock ? `${matchAt(BLANKS, this.text, lineStart(this.text, table.start))}  ` : '';
    // A key that is indented further than one above it would be a part of that one's value to other readers.
    const indents = table.entries.flatMap((entry) =>
      this.isSection(entry) ? [] : (this.indentOf(entry.start) ?? []),
    );
    const indent = indents.reduce(
      (least, each) => (each.length <= least.length ? each : least),
      indents[0] ?? outer,
    );
    const lines = additions.map((addition) => `\n${indent}${this.assignment(addition, indent)}`).join('');
    const end = lineEnd(this.text, table.end);
    const next = this.tokenAfter(table.end);
    // In a block that closes on the same line, the brace has to move down.
    return next < end ? { start: table.end, end: next, text: `${lines}\n` } : insertion(end, lines);
  }

  private isSection({ start }: Entry): boolean {
    return this.text[start] === '[';
  }

  /** Keys go before the first section, and new sections at the end. */
  private addAtTop(root: Table, additions: readonly Addition[]): Splice[] {
    const keys = root.entries.filter((entry) => !this.isSection(entry));
    // TOML allows no header for a table that dotted keys have made.
    const dotted = new Set(keys.map(({ path }) => foldKey(path[0]!)));
    const loose: Addition[] = [];
    const sections = new Map<string, string[]>();
    for (const [path, literal] of additions) {
      const header = writeHeader(path.slice(0, -1), this.style);
      if (path.length === 1 || this.style.isEnv || dotted.has(foldKey(path[0]!))) loose.push([path, literal]);
      else
        (sections.get(header) ?? sections.set(header, [header]).get(header)!).push(
          this.assignment([path.slice(-1), literal]),
        );
    }

    const splices =
      loose.length === 0
        ? []
        : [keys.length > 0 ? this.addLines(root, loose) : this.addFirstKeys(root, loose)];
    if (sections.size === 0) return splices;
    const isFirst = loose.length === 0 && (this.text === '' || this.text.endsWith('\n\n'));
    return [
      ...splices,
      this.append(
        (isFirst ? '' : '\n') + [...sections.values()].map((lines) => lines.join('\n')).join('\n\n'),
      ),
    ];
  }

  private addFirstKeys({ entries: [section] }: Table, additions: readonly Addition[]): Splice {
    const lines = additions.map((addition) => this.assignment(addition)).join('\n');
    if (!section) return this.append(lines);
    // The comments right above a header belong to it, unless they head the file.
    const header = lineStart(this.text, section.start);
    let at = header;
    for (const { start, end } of this.tree.comments.toReversed())
      if (end === at - 1) at = lineStart(this.text, start);
    return insertion(at === 0 ? header : at, `${lines}\n\n`);
  }
}

/** Gathers the additions that share a first name. */
function membersOf(
  additions: readonly Addition[],
): [name: string, value: { literal: Literal } | Addition[]][] {
  const members: ReturnType<typeof membersOf> = [];
  const sections = new Map<string, Addition[]>();
  for (const [[name, ...rest], literal] of additions) {
    if (rest.length === 0) members.push([name!, { literal }]);
    else if (sections.has(name!)) sections.get(name!)!.push([rest, literal]);
    else members.push([name!, sections.set(name!, [[rest, literal]]).get(name!)!]);
  }
  return members;
}
