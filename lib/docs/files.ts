// The part of a document that says which files the program reads.
import {
  type Blanks,
  type CompiledArg,
  type ConfigFacts,
  type Model,
  argByKey,
  configMessages,
  hasResponseFiles,
  placeholderOf,
  programName,
  say,
  sayFrom,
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

export function nameAt(
  level: Model,
  arg: CompiledArg,
  name = arg.declared.isOption ? arg.name : placeholderOf(arg),
): string {
  return level.path ? tell(level, 'doc-of-command', { name, command: programName(level) }) : name;
}

function word({ settings }: Model, id: keyof typeof configMessages, blanks?: Blanks): string {
  return sayFrom(configMessages, settings.messages, id, blanks);
}

export function files(levels: readonly Model[]): Part {
  const root = levels[0]!;
  const sentences = new Set<string>();
  const entries: Entry[] = [];
  for (const [level, facts] of configsOf(levels)) {
    const { search, flag, beside, section, extendsKey } = facts;
    const discovery = facts.discoveryFor?.(level.settings.name);
    sentences.add(tell(root, 'doc-config-order'));
    if (flag) sentences.add(tell(root, 'doc-config-flag', { flag }));
    if (extendsKey) sentences.add(word(root, 'files-extends', { key: plain(extendsKey) }));
    if (typeof section === 'string') sentences.add(word(root, 'files-section', { section: plain(section) }));
    for (const [file, path] of typeof section === 'object' ? Object.entries(section) : [])
      sentences.add(word(root, 'files-section-of', { file: plain(file), section: plain(path) }));
    if (discovery) {
      const { like, user, project, endings, packageKey } = discovery;
      const blanks = { endings: plain(endings.join(say(level, 'comma'))), key: plain(packageKey) };
      sentences.add(word(root, 'files-no-config'));
      entries.push(
        { term: plain(user), text: word(level, like ? 'files-last-place' : 'files-user', blanks) },
        {
          term: plain(project.join(', ')),
          text: word(level, like ? 'files-first-found' : 'files-project', blanks),
        },
      );
    }
    search.forEach((file, place) =>
      entries.push({
        term: plain(file),
        text: tell(level, place > 0 || discovery ? 'doc-config-later' : 'doc-config-search'),
      }),
    );
    if (beside) {
      // The key may be a command's, though it is the program that reads the file.
      const holder = [level, ...levels].find((each) => argByKey(each, beside.key));
      const name = holder ? nameAt(holder, argByKey(holder, beside.key)!) : beside.key;
      entries.push({ term: plain(beside.file), text: tell(level, 'doc-config-beside', { name }) });
    }
  }
  for (const level of levels) {
    for (const file of level.definition.extensions.flatMap(({ envFiles = [] }) => envFiles))
      entries.push({ term: plain(file), text: word(level, 'files-env') });
  }
  const paragraphs = [
    hasResponseFiles(root) ? tell(root, 'doc-response-files') : '',
    [...sentences].join(' '),
  ];
  return { title: tell(root, 'doc-files'), text: paragraphs.filter(Boolean).join('\n\n'), entries };
}
