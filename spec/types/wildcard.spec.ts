import { expect } from 'chai';
import { wildcard } from '../../lib/types/wildcard.js';
import { seeded } from '../support/random.js';

describe('a wildcard', () => {
  const NAMES = ['a', 'a.txt', 'A1.TXT', 'a12.txt', 'a.txt.bak', '.env', '[a].c', 'é.c', 'ß.c', '😀.c'];
  const CASES = {
    '*': NAMES,
    '*.*': NAMES,
    '*.txt': ['a.txt', 'A1.TXT', 'a12.txt'],
    'a?.txt': ['a.txt', 'A1.TXT'],
    'a??.t?t': ['a.txt', 'A1.TXT', 'a12.txt'],
    'a?txt': [],
    'a.*': ['a', 'a.txt', 'a.txt.bak'],
    '*.': ['a'],
    '**.b**': ['a.txt.bak'],
    '[a]*': ['[a].c'],
    'É*': ['é.c'],
    'ss*': [],
    '?.c': ['é.c', 'ß.c', '😀.c'],
  };
  for (const [pattern, names] of Object.entries(CASES))
    it(`${pattern} matches ${names.length} names`, () =>
      expect(NAMES.filter(wildcard(pattern))).to.eql(names));

  it('agrees with a regular expression of the same rules', () => {
    const random = seeded(7);
    const RULES = { '*.': '[^.]*', '*': '.*', '?': '(?:[^.]|(?=\\.|$))' };
    let matched = 0;
    for (let round = 0; round < 20_000; round++) {
      const pattern = random.list(1, 6, () => random.pick([...'ab.*?'])).join('');
      const name = random.list(1, 6, () => random.pick([...'aB.'])).join('');
      const source = pattern
        .replace(/\*+/g, '*')
        .replace(
          /\*\.$|[*?.]/g,
          (token, at, all) =>
            RULES[token] ?? (at === all.length - 1 ? '' : '*?'.includes(all[at + 1]) ? '(?:\\.|$)' : '\\.'),
        );
      const isMatch = new RegExp(`^${source}$`, 'i').test(name);
      expect(wildcard(pattern)(name), `${pattern} ${name}`).to.equal(isMatch);
      matched += Number(isMatch);
    }
    expect(matched).to.be.within(1000, 19_000);
  });

  it('answers for patterns on which a matcher that backtracks would not end', () => {
    const name = 'a'.repeat(255);
    const patterns = ['*a'.repeat(120), `${'*a'.repeat(120)}b`, '*'.repeat(1e6), '*a'.repeat(1e5)];
    expect(patterns.map((pattern) => wildcard(pattern)(name))).to.eql([true, false, true, false]);
  });
});
