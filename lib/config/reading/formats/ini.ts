// INI and Unix conf: sections, blocks and keys. `ini-value.ts` reads what follows a key.
import { echo } from '../../../plugin.js';
import type { Guide } from '../guide.js';
import {
  type Node,
  type Table,
  type Tree,
  checkDepth,
  codeOf,
  fileFault,
  isFileFault,
  lineEnd,
  scalar,
  table,
} from '../tree.js';
import { Cursor } from './cursor.js';
import { Indents } from './ini-indent.js';
import { COMMENT, type Context, NAME, readPlain, readQuoted, readValue } from './ini-value.js';

const JOINER = /\.|::/y;
const ASSIGNMENT = /[=:]/y;
/** Other languages' assignments, whose rest would become a part of the value. */
const OPERATOR = /:{1,2}=|==|=>|[-+?*|.]=|(?:->|<-)(?!\S)/y;
const BLOCK = /\s*\{/y;
/** What ends an entry in the blocks of other languages. */
const ENDER = /(?<=.);$/;
const INLINE_ENDER = /(?<=.)(?:;(?!\S)|,$|[;,](?=\s*[\w.-]+\s*=))/;
/** The header of another tool, such as `[tool:pytest]` or `[*.{js,ts}]`. JSON's lists are none. */
const ANY_HEADER = /\[(?![\s"'[\]]|\{[\s"}]|-?\d+\s*,)[^\n]+?\](?=[^\S\n]*(?:[#;\n]|$))/y;
/** The end of `Name[de]` or `ca[]`. */
const SUBSCRIPT = /\[[^[\]\n]*\](?=[^\S\n]*=)/y;
const ANY_KEY = /[^=:\n]*/y;
/** The rest of `line length = 80`, after its first word. */
const SPACED_KEY = /[\w -]{1,80}=/y;
const EXPORT = /export[^\S\n]+(?=[\w.-]+[^\S\n]*=)/y;
/** npm's key for one registry or scope, as `//host/:_authToken` and `@scope:registry` are, at the start of its line. */
const NPM_KEY = /(?=\/\/|@[^\s=:]+:)(?<=(?:^|\n)[^\S\n]*)[^\s=]+?(?=(?:\[\])?[^\S\n]*=)/y;

/** `env` allows `export` before a key, and quotes that span lines. `npm` has the keys of registries and scopes. */
type Dialect = 'env' | 'npm' | undefined;

interface Open {
  readonly table: Table;
  readonly depth: number;
  /** From the top of the file. */
  readonly path: readonly string[];
}

export function readIni(text: string, guide: Guide, dialect?: Dialect): Tree {
  return new Reader(text, guide, dialect).file();
}

class Reader extends Cursor {
  private readonly root = table('lines', 0);
  /** The current section, then each block that is open in it. */
  private open: Open[] = [{ table: this.root, depth: 1, path: [] }];
  /** Whether a block has opened on this line, so that a `}` may end a value. */
  private isInline = false;
  /** How far the value of another tool's key was read before it failed. None is tried there again. */
  private failedAt = 0;
  private readonly indents: Indents;

  constructor(
    text: string,
    private readonly guide: Guide,
    private readonly dialect: Dialect,
  ) {
    super(text, COMMENT);
    this.indents = new Indents(text, guide);
  }

  file(): Tree {
    for (let from = 0; this.skipVoid(); from = this.at) {
      const gap = this.text.slice(from, this.at);
      const newline = gap.lastIndexOf('\n');
      if (newline >= 0) this.isInline = false;
      if (this.char === '[') this.section();
      else if (this.char === '}' && (this.open.length > 1 || !this.guide.isShared)) this.close();
      else this.entry(gap.length - newline - 1);
    }
    this.checkClosed();
    return { format: 'INI', root: this.root, comments: this.comments };
  }

  /** The keys of other registries and scopes are passed over, also where they differ from ours by a `-` alone. */
  protected override isComment(): boolean {
    const key = this.dialect === 'npm' ? this.peek(NPM_KEY) : undefined;
    return key === undefined ? super.isComment() : !this.guide.kindOf([key], true);
  }

  private checkClosed(): void {
    if (this.open.length > 1)
      throw fileFault('config-unclosed', this.open.at(-1)!.table.start, { opener: '{' });
  }

  private unexpected(): Error {
    const char = String.fromCodePoint(this.text.codePointAt(this.at)!);
    return fileFault('config-unexpected', this.at, { text: echo(char) });
  }

  private key(): string[] {
    const path = (this.dialect === 'npm' && this.take(NPM_KEY)?.split('.')) || [];
    if (path.length > 0) return path;
    do {
      this.count();
      const name = this.char === '"' || this.char === "'" ? readQuoted(this).text : this.take(NAME);
      if (name === undefined) throw fileFault('config-expected-key', this.at);
      checkDepth(path.push(name), this.at);
    } while (this.take(JOINER));
    // An array that has grown keeps room for 16 more names, which is most of a key's memory.
    return path.slice();
  }

  private section(): void {
    this.checkClosed();
    const start = this.at;
    const written = this.peek(ANY_HEADER);
    const names = written?.slice(1, -1).trim().split('.');
    // A name that has a space, as `[Desktop Entry]` does, is one name if the program asks for it so.
    const isWhole = names !== undefined && written!.includes(' ') && this.guide.kindOf(names) !== undefined;
    const path = isWhole
      ? undefined
      : this.attempt(
          () => this.header(),
          () => names !== undefined,
        );
    if (!path) {
      this.count();
      checkDepth(names!.length + 1, start);
      this.at = start + written!.length;
    }
    const section = table('lines', start, this.at);
    const entry = { path: path ?? names!, value: section, start };
    this.root.entries.push(entry);
    this.open = [{ table: section, depth: entry.path.length + 1, path: entry.path }];
  }

  private header(): string[] {
    const start = this.at++;
    const path: string[] = [];
    // `[remote add]` and git's `[remote "add"]` are `[remote.add]`.
    for (this.skipBlanks(); path.length === 0 || this.char !== ']'; this.skipBlanks()) {
      if (this.endsLine()) throw fileFault('config-unclosed', start, { opener: '[' });
      checkDepth(path.push(...this.key()) + 1, start);
    }
    const end = ++this.at;
    if (!this.endsLine()) throw this.unexpected();
    this.at = end;
    return path;
  }

  /** What `read` gives. Where it fails and `isExcused` agrees, nothing has been read. */
  private attempt<T>(read: () => T, isExcused: () => boolean): T | undefined {
    const goBack = this.mark();
    try {
      return read();
    } catch (thrown) {
      if (!isFileFault(thrown) || codeOf(thrown) === 'limit' || !isExcused()) throw thrown;
      this.failedAt = Math.max(this.failedAt, this.at);
      goBack();
      return undefined;
    }
  }

  private close(): void {
    if (this.open.length === 1) throw this.unexpected();
    this.open.pop();
    this.open.at(-1)!.table.end = ++this.at;
  }

  private isForeign(path: readonly string[] | undefined): boolean {
    return this.guide.isShared && !(path && this.guide.kindOf([...this.open.at(-1)!.path, ...path]));
  }

  private entry(indent: number): void {
    const start = this.at;
    let path: string[] | undefined;
    const read = (): boolean => {
      if (this.dialect === 'env') this.take(EXPORT);
      path = this.key();
      const subscript = this.take(SUBSCRIPT) ?? '';
      if (subscript.length > 2) path.push(path.pop() + subscript);
      if (start < this.failedAt && this.isForeign(path)) return false;
      this.afterKey(path, start, indent, subscript === '[]');
      return true;
    };
    if (!this.attempt(read, () => this.isForeign(path))) this.foreignEntry(start, indent);
  }

  /** Another tool's key in a syntax that is not ours. It is read as configparser would. */
  private foreignEntry(start: number, indent: number): void {
    this.at = start;
    this.count();
    const path = [this.take(ANY_KEY)!.trimEnd()];
    this.take(ASSIGNMENT);
    this.skipBlanks();
    const from = this.at;
    this.at = lineEnd(this.text, from);
    this.add(path, readPlain(this, this.contextOf(path, indent), from, this.at), start, false);
  }

  private contextOf(path: readonly string[], indent: number): Context {
    const { depth, path: above } = this.open.at(-1)!;
    const owner = {
      above,
      path,
      indent,
      from: this.open[0]!.table.start + Number(this.open[0]!.table !== this.root),
    };
    const { isInline } = this;
    const isEnv = this.dialect === 'env';
    return {
      ...{ indent, isInline, isEnv, depth: depth + path.length },
      continues: (lines, line) =>
        isEnv
          ? !line.isStatement && !line.isAfterGap && !line.text.startsWith('export ')
          : this.indents.continues(owner, lines, line),
    };
  }

  private afterKey(path: string[], start: number, indent: number, isItem: boolean): void {
    const { table: parent, depth, path: above } = this.open.at(-1)!;
    const keyEnd = this.at;
    this.count();
    checkDepth(depth + path.length - 1, start);

    if (this.take(BLOCK)) {
      checkDepth(depth + path.length, start);
      const block = table('lines', this.at - 1, this.at);
      parent.entries.push({ path, value: block, start });
      this.open.push({ table: block, depth: depth + path.length, path: [...above, ...path] });
      this.isInline = true;
      return;
    }

    const isBare = this.endsLine() || (this.isInline && this.char === '}');
    const operator = this.peek(OPERATOR);
    if (operator) throw fileFault('config-operator', start, { operator });
    const isAssigned = this.take(ASSIGNMENT) !== undefined;
    if (!isBare && !isAssigned && this.at === keyEnd) throw fileFault('config-expected-equals', start);
    // Files of the `key value` kind indent keys freely, and nothing tells such a key from more text.
    const hasEquals = isAssigned || (!isBare && this.peek(SPACED_KEY) !== undefined && this.isForeign(path));
    const context = this.contextOf(path, hasEquals ? indent : Infinity);
    const value = isBare ? scalar('bare', 'true', keyEnd, keyEnd) : readValue(this, context);
    const isPlain = value.kind === 'scalar' && value.type === 'plain';
    const ender = isPlain && this.open.length > 1 && (this.isInline ? INLINE_ENDER : ENDER).exec(value.text);
    if (ender) throw fileFault('config-ender', start, { mark: ender[0] });
    this.add(path, isPlain && !isAssigned ? { ...value, lacksEquals: true } : value, start, isItem);
  }

  private add(path: string[], read: Node, start: number, isItem: boolean): void {
    const { table: parent } = this.open.at(-1)!;
    const value =
      read.kind === 'scalar' && read.lines && this.guide.isShared ? { ...read, isShared: true } : read;
    parent.entries.push(isItem ? { path, value, start, isItem } : { path, value, start });
    parent.end = value.end;
  }
}
