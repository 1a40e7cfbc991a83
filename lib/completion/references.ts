// Under `responseFiles()`, `@` starts the name of a file, and `@@` a word that starts with `@`.
import { isReference } from '../plugin.js';
import type { Finding, Source } from './source.js';

const FILES: Finding = { lead: '@', items: [], paths: 'file' };

/** The sources for a word as it is typed. `sourcesFor` gives those for a word as the scanner gets it. */
export function withReferences(word: string, sourcesFor: (word: string) => Source[]): Source[] {
  if (isReference(word)) return [FILES];
  if (word.startsWith('@@'))
    return sourcesFor(word.slice(1)).map((source) =>
      mapped(source, (finding) => ({ ...finding, lead: `@${finding.lead}` })),
    );
  const sources = sourcesFor(word).map((source) => mapped(source, escaped));
  return word === '@' ? [FILES, ...sources] : sources;
}

function escaped(finding: Finding): Finding {
  if (finding.lead !== '') return finding;
  const items = finding.items.map((item) =>
    /^@./.test(item.value) ? { ...item, value: `@${item.value}` } : item,
  );
  return { ...finding, items };
}

function mapped(source: Source, change: (finding: Finding) => Finding): Source {
  if (!('call' in source)) return change(source);
  return { call: () => source.call(), read: (candidates) => change(source.read(candidates)) };
}
