// Runs one line through the real package.
import type { Messages, Parser, Plugin } from 'argwright';
import type * as Testing from 'argwright/testing';
import { formatWithOptions, inspect } from 'node-inspect-extracted';
import { type Answer, LONGEST, type Question } from '../protocol.js';
import { type Load, Problem, parserOf } from './program.js';
import { tabOf } from './tab.js';

/** What the program would print for a line and the values that it would get, or what Tab offers. */
export async function answer(
  { code, line, language, columns, isTab }: Question,
  load: Load,
): Promise<Answer> {
  let logged = '';
  const log = (...values: unknown[]): void => {
    if (logged.length <= LONGEST) logged += `${formatWithOptions({ colors: true }, ...values)}\n`;
  };
  // Where there is no process, the package warns the programmer through the real console.
  console.warn = log;
  let name: string | undefined;
  try {
    const defined = await parserOf(code, load, { ...console, log, info: log, error: log });
    const parser = inLanguage(defined, language, load);
    name = parser.describe().name;
    if (isTab) return { tab: await tabOf(parser, line, load) };

    const env = { FORCE_COLOR: '1', COLUMNS: String(columns), LANG: `${language.replace('-', '_')}.UTF-8` };
    const { invoke } = load<typeof Testing>('argwright/testing');
    const { stdout, stderr, exitCode } = await invoke(parser, line, { env });
    const printed = stderr + logged + stdout;
    // `invoke` does not give the values, so they take a parse of their own, whose output is dropped.
    const values = await parser.parseAsync(line, { env }).then(
      (all) => inspect(all, { colors: true, depth: 6, breakLength: columns, compact: 3 }),
      () => undefined,
    );
    return { name, values, exitCode, printed };
  } catch (error) {
    return { name, printed: logged, problem: problemOf(error) };
  }
}

function inLanguage(parser: Parser, language: string, load: Load): Parser {
  if (language === 'en') return parser;
  const { localized } = load<{ localized(tables: Record<string, Messages>): Plugin }>('argwright/locales');
  const table = load<{ default: Messages }>(`argwright/locales/${language}`).default;
  return parser.use(localized({ [language]: table }));
}

function problemOf(error: unknown): string {
  if (error instanceof Problem) return error.message;
  if (error instanceof ReferenceError && /\bprocess\b/.test(error.message))
    return 'This program needs Node: the playground has no files and no process.';
  return error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${inspect(error)}`;
}
