// Finds the mistakes that otherwise show only when a user reaches a command.
import {
  type AnyParser,
  DefinitionError,
  type Model,
  type ValueType,
  builtinTypes,
  childOf,
  commandsOf,
  definitionOf,
  levelsOf,
  loadCommand,
  modelOf,
  problemsIn,
  programName,
  reasonOf,
  rootName,
  split,
} from '../plugin.js';

/** A build function may add itself as a command, which has no end. */
const DEEPEST = 8;

/** Loads and builds every command, and reads the words of every example. Throws one `DefinitionError` that lists all mistakes. */
export async function verify(parser: AnyParser): Promise<void> {
  const mistakes = new Set<string>();
  const attempt = async <T>(where: string, work: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      mistakes.add(`${where}: ${reasonOf(error, undefined)}`);
      return undefined;
    }
  };

  const definition = definitionOf(parser);
  const root = await attempt(definition.settings.name ?? 'the program', () => modelOf(definition));
  const levels = root ? [root] : [];
  for (const level of levels) {
    for (const command of levelsOf(level).length > DEEPEST ? [] : commandsOf(level)) {
      const child = await attempt(`${programName(level)} ${command.name}`.trimEnd(), async () => {
        await loadCommand(command);
        return childOf(level, command);
      });
      if (child) levels.push(child);
    }
  }
  for (const { line } of levels.flatMap((level) => level.definition.examples)) {
    const where = `the example '${line}'`;
    for (const problem of (await attempt(where, () => problemsOf(root!, line))) ?? [])
      mistakes.add(`${where}: ${problem}`);
  }
  if (mistakes.size > 0)
    throw new DefinitionError(['the definition has mistakes:', ...mistakes].join('\n  '));
}

function problemsOf(root: Model, line: string): string[] {
  const isPure = (type: ValueType<unknown>): boolean => Object.values<unknown>(builtinTypes).includes(type);
  const commands = shellCommands(line.replace(/\$\([^()]*\)|`[^`]*`/g, '$$_'));
  if (!commands) return ['a quote is never closed'];
  const name = rootName(root);
  // In `sudo -u prog prog`, only one of the places where the name stands is the program.
  const calls = commands.map((words) =>
    words.flatMap((word, at) =>
      word === name || word.endsWith(`/${name}`) ? [problemsIn(root, words.slice(at + 1), isPure)] : [],
    ),
  );
  const readings = calls.filter((each) => each.length > 0);
  if (readings.length > 0)
    return readings.flatMap((each) => (each[0]!.length > 0 && each.at(-1)!.length > 0 ? each[0]! : []));
  // Without a `name` setting, the program is called something else here than where it is installed.
  if (root.settings.name === undefined) return problemsIn(root, commands[0]?.slice(1) ?? [], isPure);
  return [`it does not start with '${name}'`];
}

/** The words of each command in a line of shell, without redirections. `undefined` if a quote is open. */
function shellCommands(line: string): string[][] | undefined {
  const { words, starts, open } = split(line, { comments: true });
  const commands: string[][] = [[]];
  for (let place = 0; place < words.length; place++) {
    const typed = line.slice(starts[place], starts[place + 1]);
    if (/^(?:\|\|?|&&?|;)(?:\s|$)/.test(typed)) commands.push([]);
    else if (/^[\d&]?[<>]+(?:\s|$)/.test(typed)) place++;
    else if (!/^[\d&]?[<>](?![\w-]+>)/.test(typed))
      commands.at(-1)!.push(/;\s*$/.test(typed) ? words[place]!.slice(0, -1) : words[place]!);
    if (/[^;\s];\s*$|\n\s*$/.test(typed) && !/\\\n\s*$/.test(typed)) commands.push([]);
  }
  return open ? undefined : commands;
}
