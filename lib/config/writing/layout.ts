// The splices that add entries to a table, replace a value or remove entries, in each layout.
import { echo, foldKey } from '../../plugin.js';
import {
  type Entry,
  type Node,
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
  writeHeader,
  writeItems,
  writeLiteral,
  writeName,
  writePath,
} from './literal.js';
import { type Splice, appended, insertion } from './splice.js';

/** A key to add, by its path from the table that will hold it. With `needsHeader` it is no dotted key. */
export type Addition = readonly [path: readonly string[], literal: Literal, needsHeader?: boolean];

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

  /** The `=` and a value. Without a space between them, `=` and `>=3.9` would make an arrow. */
  private assigned(written: string): string {
    return (this.style.isTight && !/^[=>]/.test(written) ? '=' : written === '' ? ' =' : ' = ') + written;
  }

  replace(entry: Entry, literal: Literal): Splice[] {
    const { text, style } = this;
    const { value } = entry;
    const list = style.isOwn ? replaceItems(text, entry, literal, style) : undefined;
    if (list) {
      this.keepComments(entry);
      return [list, ...this.liftComment(entry, list.text)];
    }
    const written = writeLiteral(literal, style, entry.path.join('.'));
    const { end } = value;
    // A YAML tag would apply to the new value too.
    const lead = style.format === 'YAML' ? text.slice(entry.start, value.start) : '';
    const tag = /:\s+(?:&\S+\s+)?(?=!)/.exec(lead);
    const start = tag ? entry.start + tag.index + tag[0].length : value.start;
    if (style.format === 'YAML' && /^[-[]/.test(text[start]!) && value.kind === 'list') {
      // A list may stand at its key's own indent, where nothing else may.
      const colon = text.lastIndexOf(':', start);
      if (this.tokenAfter(colon + 1) === start && this.indentOf(start) !== undefined) {
        this.keepComments(entry);
        return [{ start: colon + 1, end, text: ` ${written}` }];
      }
    }
    this.keepComments({ ...entry, start });
    const lifted = this.liftComment(entry, written);
    if (value.kind === 'scalar' && value.type === 'bare')
      return [insertion(end, this.assigned(written)), ...lifted];
    // An empty value may touch its `:` or `=`. YAML needs a space there, and INI gets one if it has one before.
    const isTouching = (start === end || text[start] === '\n') && text[start - 1] !== ' ';
    const needsSpace = isTouching ? style.format === 'YAML' || text[start - 2] === ' ' : false;
    const before = needsSpace || (text[start - 1] === '=' && /^[=>]/.test(written)) ? ' ' : '';
    return [{ start, end, text: before + written + (text[end] === '#' ? ' ' : '') }, ...lifted];
  }

  /** A comment after a value is a part of it to Python, and to npm if the value has quotes. It moves above its key. */
  private liftComment({ start, value: { end } }: Entry, written: string): Splice[] {
    const lists = this.style.owner?.lists;
    if (lists !== 'lines' && !(lists === 'items' && written.includes('"'))) return [];
    const stop = lineEnd(this.text, end);
    const comment = this.text.slice(end, stop).trim();
    if (!/^[#;]/.test(comment)) return [];
    return [
      insertion(start, `${comment}\n${this.indentOf(start) ?? ''}`),
      { start: end, end: stop, text: '' },
    ];
  }

  remove(table: Table, entries: ReadonlySet<Entry>): Splice[] {
    const splices = [...entries].flatMap((entry) => {
      this.keepComments(entry);
      const { value } = entry;
      if (value.kind === 'list' && this.isSection(entry)) return this.cutTables(value, entry.path);
      const { end } = value;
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

  /** Takes out TOML's `[[table]]`s and the headers below them, which may stand anywhere in the file. */
  private cutTables(node: Node, path: readonly string[]): Splice[] {
    if (node.kind === 'list') return node.items.flatMap((item) => this.cutTables(item, path));
    this.keepComments({ path, start: node.start, value: node });
    const inner = (node as Table).entries.filter((entry) => this.isSection(entry));
    return [this.cut(node.start, node.end), ...inner.flatMap(({ value }) => this.cutTables(value, path))];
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
      return [appended(this.text, `{\n  ${this.members(additions, '  ', '  ').join(',\n  ')}\n}`)];
    if (table.layout === 'lines')
      return table === this.tree.root ? this.addAtTop(table, additions) : [this.addLines(table, additions)];

    const first = table.entries.find(({ isMerged }) => !isMerged);
    const indent = matchAt(BLANKS, this.text, lineStart(this.text, first?.start ?? table.start))!;
    const lines = this.indented(additions, table.entries.length > 0 ? indent : '').join('\n');
    return [
      table.entries.length > 0
        ? insertion(lineEnd(this.text, table.end), `\n${lines}`)
        : appended(this.text, lines),
    ];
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
    const { style } = this;
    const [key, name] = [writePath(path, style), path.join('.')];
    if (style.owner?.lists === 'items' && isList(literal))
      return literal
        .map((item) => `${key}[]${this.assigned(writeLiteral(item, style, name))}`)
        .join(`\n${indent}`);
    const items =
      style.itemIndent === undefined ? undefined : writeItems(literal, indent + style.itemIndent, style);
    return (
      key +
      (items === undefined ? this.assigned(writeLiteral(literal, style, name)) : this.assigned('') + items)
    );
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
    for (const [path, literal, needsHeader] of additions) {
      const header = writeHeader(path.slice(0, -1), this.style);
      if (path.length === 1 || (!needsHeader && dotted.has(foldKey(path[0]!)))) loose.push([path, literal]);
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
      appended(
        this.text,
        (isFirst ? '' : '\n') + [...sections.values()].map((lines) => lines.join('\n')).join('\n\n'),
      ),
    ];
  }

  private addFirstKeys({ entries: [section] }: Table, additions: readonly Addition[]): Splice {
    const lines = additions.map((addition) => this.assignment(addition)).join('\n');
    if (!section) return appended(this.text, lines);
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
