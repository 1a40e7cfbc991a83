import { expect } from 'chai';
import { splitWords } from '../../lib/argv/index.js';
import { execute } from '../support/project.js';
import { seeded } from '../support/random.js';
import { needsCommand } from '../support/tools.js';

describe('splitWords', () => {
  it('agrees with bash on words and on open quotes', function () {
    needsCommand(this, 'bash');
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
