import {
  type DeclaredArg,
  DefinitionError,
  type Plugin,
  type Request,
  configMessages,
  extend,
  isWindows,
  readBare,
  split,
  variable,
} from '../plugin.js';
import { declare } from './declare.js';
import { expandNamed, expandPath } from './finding/paths.js';
import { EXPECTED, areNames, checkEach } from './options.js';
import { Variables } from './reading/variables.js';

/** What `envFiles()` takes after the files. */
export interface EnvOptions {
  /** A flag, or a list of flags, that names one more file, which must exist. Node takes `--env-file` for its own, so prefer `'--dotenv'`. */
  readonly flag?: string | readonly string[] | false;
  /** Fills in `$NAME`, `${NAME}` and `${NAME:-fallback}`, outside single quotes. Default: `false`. */
  readonly expand?: boolean;
}

/**
 * A plugin that takes variables from those of these `.env` files that exist. Real variables beat them, and a later file
 * beats an earlier. `process.env` is not changed.
 */
export function envFiles(files: readonly string[] = ['.env'], options: EnvOptions = {}): Plugin {
  if (!areNames(files))
    throw new DefinitionError("envFiles() takes a list of paths, as in envFiles(['.env'])");
  checkEach('envFiles', options, { flag: EXPECTED.flag, expand: EXPECTED.modules });
  const paths = [...files];
  const flags = [options.flag || []].flat();
  return (parser) => {
    const namer = flags.length > 0 ? declare(parser, flags, 'env-help') : undefined;
    namer?.action('append').metavar('FILE').complete('file');
    const known = new WeakMap<Request, Variables>();
    const variablesFor = (request: Request): Variables => {
      if (known.has(request)) return known.get(request)!;
      const variables = new Variables(request, options.expand === true);
      for (const file of paths.flatMap((path) => expandPath(path, request.env) ?? []))
        variables.read(file, false);
      for (const file of namer ? namedPaths(namer['~declared'], request) : []) variables.read(file, true);
      known.set(request, variables);
      return variables;
    };
    extend(parser, {
      envFiles: paths,
      variable: (name, request) => variablesFor(request).get(name),
      ...(namer && {
        // A named file must exist even where no variable is asked for.
        open: (request) => ({
          follow: () => void variablesFor(request),
          command: () => undefined,
          values: () => [],
        }),
      }),
    });
    return parser;
  };
}

/** The paths after the flag. Variables are needed before any source is shown the words, so these are scanned once more. */
function namedPaths(declared: DeclaredArg, { root, line, env, faults }: Request): string[] {
  const usesIn = (words: readonly string[]): NonNullable<ReturnType<typeof readBare>>['occurrences'] =>
    readBare(root, words)?.occurrences.filter(({ arg }) => arg.declared === declared) ?? [];
  const { envArgs } = root.settings;
  const extra = envArgs && variable(envArgs, env);
  const typed = usesIn(line.words);
  const uses =
    typed.length > 0 || !extra ? typed : usesIn(split(extra, { keepsBackslashes: isWindows() }).words);
  return uses.flatMap(({ arg, words }) => {
    if (words[0] !== '') return words.map((path) => expandNamed(path, env));
    faults.push({
      code: 'bad-file',
      id: 'config-empty-path',
      table: configMessages,
      blanks: { name: arg.name },
    });
    return [];
  });
}
