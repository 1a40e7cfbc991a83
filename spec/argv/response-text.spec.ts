import { expect } from 'chai';
import { readWords } from '../../lib/argv/response-text.js';
import { splitWords } from '../../lib/argv/index.js';
import { ParseError } from '../../lib/index.js';
import { seeded } from '../support/random.js';

const raw = String.raw;

function wordsOf(text: string) {
  const read = readWords(text, Infinity);
  return Array.isArray(read) ? read.map((word) => word.text) : `${read.id} ${read.line}`;
}

describe('the text of a response file', () => {
  const rows: [text: string, read: string[] | string][] = [
    [`a 'b c' "d'e" f"g h"i '' # it's\n\t#j\nk#l`, ['a', 'b c', "d'e", 'fg hi', '', 'k#l']],
    ['a \\\n  b \\  \nc \\', ['a', 'b', 'c']],
    [raw`"say \"hi\"" '\"'`, ['say "hi"', raw`\"`]],
    [
      raw`C:\new\table.txt src\lib\a.c \d+ a\\b`,
      [raw`C:\new\table.txt`, raw`src\lib\a.c`, raw`\d+`, raw`a\\b`],
    ],
    [raw`"C:\Program Files\x\" "\\server\share\" b`, ['C:\\Program Files\\x\\', '\\\\server\\share\\', 'b']],
    ['--out=D:\\bin\\ ..\\obj\\\n.\\ c:\\\nend\\', ['--out=D:\\bin\\', '..\\obj\\', '.\\', 'c:\\', 'end\\']],
    ["'out\\' 'my\\ dir'", ['out\\', 'my\\ dir']],
    ["Bob's.txt\nother.txt\nAnn's.txt", 'response-apostrophe 1'],
    ["a\nJosé's.txt Ann's.txt", 'response-apostrophe 2'],
    ["'80s.mp3\n'90s.mp3", 'response-apostrophe 1'],
    ['7".wav\n12".wav', 'response-apostrophe 1'],
    [`"Bob's.txt"\n"Ann's.txt"`, ["Bob's.txt", "Ann's.txt"]],
    [`-m'a\nb' --text="c\nd" e'f g'`, ['-ma\nb', '--text=c\nd', 'ef g']],
    ['a\nmy\\ file', 'response-backslash 2'],
    ['out\\\n--next', 'response-backslash 1'],
    ["it\\'s", 'response-backslash 1'],
    ['\n"out\\" b\n', 'response-open-path 2'],
    ['"a\\" "b\\"', 'response-backslash 1'],
    ['a\n\n"b\nc', 'response-open-quote 3'],
    ["it's", 'response-open-quote 1'],
  ];
  for (const [text, read] of rows)
    it(`reads ${JSON.stringify(text)}`, () => void expect(wordsOf(text)).to.eql(read));

  it('gives each word the line on which it starts', () => {
    expect(readWords('a\n\n"b\nc" d', 9)).to.eql([
      { text: 'a', line: 1 },
      { text: 'b\nc', line: 3 },
      { text: 'd', line: 4 },
    ]);
  });

  it('stops once it has too many words', () => {
    expect(readWords('a '.repeat(100), 3)).to.have.length(4);
  });

  it('reads any text without a backslash as the shell does', () => {
    const random = seeded(3);
    for (let left = 5000; left > 0; left--) {
      const text = random.list(0, 12, () => random.pick([...'ab  \t\n\'"#@é'])).join('');
      const words = wordsOf(text);
      if (Array.isArray(words)) expect(words, text).to.eql(splitWords(text, { comments: true }));
      else if (words.startsWith('response-apostrophe')) expect(text).to.match(/(['"])[^]*\s[^]*\1/);
      else expect(() => splitWords(text, { comments: true }), text).to.throw(ParseError);
    }
  });

  it('never loses a backslash that stands before neither a double quote nor a line end', () => {
    const random = seeded(5);
    const count = (text: string) => text.split('\\').length - 1;
    let checked = 0;
    for (let left = 5000; left > 0; left--) {
      const text = random.list(0, 10, () => random.pick([...'a \n\'"\\\\', 'C:', '..'])).join('');
      const words = wordsOf(text);
      if (!Array.isArray(words) || /\\(?:"| *(?:\n|$))/.test(text)) continue;
      expect(count(words.join('')), text).to.equal(count(text));
      checked++;
    }
    expect(checked).to.be.above(1000);
  });
});
