// The variables that the `.env` files of one parse give. A faulty line counts only if the program reads its variable.
import {
  type Fault,
  MOST_BYTES,
  type Request,
  type Source,
  type Variable,
  configMessages,
  isWindows,
  readText,
  variable,
} from '../../plugin.js';
import { type Assignment, assignmentsIn, valueOf } from './formats/dotenv.js';
import { type ConfigId, DEEPEST, codeOf, isFileFault, lineEnd, lineFinder } from './tree.js';

/** `\$`, `$NAME`, `${NAME}`, the start of `${NAME:-fallback}`, any other `${`, or what may end a fallback. */
const REFERENCE = /\\\$|\$([a-z_]\w*)|\$\{([a-z_]\w*)(\}|:-)|\$\{|\}/gi;

/** One assignment in a file. */
interface Setting {
  readonly assignment: Assignment;
  readonly from: {
    readonly file: string;
    readonly text: string;
    readonly lineAt: (offset: number) => number | undefined;
  };
  /** The one that it replaces. */
  readonly before: Setting | undefined;
  /** Set once it has been read, so that it is reported only once. */
  value?: string;
}

function keyOf(name: string): string {
  return isWindows() ? name.toUpperCase() : name;
}

function sourceOf({ assignment, from }: Setting, name = assignment.name): Source {
  return { kind: 'env', name, file: from.file, line: from.lineAt(assignment.offset)! };
}

function faultOf<const Code>(setting: Setting, id: ConfigId, code: Code): Fault<Code> {
  const blanks = { name: setting.assignment.name, depth: DEEPEST, size: MOST_BYTES / 2 ** 20 };
  return { code, id, table: configMessages, blanks, origin: { rank: 0, source: sourceOf(setting) } };
}

/** Whether a `#` ends an unquoted value with no space before it, as in `otter#42`. */
function isCutShort({ assignment: { written, offset }, from: { text } }: Setting): boolean {
  return !/^["'`]/.test(written) && /^[^#]*[^\s#]#/.test(text.slice(offset, lineEnd(text, offset)));
}

export class Variables {
  private readonly settings = new Map<string, Setting>();
  /** Those whose references are being filled in. */
  private readonly open = new Set<Setting>();
  /** How much more text the references of this parse may bring in. */
  private room = MOST_BYTES;

  constructor(
    private readonly request: Request,
    private readonly expands: boolean,
  ) {}

  /** Takes in a file, which beats those before it. */
  read(file: string, mustExist: boolean): void {
    const read = readText(file, this.request.isTab);
    if (!read.ok) {
      const { code, problem, reason, line } = read;
      const origin = { rank: 0, source: { kind: 'env', file, ...(line && { line }) } } as const;
      // Python's virtual environments are often folders named `.env`.
      if (mustExist || (reason !== 'absent' && problem.id !== 'file-is-folder'))
        this.request.faults.push({ ...problem, table: configMessages, code, origin });
      return;
    }
    const from = { file, text: read.text, lineAt: lineFinder(read.text) };
    try {
      for (const assignment of assignmentsIn(read.text)) {
        const key = keyOf(assignment.name);
        this.settings.set(key, { assignment, from, before: this.settings.get(key) });
      }
    } catch (thrown) {
      if (!isFileFault(thrown)) throw thrown;
      const origin = { rank: 0, source: { kind: 'env', file, line: from.lineAt(thrown.offset)! } } as const;
      this.request.faults.push({
        code: codeOf(thrown),
        id: thrown.id,
        table: configMessages,
        blanks: thrown.blanks,
        origin,
      });
    }
  }

  get(name: string): Variable | undefined {
    const setting = this.settings.get(keyOf(name));
    const text = setting && this.valueOf(setting);
    return text ? { text, source: sourceOf(setting, name) } : undefined;
  }

  private valueOf(setting: Setting): string {
    if (setting.value !== undefined) return setting.value;
    const { assignment } = setting;
    if (assignment.problem) return (setting.value = this.refuse(setting, assignment.problem));
    if (isCutShort(setting)) this.request.warnings.push(faultOf(setting, 'env-hash', 'doubtful-word'));
    const text = valueOf(assignment);
    if (!this.expands || assignment.written.startsWith("'")) return (setting.value = text);
    this.open.add(setting);
    setting.value = this.expanded(setting, text);
    this.open.delete(setting);
    return setting.value;
  }

  /** What a reference stands for. In `A=$A:b` that is the value which `A` had before. */
  private referenced(name: string): string {
    let setting = this.settings.get(keyOf(name));
    while (setting && this.open.has(setting)) setting = setting.before;
    return variable(name, this.request.env) ?? (setting ? this.valueOf(setting) : '');
  }

  private expanded(setting: Setting, text: string): string {
    if (this.open.size > DEEPEST) return this.refuse(setting, 'env-expands-far');
    if (this.room < 0) return '';
    /** For each fallback that is open, whether it is passed over. */
    const fallbacks: boolean[] = [];
    let result = '';
    let at = 0;
    for (const { 0: mark, 1: bare, 2: braced, 3: end, index } of text.matchAll(REFERENCE)) {
      if (mark === '${') return this.refuse(setting, 'env-bad-reference');
      const isPassed = fallbacks.at(-1) === true;
      const name = bare ?? braced;
      const closes = mark === '}' && fallbacks.pop() !== undefined;
      const value = isPassed || closes ? '' : name ? this.referenced(name) : mark.slice(-1);
      if (this.room < 0) return '';
      if ((this.room -= value.length) < 0) return this.refuse(setting, 'env-expands-far');
      if (end === ':-') fallbacks.push(isPassed || value !== '');
      if (!isPassed) result += text.slice(at, index) + value;
      at = index + mark.length;
    }
    return fallbacks.length > 0 ? this.refuse(setting, 'env-bad-reference') : result + text.slice(at);
  }

  private refuse(setting: Setting, id: ConfigId): '' {
    this.request.faults.push(faultOf(setting, id, id === 'env-expands-far' ? 'limit' : 'bad-file'));
    return '';
  }
}
