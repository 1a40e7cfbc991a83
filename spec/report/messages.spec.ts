import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { page } from '../../scripts/messages.js';

describe('the page of messages', () => {
  it('is what `npm run messages` writes', () => {
    expect(readFileSync(new URL('../../docs/messages.md', import.meta.url), 'utf8')).to.equal(page);
  });

  it('has each id once', () => {
    const ids = page.match(/^\| `[^`]+`/gm);
    expect(new Set(ids).size).to.equal(ids.length);
  });
});
