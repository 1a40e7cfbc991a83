// typed words --> the same with each response file's words in its place, and where each came from.
import { isAtPrompt } from '../completion/at-prompt.js';
import { readText } from '../config/read-text.js';
import { builtin } from '../host/load.js';
import type { Request } from '../parse/extension.js';
import { ARGV, type Line, Rank, sourceAt } from '../parse/occurrence.js';
import { scan } from '../parse/scan.js';
import type { IssueCode, Source } from '../report/errors.js';
import { argvMessages } from '../report/messages/argv.js';
import { type Blanks, sayFrom } from '../report/phrase.js';
import { MASK, clip, escapeControls } from '../report/text.js';
import { isReference } from './references.js';
import { type Word, readWords } from './response-text.js';

const DEEPEST = 16;
/** The words that name files count too, or a tree of empty files could take for ever. */
const MOST_WORDS = 1_000_000;
/** A few words can be long, and a file can be named many times. */
const MOST_CHARACTERS = 2 ** 26;
/** After this many, no more files are opened. */
const MOST_FAULTS = 20;
const LONGEST_PATH = 200;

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
  private readonly files = new Map<string, File | undefined>();
  /** The words of each file by its identity, because a pipe can be read only once. */
  private readonly texts = new Map<string, readonly Word[] | undefined>();
  /** The identities of the files being expanded, outermost first. */
  private readonly trail: string[] = [];
  private wordsLeft = MOST_WORDS;
  private charactersLeft = MOST_CHARACTERS;
  private hasEnded = false;
  private hasGivenUp = false;

  constructor(request: Request) {
    this.request = request;
  }

  of({ words, origin }: Line): Line {
    const typed = { folder: '', named: new Map<string, File | undefined>() };
    words.forEach((word, place) => {
      const before = this.words.length;
      const wasGoing = !this.hasGivenUp;
      this.take(word, sourceAt(origin, place), typed);
      // Part of a huge file would only add mistakes that are not the user's.
      if (wasGoing && this.hasGivenUp) this.words.length = this.sources.length = before;
    });
    return { words: this.words, origin: { rank: Rank.argv, sources: this.sources } };
  }

  private take(word: string, source: Source, within: Pick<File, 'folder' | 'named'>): void {
    if (this.hasEnded || !isReference(word)) {
      this.add(!this.hasEnded && word.startsWith('@@') ? word.slice(1) : word, source);
      this.hasEnded ||= word === '--';
    } else if (this.trail.length === DEEPEST) {
      this.fail('limit', source, 'response-too-deep', { limit: DEEPEST });
    } else if (!this.hasGivenUp) {
      if (!within.named.has(word)) within.named.set(word, this.find(word, source, within.folder));
      const file = within.named.get(word);
      if (file) this.include(file, source);
    }
  }

  private add(word: string, source: Source): void {
    this.words.push(word);
    this.sources.push(source);
  }

  private include(file: File, from: Source): void {
    if (this.trail.includes(file.identity)) {
      this.hasGivenUp = true;
      return this.fail('bad-file', from, 'response-cycle', { file: shown(file.path) });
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
    if (!this.files.has(path)) this.files.set(path, this.open(word, path, from));
    return this.files.get(path);
  }

  private open(word: string, path: string, from: Source): File | undefined {
    const real = realFile(path);
    const identity = real ?? path;
    if (!this.texts.has(identity)) this.texts.set(identity, this.read(word, path, from));
    const words = this.texts.get(identity);
    // A pipe has no folder of its own, and neither has a file that stands in for standard input.
    const hasFolder = real !== undefined && !/^\/dev\/(?:stdin|fd\/)/.test(path);
    const folder = hasFolder ? builtin('path').dirname(path) : '';
    return words && { path, identity, folder, words, named: new Map() };
  }

  private read(word: string, path: string, from: Source): readonly Word[] | undefined {
    const file = readText(path, this.request.root.settings.messages, isAtPrompt(this.request));
    const inside = (line: number): Source => ({ kind: 'argv', index: from.index!, file: path, line });
    if (file.ok) {
      const words = readWords(file.text, this.wordsLeft);
      if (Array.isArray(words)) return words;
      this.fail('bad-file', inside(words.line), words.id, { quote: words.quote ?? '' });
    } else if (file.line !== undefined) {
      this.report(file.code, inside(file.line), file.message);
    } else {
      // A password may start with `@`. It stays in the line, so that the report masks it there too.
      const isSecret = file.reason === 'absent' && this.mayBeSecret(word);
      if (isSecret) this.add(word, from);
      const blanks = { file: isSecret ? MASK : shown(path), reason: file.message };
      this.fail(
        file.code,
        from,
        file.reason === 'absent' ? 'response-absent' : 'response-unreadable',
        blanks,
      );
    }
    return undefined;
  }

  /** Whether a secret argument would take the word, were it the next. */
  private mayBeSecret(word: string): boolean {
    const { words } = this;
    try {
      const { occurrences } = scan(this.request.root, { words: [...words, word], origin: ARGV });
      return occurrences.some((each) => each.arg.extras.secret && each.words.at(-1) === word);
    } catch {
      // The command is not loaded yet, so only a word after a flag is suspect.
      return words.at(-1)?.startsWith('-') ?? false;
    }
  }

  private fail(code: IssueCode, source: Source, id: keyof typeof argvMessages, blanks: Blanks): void {
    this.report(code, source, sayFrom(argvMessages, this.request.root.settings.messages, id, blanks));
  }

  private report(code: IssueCode, source: Source, message: string): void {
    const count = this.request.faults.push({ code, message, origin: { rank: Rank.argv, source } });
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

function shown(path: string): string {
  return escapeControls(clip(path, LONGEST_PATH));
}
