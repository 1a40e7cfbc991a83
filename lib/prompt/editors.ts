// The line that is being typed, and how it is drawn.
import { builtin, graphemes, variable, widthOf } from '../plugin.js';

/** What to ask for. */
export interface LineRequest {
  readonly prompt: string;
  readonly isSecret: boolean;
  /** What Tab offers. */
  readonly choices: readonly string[];
}

/** Edits one line. The reader keeps to itself the keys that end or suspend it. */
export interface Editor {
  readonly line: string;
  type(keys: string): void;
  /** Shows the prompt and what has been typed. */
  draw(): void;
  /** Moves to the start of the next row. */
  close(): void;
}

/** The editor that suits the terminal. */
export function editorFor(request: LineRequest, output: NodeJS.WritableStream): Editor {
  return variable('TERM') === 'dumb' ? plainEditor(request, output) : fullEditor(request, output);
}

/** Node's own, with the arrow keys and Tab. Without an output, it still edits, but echoes nothing. */
function fullEditor({ prompt, isSecret, choices }: LineRequest, output: NodeJS.WritableStream): Editor {
  const input = new (builtin('stream').PassThrough)();
  const readline = builtin('readline').createInterface({
    input,
    output: isSecret ? undefined : output,
    terminal: true,
    prompt,
    completer: isSecret
      ? undefined
      : (typed: string) => [choices.filter((each) => each.startsWith(typed)), typed],
  });
  return {
    get line() {
      return readline.line;
    },
    type: (keys) => void input.emit('data', keys),
    draw: () => (isSecret ? void output.write(prompt) : readline.prompt(true)),
    close() {
      if (isSecret) output.write('\n');
      else readline.write(null, { name: 'return' });
      readline.close();
    },
  };
}

/** What an arrow or a function key sends. */
// eslint-disable-next-line no-control-regex
const KEY_SEQUENCE = /\x1b(?:\[[\d;]*|O)[@-~]/g;

/** For a terminal that cannot move its cursor, where Node's editor takes Backspace for text. It erases only from the end. */
function plainEditor({ prompt, isSecret }: LineRequest, output: NodeJS.WritableStream): Editor {
  const typed: string[] = [];
  const echo = (text: string): void => void (isSecret || output.write(text));
  const eraseFrom = (place: number): void => echo('\b \b'.repeat(widthOf(typed.splice(place).join(''))));
  const startOfWord = (): number => {
    const end = typed.findLastIndex((each) => each !== ' ');
    return end < 0 ? 0 : typed.lastIndexOf(' ', end) + 1;
  };
  return {
    get line() {
      return typed.join('');
    },
    type(keys) {
      for (const key of graphemes(keys.replace(KEY_SEQUENCE, ''))) {
        if (key === '\x7f' || key === '\b') eraseFrom(-1);
        else if (key === '\x15') eraseFrom(0);
        else if (key === '\x17') eraseFrom(startOfWord());
        else if (key >= ' ' || key === '\t') {
          typed.push(key);
          echo(key);
        }
      }
    },
    draw() {
      output.write(prompt);
      echo(typed.join(''));
    },
    close: () => void output.write('\n'),
  };
}
