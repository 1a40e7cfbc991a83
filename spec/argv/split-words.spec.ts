import { expect } from 'chai';
import { splitWords } from '../../lib/argv/index.js';
import { ParseError } from '../../lib/index.js';
import { execute } from '../support/project.js';
import { seeded } from '../support/random.js';

const quote = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

describe('splitWords', () => {
  it('follows shell quoting and expands nothing', () => {
    expect(splitWords(` a  'b c' "d \\"e\\"" f\\ g '' $HOME * ~ \`x\` a\\\nb\r\n`)).to.eql([
      'a',
      'b c',
      'd "e"',
      'f g',
      '',
      '$HOME',
      '*',
      '~',
      '`x`',
      'ab',
    ]);
    expect(splitWords('')).to.eql([]);
  });

  it('knows comments only on request', () => {
    expect(splitWords('a#b #c\nd')).to.eql(['a#b', '#c', 'd']);
    expect(splitWords("a#b #c 'e\nd", { comments: true })).to.eql(['a#b', 'd']);
  });

  it('refuses an open quote, and says in which word', () => {
    expect(() => splitWords('a "b'))
      .to.throw(ParseError)
      .with.deep.property('issues', [
        { code: 'invalid-value', message: 'a " quote is never closed', index: 1 },
      ]);
  });

  it('throws only ParseError for any text, and reads quoted words back', () => {
    const random = seeded(7);
    const chars = [...'ab \t\n\r\'"\\#$`\0é😀', '\ud800'];
    let refused = 0;
    for (let left = 5000; left > 0; left--) {
      const texts = random.list(0, 3, () => random.list(0, 8, () => random.pick(chars)).join(''));
      const comments = random.chance();
      expect(splitWords(texts.map(quote).join(' '), { comments })).to.eql(texts);
      try {
        splitWords(texts.join(''), { comments });
      } catch (error) {
        expect(error).to.be.instanceOf(ParseError);
        refused++;
      }
    }
    expect(refused).to.be.within(500, 4500);
  });

  it('agrees with bash on words and on open quotes', () => {
    const random = seeded(11);
    // An array's brackets let a text span lines. `$` and the backtick come only escaped, or bash would expand them.
    const pieces = [...'aab  \t\n\'\'""#-é', '\\\\', '\\$', '\\`', '\\ ', '\\"', "\\'", '\\a', '\\#', '\\\n'];
    const texts = Array.from({ length: 1500 }, () => random.list(0, 10, () => random.pick(pieces)).join(''));
    const script = `while IFS= read -rd '' text; do
      (eval "words=($text
)" && for word in "\${words[@]}"; do printf '%s\\2' "$word"; done) 2>/dev/null || printf open; printf '\\1'
    done`;
    const { stdout } = execute('bash', ['-c', script], { input: texts.map((text) => `${text}\0`).join('') });

    const ours = texts.map((text) => {
      try {
        return splitWords(text, { comments: true })
          .map((word) => `${word}\x02`)
          .join('');
      } catch {
        return 'open';
      }
    });
    const theirs = stdout.split('\x01').slice(0, -1);
    expect(theirs).to.have.length(texts.length);
    expect(texts.filter((_, place) => ours[place] !== theirs[place])).to.eql([]);
    expect(ours.filter((words) => words === 'open').length).to.be.within(100, 1000);
  });
});

describe('splitWords without a text', () => {
  it('says what it takes', () => expect(() => splitWords(undefined as never)).to.throw('takes a text'));
});
