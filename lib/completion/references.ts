// Under `responseFiles()`, `@` starts the name of a file, and `@@` a word that starts with `@`.
import { isReference } from '../plugin.js';
import type { Offer, Source } from './source.js';

const FILES: Offer = { lead: '@', items: [], paths: 'file' };

/** The sources for a word as it is typed. `sourcesFor` gives those for a word as the scanner gets it. */
export function withReferences(word: string, sourcesFor: (word: string) => Source[]): Source[] {
  if (isReference(word)) return [FILES];
  if (word.startsWith('@@')) return sourcesFor(word.slice(1)).map((source) => mapped(source, behindEscape));
  const sources = sourcesFor(word).map((source) => mapped(source, escaped));
  return word === '@' ? [FILES, ...sources] : sources;
}

function behindEscape(offer: Offer): Offer {
  // After one `@`, a candidate without its own would name a response file.
  const items = offer.items.filter(({ value }) => (offer.lead + value).startsWith('@'));
  return { ...offer, lead: `@${offer.lead}`, items };
}

function escaped(offer: Offer): Offer {
  if (offer.lead !== '') return offer;
  const items = offer.items.map((item) =>
    /^@./.test(item.value) ? { ...item, value: `@${item.value}` } : item,
  );
  return { ...offer, items };
}

function mapped(source: Source, change: (offer: Offer) => Offer): Source {
  if (!('call' in source)) return change(source);
  return { call: () => source.call(), read: (candidates) => change(source.read(candidates)) };
}
