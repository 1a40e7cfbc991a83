// The part of a document that says which files the program reads.
import {
  type CompiledArg,
  type ConfigFacts,
  type Model,
  argByKey,
  hasResponseFiles,
  placeholderOf,
  programName,
} from '../plugin.js';
import type { Entry, Part } from './outline.js';
import { plain, tell } from './text.js';

/** The facts of each `configFiles`, with the level that uses it. */
export function configsOf(levels: readonly Model[]): [Model, ConfigFacts][] {
  return levels.flatMap((level) =>
    level.definition.extensions.flatMap(({ config }): [Model, ConfigFacts][] =>
      config ? [[level, config]] : [],
    ),
  );
}

export function nameAt(level: Model, arg: CompiledArg): string {
  const name = arg.declared.isOption ? arg.name : placeholderOf(arg);
  return level.parent ? tell(level, 'doc-of-command', { name, command: programName(level) }) : name;
}

export function files(levels: readonly Model[]): Part {
  const root = levels[0]!;
  const sentences = new Set<string>();
  const entries: Entry[] = [];
  for (const [level, { search, flag, beside }] of configsOf(levels)) {
    sentences.add(tell(root, 'doc-config-order'));
    if (flag) sentences.add(tell(root, 'doc-config-flag', { flag }));
    search.forEach((file, place) =>
      entries.push({
        term: plain(file),
        text: tell(level, place > 0 ? 'doc-config-later' : 'doc-config-search'),
      }),
    );
    if (beside) {
      // The key may be a command's, though it is the program that reads the file.
      const holder = [level, ...levels].find((each) => argByKey(each, beside.key));
      const name = holder ? nameAt(holder, argByKey(holder, beside.key)!) : beside.key;
      entries.push({ term: plain(beside.file), text: tell(level, 'doc-config-beside', { name }) });
    }
  }
  const paragraphs = [
    hasResponseFiles(root) ? tell(root, 'doc-response-files') : '',
    [...sentences].join(' '),
  ];
  return { title: tell(root, 'doc-files'), text: paragraphs.filter(Boolean).join('\n\n'), entries };
}
