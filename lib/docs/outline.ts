// What a document says, before any markup. The man page and the Markdown are two renderings of it.
import {
  DefinitionError,
  type Model,
  isShown,
  leadOf,
  programName,
  sectionsOf,
  usageItems,
} from '../plugin.js';
import { shownLevels } from './commands.js';
import { configsOf, files, nameAt } from './files.js';
import { paragraphsOf, plain, tell, withNotes } from './text.js';

/** What both `toManPage` and `toMarkdown` take. */
export interface DocumentOptions {
  /** What the program's own exit codes mean. They are listed with 0 and 2, or in their place. */
  readonly exitCodes?: Readonly<Record<number, string>>;
}

/** One line of usage: the words that are typed as they stand, then the parts that should each stay whole. */
export interface Usage {
  readonly lead: string;
  readonly items: readonly string[];
}

export interface Entry {
  readonly term: string;
  readonly text: string;
  /** Whether the term is flags and placeholders, as opposed to a name. */
  readonly isOption?: boolean | undefined;
  /** The title of the chapter that says more. */
  readonly target?: string | undefined;
}

/** A title, prose, then a list. */
export interface Part {
  readonly title: string;
  readonly text: string;
  readonly entries: readonly Entry[];
}

/** The program, or one command. */
export interface Chapter {
  readonly title: string;
  readonly usage: readonly Usage[];
  readonly description: string;
  readonly parts: readonly Part[];
  readonly epilog: string;
}

export interface Outline {
  readonly program: Chapter;
  readonly commands: readonly Chapter[];
  /** The variables, the files and the exit codes of them all. */
  readonly appendices: readonly Part[];
}

export function outlineOf(root: Model, { exitCodes = {} }: DocumentOptions): Outline {
  const levels = shownLevels(root);
  const [program, ...commands] = levels.map(chapterOf) as [Chapter, ...Chapter[]];
  const sources = [environment(levels), files(levels)].filter(
    ({ text, entries }) => text || entries.length > 0,
  );
  return { program, commands, appendices: [...sources, exitStatus(root, exitCodes, sources.length > 0)] };
}

function chapterOf(model: Model): Chapter {
  const { usage, description = '', epilog = '' } = model.settings;
  const title = plain(programName(model));
  const parts = sectionsOf(model, true).map((section) => ({
    title: plain(section.title).replace(/\s?[:\uff1a]$/, ''),
    text: '',
    entries: section.rows.map(({ label, help, notes, arg, command }) => ({
      term: plain(label),
      text: withNotes(help, notes),
      isOption: arg?.declared.isOption,
      target: command && `${title} ${plain(command.name)}`,
    })),
  }));
  const generated = { lead: plain(leadOf(model).join(' ')), items: usageItems(model, true).map(plain) };
  return { title, usage: usage === undefined ? [generated] : customUsage(usage), description, parts, epilog };
}

function customUsage(text: string): Usage[] {
  return paragraphsOf(text)
    .flat()
    .map((line) => line.trim().split(/ +/))
    .map(([lead, ...items]) => ({ lead: lead!, items }));
}

function environment(levels: readonly Model[]): Part {
  const root = levels[0]!;
  const readers = new Map<string, string[]>();
  for (const level of levels) {
    for (const arg of level.args) {
      if (!arg.env || !arg.stored || !isShown(arg, true)) continue;
      if (!readers.get(arg.env)?.push(nameAt(level, arg))) readers.set(arg.env, [nameAt(level, arg)]);
    }
  }
  const texts = new Map(
    [...readers].map(([name, args]) => [name, tell(root, 'doc-variable', { names: args.join(', ') })]),
  );
  for (const { settings } of levels)
    if (settings.envArgs) texts.set(settings.envArgs, tell(root, 'doc-variable-args'));
  for (const [, { env }] of configsOf(levels)) if (env) texts.set(env, tell(root, 'doc-variable-config'));
  const entries = [...texts].map(([name, text]) => ({ term: plain(name), text }));
  return { title: tell(root, 'doc-environment'), text: '', entries };
}

function exitStatus(root: Model, own: Readonly<Record<number, string>>, hasSources: boolean): Part {
  const bad = Object.keys(own).find((code) => !/^\d+$/.test(code));
  if (bad !== undefined)
    throw new DefinitionError(`'${bad}' is no exit code: key exitCodes by whole numbers`);
  const texts = {
    0: tell(root, 'doc-exit-success'),
    2: tell(root, hasSources ? 'doc-exit-sources' : 'doc-exit-usage'),
    ...own,
  };
  const entries = Object.entries(texts).map(([term, text]) => ({ term, text }));
  return { title: tell(root, 'doc-exit-status'), text: '', entries };
}
