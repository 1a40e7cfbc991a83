import { type AnyParser, type Argv, type ParseOptions, definitionOf, run } from '../plugin.js';

/** What `invoke` resolves to. */
export interface Invocation {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Runs a parser as `run` does, and gives what it and its context's `stdout` and `stderr` wrote. It reads and changes
 * nothing of the process, so tests can run at once. The environment is empty unless it is given.
 */
export async function invoke(
  parser: AnyParser,
  argv: Argv = [],
  { env = {} }: ParseOptions = {},
): Promise<Invocation> {
  const written = { stdout: '', stderr: '' };
  const capture = {
    stdout: (text: string) => void (written.stdout += text),
    stderr: (text: string) => void (written.stderr += text),
  };
  const exitCode = await run(definitionOf(parser), argv, { env }, capture);
  return { exitCode, ...written };
}
