import {
  DefinitionError,
  type Plugin,
  type Request,
  type Variable,
  configMessages,
  extend,
  isWindows,
  readText,
} from '../plugin.js';
import { expandPath } from './finding/paths.js';
import { areNames } from './options.js';
import { assignmentsIn, valueOf } from './reading/formats/dotenv.js';
import { lineFinder } from './reading/tree.js';

/** For each name, how to get its variable. A faulty line counts only if the program reads that variable. */
type Variables = Map<string, (name: string) => Variable | undefined>;

/**
 * A plugin that takes variables from those of these `.env` files that exist. Real variables beat them, and a later file
 * beats an earlier. `process.env` is not changed.
 */
export function envFiles(files: readonly string[] = ['.env']): Plugin {
  if (!areNames(files))
    throw new DefinitionError("envFiles() takes a list of paths, as in envFiles(['.env'])");
  const paths = [...files];
  return (parser) => {
    const known = new WeakMap<Request, Variables>();
    extend(parser, {
      envFiles: paths,
      variable(name, request) {
        if (!known.has(request)) known.set(request, variablesIn(paths, request));
        return known.get(request)!.get(keyOf(name))?.(name);
      },
    });
    return parser;
  };
}

function keyOf(name: string): string {
  return isWindows() ? name.toUpperCase() : name;
}

function variablesIn(paths: readonly string[], { env, isTab, faults }: Request): Variables {
  const variables: Variables = new Map();
  for (const file of paths.flatMap((path) => expandPath(path, env) ?? [])) {
    const read = readText(file, isTab);
    if (!read.ok) {
      const { code, problem, reason, line } = read;
      const origin = { rank: 0, source: { kind: 'env', file, ...(line && { line }) } } as const;
      // Python's virtual environments are often folders named `.env`.
      if (reason !== 'absent' && problem.id !== 'file-is-folder')
        faults.push({ ...problem, table: configMessages, code, origin });
      continue;
    }
    const lineAt = lineFinder(read.text);
    for (const assignment of assignmentsIn(read.text)) {
      const key = keyOf(assignment.name);
      variables.set(key, (name) => {
        const source = { kind: 'env', name, file, line: lineAt(assignment.offset)! } as const;
        const id = assignment.problem;
        if (id) {
          faults.push({
            code: 'bad-file',
            id,
            table: configMessages,
            blanks: { name },
            origin: { rank: 0, source },
          });
          variables.delete(key);
        }
        const text = id ? '' : valueOf(assignment);
        return text === '' ? undefined : { text, source };
      });
    }
  }
  return variables;
}
