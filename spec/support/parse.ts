import { expect } from 'chai';
import { DefinitionError, InfoError, ParseError, Parser, type Settings } from '../../lib/index.js';

/** A parser whose texts do not depend on the script's name or the terminal. */
export const prog = (settings: Settings = {}) =>
  new Parser({ name: 'prog', width: 80, color: false, ...settings });

function thrownBy(attempt: () => unknown) {
  try {
    attempt();
  } catch (error) {
    return error;
  }
  return expect.fail('nothing was thrown');
}

/** The `ParseError` that a line gives. */
export function errorOf(parser, argv, env = {}): ParseError {
  const error = thrownBy(() => parser.parseArgs(argv, { env }));
  if (!(error instanceof ParseError)) throw error;
  return error;
}

/** What `parseAsync` rejects with. */
export const failureOf = (parser, argv, env = {}) =>
  parser.parseAsync(argv, { env }).then(
    () => expect.fail('it resolved'),
    (error) => error,
  );

export const codesOf = (parser, argv, env = {}) => errorOf(parser, argv, env).issues.map(({ code }) => code);

/** The issue that a line gives, which must be its only one. */
export function issueOf(parser, argv, env = {}) {
  const { issues } = errorOf(parser, argv, env);
  expect(issues.map(({ message }) => message)).to.have.length(1);
  return issues[0];
}

/** The help, version or other text that a line asks for. */
export function textOf(parser, argv, env = {}): string {
  const error = thrownBy(() => parser.parseArgs(argv, { env }));
  if (!(error instanceof InfoError)) throw error;
  return error.message;
}

/** What `tryParse` gives for a good line. */
export function successOf(parser, argv, env = {}) {
  const result = parser.tryParse(argv, { env });
  if (!result.ok) throw result.error;
  return result;
}

/** The message of the `DefinitionError` that an attempt throws. */
export function mistakeOf(attempt: () => unknown): string {
  const error = thrownBy(attempt);
  if (!(error instanceof DefinitionError)) throw error;
  return error.message;
}

/** An `output` that records what is printed and the exit code. */
export function recorder() {
  const seen = { stdout: '', stderr: '', code: undefined as number | undefined };
  const output = {
    stdout: (text: string) => void (seen.stdout += text),
    stderr: (text: string) => void (seen.stderr += text),
    exit: (code: number) => void (seen.code = code),
  };
  return { seen, output };
}
