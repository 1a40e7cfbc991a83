import { expect } from 'chai';
import { splitWords } from '../../lib/argv/index.js';
import { ParseError } from '../../lib/index.js';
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
});

describe('splitWords without a text', () => {
  it('says what it takes', () => expect(() => splitWords(undefined as never)).to.throw('takes a text'));
});
