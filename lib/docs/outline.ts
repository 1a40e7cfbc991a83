// What a document says, before any markup. The man page and the Markdown are two renderings of it.
import {
  DefinitionError,
  type Model,
  examplesOf,
  isShown,
  meaningOf,
  programName,
  say,
  sectionsOf,
  usageForms,
  variablesOf,
} from '../plugin.js';
import { shownLevels, withNameless } from './commands.js';
import { configsOf, files, nameAt } from './files.js';
import { paragraphsOf, plain, tell, withNotes } from './text.js';

/** What both `toManPage` and `toMarkdown` take. */
export interface DocumentOptions {
  /** What the program's own exit codes mean. They are listed with 0 and `usageExitCode`, or in their place. */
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
  /** Command lines, which are never wrapped. */
  readonly examples?: readonly { readonly lines: readonly string[]; readonly text: string }[];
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
  const readers = levels.flatMap(withNameless);
  const sources = [environment(readers), files(readers)].filter(
    ({ text, entries }) => text || entries.length > 0,
  );
  return { program, commands, appendices: [...sources, exitStatus(root, exitCodes, sources.length > 0)] };
}

function chapterOf(model: Model): Chapter {
  const { usage, description = '', epilog = '' } = model.settings;
  const title = plain(programName(model));
  const inherited = new Set(model.parent?.active);
  const parts = sectionsOf(model, true).map(({ title: heading, rows }): Part => {
    // A parent's options are explained in its own chapter, and only named here.
    if (rows.every(({ arg }) => arg && inherited.has(arg)))
      return {
        title: withoutColon(heading),
        text: rows.map(({ arg }) => arg!.name).join(say(model, 'comma')),
        entries: [],
      };
    const entries = rows.map(({ label, help, notes, arg, command }) => ({
      term: plain(label),
      text: withNotes(model, help, notes),
      isOption: arg?.declared.isOption,
      target: command && `${title} ${plain(command.name)}`,
    }));
    return { title: withoutColon(heading), text: '', entries };
  });
  const examples = examplesOf(model).map(({ line, text = '' }) => ({
    lines: line.trim().split(/\r?\n/).map(plain),
    text,
  }));
  if (examples.length > 0)
    parts.push({ title: withoutColon(say(model, 'examples')), text: '', entries: [], examples });
  const generated = usageForms(model, true).map(({ lead, items }) => ({
    lead: plain(lead.join(' ')),
    items: items.map(plain),
  }));
  return { title, usage: usage === undefined ? generated : customUsage(usage), description, parts, epilog };
}

function withoutColon(title: string): string {
  return plain(title).replace(/\s?[:\uff1a]$/, '');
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
      for (const { name } of arg.stored && isShown(arg, true) ? variablesOf(arg) : []) {
        // `NO_COLOR` stands for `--no-color`.
        const isNegation = meaningOf(arg, name) === 'negation';
        const flag = isNegation
          ? level.flags.all.find((each) => each.arg === arg && each.negated)
          : undefined;
        const reader = nameAt(level, arg, flag?.name);
        if (!readers.get(name)?.push(reader)) readers.set(name, [reader]);
      }
    }
  }
  const texts = new Map(
    [...readers].map(([name, args]) => [
      name,
      tell(root, 'doc-variable', { names: [...new Set(args)].join(say(root, 'comma')) }),
    ]),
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
    [root.settings.usageExitCode ?? 2]: tell(root, hasSources ? 'doc-exit-sources' : 'doc-exit-usage'),
    ...own,
  };
  const entries = Object.entries(texts).map(([term, text]) => ({ term, text }));
  return { title: tell(root, 'doc-exit-status'), text: '', entries };
}
