import {
  DefinitionError,
  ExitError,
  type Extension,
  type Occurrence,
  type Plugin,
  Rank,
  clip,
  defaultLevels,
  escapeControls,
  extend,
  givenValue,
  ownProcess,
  readVariables,
  reasonOf,
} from '../plugin.js';
import { LayerStore, contextOf, waitFor } from './layer-store.js';
import { type ConfigOptions, EXPECTED, checkEach } from './options.js';
import { treeOfData } from './reading/formats/own.js';
import { type FileContext, Layer } from './reading/layer.js';
import { fileFault, isFileFault } from './reading/tree.js';

type Loaded = { readonly config: unknown; readonly file?: string | undefined } | null | undefined;

/** What `configFrom()` calls. It gives the settings and the file that they are from, or nothing where there are none. */
export type ConfigLoader = (parse: {
  /** The path of the command that the words select, or else of the default one. */
  readonly command: string | undefined;
  /** The environment of this parse. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** A key's converted value, if the words or the environment give a valid one. */
  readonly given: (key: string) => unknown;
}) => Loaded | PromiseLike<Loaded>;

/**
 * A plugin that takes settings from a loader of your own, such as cosmiconfig, c12 or a keyring. They are weaker than the
 * environment. `load` runs once for a parse, and never for help or Tab. A promise needs `run` or `parseAsync`.
 *
 * @example
 * parser.use(configFrom(async () => {
 *   const found = await cosmiconfig('tool').search();
 *   return found && { config: found.config, file: found.filepath };
 * }));
 */
export function configFrom(load: ConfigLoader, options: Pick<ConfigOptions, 'unknownKeys'> = {}): Plugin {
  if (typeof load !== 'function')
    throw new DefinitionError('configFrom() takes a function, as in configFrom(() => ({ config }))');
  checkEach('configFrom', options, { unknownKeys: EXPECTED.unknownKeys });
  const { unknownKeys = 'error' } = options;
  return (parser) => {
    const extension: Extension = {
      config: { search: [], unknownKeys },
      open: (request, model) => new LoaderStore(contextOf(extension, options, request, model), load),
    };
    extend(parser, extension);
    return parser;
  };
}

class LoaderStore extends LayerStore {
  private loaded: Layer[] | undefined;
  private pending: Promise<void> | undefined;

  constructor(
    reading: FileContext,
    private readonly load: ConfigLoader,
  ) {
    super(reading);
  }

  protected layers(): Layer[] {
    if (!this.loaded && !this.reading.request.isTab) this.start();
    waitFor(this.pending);
    return this.loaded ?? [];
  }

  private start(): void {
    const { request, reached } = this.reading;
    const level = defaultLevels(reached, request.verb === 'run').at(-1) ?? reached;
    const typed = this.occurrences.filter(({ origin }) => origin.rank > Rank.env);
    const stronger: Occurrence[] = [...readVariables(level, request), ...typed];
    this.loaded = [];
    let result: ReturnType<ConfigLoader>;
    try {
      result = this.load.call(undefined, {
        command: level.parent && level.path,
        env: request.env ?? ownProcess()?.env ?? {},
        given: (key) => givenValue(level, stronger, key),
      });
    } catch (thrown) {
      return this.refuse(thrown);
    }
    if (!(Object(result) as Partial<PromiseLike<Loaded>>).then) return this.take(result as Loaded);
    this.pending = Promise.resolve(result)
      .then(
        (loaded) => this.take(loaded),
        (thrown) => this.refuse(thrown),
      )
      .finally(() => (this.pending = undefined));
  }

  private take(loaded: Loaded): void {
    if (!loaded) return;
    const { config, file } = loaded;
    if (!('config' in Object(loaded)) || typeof (file ?? '') !== 'string')
      throw new DefinitionError('configFrom(): the loader has to return { config, file }, or nothing');
    const layer = new Layer(this.reading, file ?? undefined);
    try {
      layer.tree = treeOfData(config ?? {}, true);
      this.loaded = [layer];
    } catch (thrown) {
      this.refuse(thrown, layer);
    }
  }

  private refuse(thrown: unknown, layer = new Layer(this.reading, undefined)): void {
    if (thrown instanceof DefinitionError || thrown instanceof ExitError) throw thrown;
    // After an empty line, loaders show the lines around the mistake, and those may hold secrets.
    const [head] = reasonOf(thrown, undefined)
      .trim()
      .split(/\n\s*\n/, 1) as [string];
    const reason = escapeControls(clip(head, 400).replace(/\s*\n\s*/g, ' '));
    const fault = isFileFault(thrown) ? thrown : fileFault('config-format-failed', -1, { reason });
    this.reading.request.faults.push(layer.faultOf(fault));
  }
}
