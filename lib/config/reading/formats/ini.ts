// INI and Unix conf: sections, blocks and keys. `ini-value.ts` reads what follows a key.
import { echo } from '../../../plugin.js';
import { type Table, type Tree, checkDepth, flaw, scalar, table } from '../tree.js';
import { Cursor } from './cursor.js';
import { COMMENT, NAME, readQuoted, readValue } from './ini-value.js';

const JOINER = /\.|::/y;
const ASSIGNMENT = /[=:]/y;
/** Other languages' assignments, whose rest would become a part of the value. */
const OPERATOR = /:{1,2}=|==|=>|[-+?*|.]=|(?:->|<-)(?!\S)/y;
const BLOCK = /\s*\{/y;
/** What ends an entry in the blocks of other languages. */
const ENDER = /(?<=.);$/;
const INLINE_ENDER = /(?<=.)(?:;(?!\S)|,$|[;,](?=\s*[\w.-]+\s*=))/;

interface Open {
  readonly table: Table;
  readonly depth: number;
}

export function readIni(text: string): Tree {
  return new Reader(text, COMMENT).file();
}

class Reader extends Cursor {
  private readonly root = table('lines', 0);
  /** The current section, then each block that is open in it. */
  private open: Open[] = [{ table: this.root, depth: 1 }];
  /** Whether a block has opened on this line, so that a `}` may end a value. */
  private isInline = false;

  file(): Tree {
    for (let from = 0; this.skipVoid(); from = this.at) {
      const gap = this.text.slice(from, this.at);
      const newline = gap.lastIndexOf('\n');
      if (newline >= 0) this.isInline = false;
      if (this.char === '[') this.section();
      else if (this.char === '}') this.close();
      else this.entry(gap.length - newline - 1);
    }
    this.checkClosed();
    return { format: 'INI', root: this.root, comments: this.comments };
  }

  private checkClosed(): void {
    if (this.open.length > 1) throw flaw('config-unclosed', this.open.at(-1)!.table.start, { opener: '{' });
  }

  private unexpected(): Error {
    const char = String.fromCodePoint(this.text.codePointAt(this.at)!);
    return flaw('config-unexpected', this.at, { text: echo(char) });
  }

  private key(): string[] {
    const path: string[] = [];
    do {
      this.count();
      const name = this.char === '"' || this.char === "'" ? readQuoted(this).text : this.take(NAME);
      if (name === undefined) throw flaw('config-expected-key', this.at);
      checkDepth(path.push(name), this.at);
    } while (this.take(JOINER));
    return path;
  }

  private section(): void {
    this.checkClosed();
    const start = this.at++;
    const path: string[] = [];
    // `[remote add]` and git's `[remote "add"]` are `[remote.add]`.
    for (this.skipBlanks(); path.length === 0 || this.char !== ']'; this.skipBlanks()) {
      if (this.endsLine()) throw flaw('config-unclosed', start, { opener: '[' });
      checkDepth(path.push(...this.key()) + 1, start);
    }
    const section = table('lines', start, ++this.at);
    if (!this.endsLine()) throw this.unexpected();
    this.root.entries.push({ path, value: section, start });
    this.open = [{ table: section, depth: path.length + 1 }];
  }

  private close(): void {
    if (this.open.length === 1) throw this.unexpected();
    this.open.pop();
    this.open.at(-1)!.table.end = ++this.at;
  }

  private entry(indent: number): void {
    const { table: parent, depth } = this.open.at(-1)!;
    const start = this.at;
    const path = this.key();
    const keyEnd = this.at;
    this.count();
    checkDepth(depth + path.length - 1, start);

    if (this.take(BLOCK)) {
      checkDepth(depth + path.length, start);
      const block = table('lines', this.at - 1, this.at);
      parent.entries.push({ path, value: block, start });
      this.open.push({ table: block, depth: depth + path.length });
      this.isInline = true;
      return;
    }

    const isBare = this.endsLine() || (this.isInline && this.char === '}');
    const operator = this.peek(OPERATOR);
    if (operator) throw flaw('config-operator', start, { operator });
    const isAssigned = this.take(ASSIGNMENT) !== undefined;
    if (!isBare && !isAssigned && this.at === keyEnd) throw flaw('config-expected-equals', start);
    // Files of the `key value` kind indent keys freely, and nothing tells such a key from more text.
    const context = {
      indent: isAssigned ? indent : Infinity,
      isInline: this.isInline,
      depth: depth + path.length,
    };
    const value = isBare ? scalar('bare', 'true', keyEnd, keyEnd) : readValue(this, context);
    const isPlain = value.kind === 'scalar' && value.type === 'plain';
    const ender = isPlain && this.open.length > 1 && (this.isInline ? INLINE_ENDER : ENDER).exec(value.text);
    if (ender) throw flaw('config-ender', start, { mark: ender[0] });
    parent.entries.push({
      path,
      value: isPlain && !isAssigned ? { ...value, lacksEquals: true } : value,
      start,
    });
    parent.end = value.end;
  }
}
