// typed words --> the same with each response file's words in its place, and where each came from.
import {
  type Blank,
  type IssueCode,
  type Line,
  type Origin,
  type Quote,
  Rank,
  type Request,
  type Sentence,
  type Source,
  argvMessages,
  builtin,
  configMessages,
  isReference,
  readText,
  sourceAt,
  startOfPassing,
} from '../plugin.js';
import { type Word, readWords } from './response-text.js';

const DEEPEST = 16;
/** The words that name files count too, or a tree of empty files could take for ever. */
const MOST_WORDS = 1_000_000;
/** A few words can be long, and a file can be named many times. */
const MOST_CHARACTERS = 2 ** 26;
/** After this many, no more files are opened. */
const MOST_FAULTS = 20;
/** Each look for a `passThrough` list reads all the words so far. */
const MOST_LOOKS = 32;

interface File {
  /** As messages name it. */
  readonly path: string;
  /** The same for each path to one file. */
  readonly identity: string;
  /** What the paths of the files that it names are relative to. */
  readonly folder: string;
  readonly words: readonly Word[];
  /** The files that it names, by word. Missing where one could not be read. */
  readonly named: Map<string, File | undefined>;
}

export function expand(line: Line, request: Request): Line {
  return line.words.some((word) => word[0] === '@') ? new Expansion(request).of(line) : line;
}

class Expansion {
  private readonly request: Request;
  private readonly words: string[] = [];
  private readonly sources: Source[] = [];
  private readonly gaps = new Set<number>();
  private readonly origin: Origin = { rank: Rank.argv, sources: this.sources };
  private readonly files = new Map<string, File | undefined>();
  /** The words of each file by its identity, because a pipe can be read only once. */
  private readonly texts = new Map<string, readonly Word[] | undefined>();
  /** The identities of the files being expanded, outermost first. */
  private readonly trail: string[] = [];
  private wordsLeft = MOST_WORDS;
  private charactersLeft = MOST_CHARACTERS;
  private looksLeft = MOST_LOOKS;
  private hasEnded = false;
  private hasGivenUp = false;

  constructor(request: Request) {
    this.request = request;
  }

  of({ words, origin }: Line): Line {
    const typed = { folder: '', named: new Map<string, File | undefined>() };
    words.forEach((word, place) => {
      if (word[0] === '@') this.hasEnded ||= this.isPassing();
      const before = this.words.length;
      const wasGoing = !this.hasGivenUp;
      this.take(word, sourceAt(origin, place), typed);
      // Part of a huge file would only add mistakes that are not the user's.
      if (!wasGoing || !this.hasGivenUp) return;
      for (const gap of this.gaps) if (gap >= before) this.gaps.delete(gap);
      this.words.length = this.sources.length = before;
      this.addGap(word, sourceAt(origin, place));
    });
    return { words: this.words, origin: this.origin, gaps: this.gaps.size > 0 ? this.gaps : undefined };
  }

  /** Whether the words are being handed on as they are. Until a file has been read, it can start again after a `load`. */
  private isPassing(): boolean {
    const { root, verb } = this.request;
    const mayLoad = verb === 'run' && this.files.size === 0;
    return this.looksLeft-- > 0 && startOfPassing(root, this.words, mayLoad) !== undefined;
  }

  private take(word: string, source: Source, within: Pick<File, 'folder' | 'named'>): void {
    if (this.hasEnded || !isReference(word)) {
      this.add(!this.hasEnded && word.startsWith('@@') ? word.slice(1) : word, source);
      this.hasEnded ||= word === '--';
    } else if (this.trail.length === DEEPEST) {
      this.fail('limit', source, 'response-too-deep', { limit: DEEPEST });
    } else if (this.hasGivenUp) {
      this.addGap(word, source);
    } else {
      if (!within.named.has(word)) within.named.set(word, this.find(word, source, within.folder));
      const file = within.named.get(word);
      if (file) this.include(file, source);
      else this.addGap(word, source);
    }
  }

  private add(word: string, source: Source): void {
    this.words.push(word);
    this.sources.push(source);
  }

  /** The word stays in the line, in place of the words that its file would have given. */
  private addGap(word: string, source: Source): void {
    this.gaps.add(this.words.length);
    this.add(word, source);
  }

  private include(file: File, from: Source): void {
    if (this.trail.includes(file.identity)) {
      this.hasGivenUp = true;
      return this.fail('bad-file', from, 'response-cycle', {
        file: { kind: 'quote', text: file.path, role: 'path' },
      });
    }
    this.trail.push(file.identity);
    for (const { text, line } of file.words) {
      const source: Source = { kind: 'argv', index: from.index!, file: file.path, line };
      this.charactersLeft -= text.length;
      if (--this.wordsLeft < 0) this.fail('limit', source, 'response-too-many', { limit: MOST_WORDS });
      else if (this.charactersLeft < 0)
        this.fail('limit', source, 'response-too-long', { limit: MOST_CHARACTERS });
      else this.take(text, source, file);
      if (this.hasGivenUp) break;
    }
    this.trail.pop();
  }

  private find(word: string, from: Source, folder: string): File | undefined {
    const paths = builtin('path');
    const name = word.slice(1);
    const path = folder === '' || paths.isAbsolute(name) ? name : paths.join(folder, name);
    if (!this.files.has(path)) this.files.set(path, this.open(path, from));
    return this.files.get(path);
  }

  private open(path: string, from: Source): File | undefined {
    const real = realFile(path);
    const identity = real ?? path;
    if (!this.texts.has(identity)) this.texts.set(identity, this.read(path, from));
    const words = this.texts.get(identity);
    // A pipe has no folder of its own, and neither has a file that stands in for standard input.
    const hasFolder = real !== undefined && !/^\/dev\/(?:stdin|fd\/)/.test(path);
    const folder = hasFolder ? builtin('path').dirname(path) : '';
    return words && { path, identity, folder, words, named: new Map() };
  }

  private read(path: string, from: Source): readonly Word[] | undefined {
    const file = readText(path, this.request.isTab);
    const inside = (line: number): Source => ({ kind: 'argv', index: from.index!, file: path, line });
    if (file.ok) {
      const words = readWords(file.text, this.wordsLeft);
      if (Array.isArray(words)) return words;
      this.fail('bad-file', inside(words.line), words.id, { quote: words.quote ?? '' });
    } else if (file.line !== undefined) {
      this.report(file.code, inside(file.line), { ...file.problem, table: configMessages });
    } else {
      // A password may start with `@`, so the path is quoted at the place of its gap.
      const quote: Quote = {
        kind: 'quote',
        text: path,
        origin: this.origin,
        index: this.words.length,
        role: 'path',
      };
      const reason: Blank = { kind: 'sentence', sentence: { ...file.problem, table: configMessages } };
      const id = file.reason === 'absent' ? 'response-absent' : 'response-unreadable';
      this.fail(file.code, from, id, { file: quote, reason });
    }
    return undefined;
  }

  private fail(
    code: IssueCode,
    source: Source,
    id: keyof typeof argvMessages,
    blanks: Sentence['blanks'],
  ): void {
    this.report(code, source, { id, table: argvMessages, blanks });
  }

  private report(code: IssueCode, source: Source, sentence: Sentence): void {
    const count = this.request.faults.push({ ...sentence, code, origin: { rank: Rank.argv, source } });
    if (code === 'limit' || count >= MOST_FAULTS) this.hasGivenUp = true;
  }
}

/** The one true path of a regular file. A pipe or a device has none. */
function realFile(path: string): string | undefined {
  const fs = builtin('fs');
  try {
    return fs.statSync(path).isFile() ? fs.realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}
