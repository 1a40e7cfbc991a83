import {
  type Argument,
  type Definition,
  DefinitionError,
  InfoError,
  type Model,
  type Plugin,
  argByKey,
  configMessages,
  declareKeyless,
  definitionOf,
  extend,
  hasFlagPrefix,
  isOn,
  levelsOf,
  sayFrom,
} from '../plugin.js';
import { isPackageFile } from './file-names.js';
import { discoveryOf } from './finding/discover.js';
import { FileStore } from './finding/store.js';
import { levelsFrom } from './levels.js';
import {
  type ConfigExtension,
  type ConfigOptions,
  checkOptions,
  extendsKeyOf,
  packageKeyOf,
} from './options.js';
import { dumpOutcome, noteLooks } from './writing/dump.js';

/** The ranks set aside for each extension, so that the files of a later `configFiles()` are stronger. */
const RANKS = 2 ** 22;

/** A plugin that takes values from JSON, TOML, YAML and INI files. They are weaker than the environment. */
export function configFiles(options: ConfigOptions = {}): Plugin {
  checkOptions(options);
  const { flag = '--config', env, search = [], beside, unknownKeys = 'error', dump = false } = options;
  const flags = flag === false ? [] : [flag].flat();

  return (parser) => {
    const definition = definitionOf(parser);
    const config = flags.length > 0 ? declare(definition, flags, 'config-help') : undefined;
    config?.action('append').metavar('FILE').complete('file');
    if (env !== undefined) config?.env(env);
    const dumper = dump
      ? declare(definition, [dump === true ? '--dump-config' : dump], 'dump-help')
      : undefined;
    dumper?.action('storeTrue');
    const skipper = options.discover ? declare(definition, ['--no-config'], 'no-config-help') : undefined;
    skipper?.action('storeTrue');

    const extension: ConfigExtension = {
      options,
      config: {
        search,
        flag: flags.find((name) => name.startsWith('--')) ?? flags[0],
        env,
        beside,
        unknownKeys,
        section: options.section,
        extendsKey: extendsKeyOf(options),
        discoveryFor: (name) => discoveryOf(options, name),
      },
      open(request, model) {
        const owner = levelsOf(model).find((level) => level.extensions.includes(extension))!;
        checkFit(options, owner, model);
        const firstRank = model.extensions.indexOf(extension) * RANKS;
        return new FileStore(
          { request, options, owner, reached: model },
          { config: config?.['~declared'], skipper: skipper?.['~declared'] },
          firstRank,
        );
      },
      review(outcome, { stores }) {
        const store = stores?.get(extension) as FileStore | undefined;
        if (store) noteLooks(outcome, store);
        const use = dumper && outcome.occurrences.findLast(({ arg }) => arg.declared === dumper['~declared']);
        if (use && isOn(use)) throw new InfoError(dumpOutcome(outcome).trimEnd());
      },
    };
    extend(parser, extension);
    return parser;
  };
}

function declare(
  definition: Definition,
  flags: string[],
  help: 'config-help' | 'dump-help' | 'no-config-help',
): Argument {
  if (!flags.every(hasFlagPrefix))
    throw new DefinitionError(`configFiles(): '${flags.join(', ')}' is no flag: start it with --`);
  return declareKeyless(definition, flags, sayFrom(configMessages, definition.settings.messages, help));
}

/** The mistakes that show only once the parser is complete. */
function checkFit(options: ConfigOptions, owner: Model, reached: Model): void {
  const { beside, search = [], discover } = options;
  if (discover === true && owner.settings.name === undefined)
    throw new DefinitionError(
      "configFiles(): discover needs a name: write discover: 'app', or give the parser one",
    );
  const extendsKey = extendsKeyOf(options);
  if (extendsKey !== undefined && argByKey(owner, extendsKey))
    throw new DefinitionError(
      `configFiles(): an argument has the key '${extendsKey}': give extends another key`,
    );
  if (beside && !argByKey(reached, beside.key) && !mayDeclare(owner, beside.key))
    throw new DefinitionError(
      `configFiles(): no argument has the key '${beside.key}': give beside the key of a path`,
    );
  if (search.some(isPackageFile) && packageKeyOf(options, owner.settings.name) === undefined)
    throw new DefinitionError(
      'configFiles() searches package.json: set packageKey, or give the parser a name',
    );
}

/** Whether this level or a command below it has the key. One that is still to be loaded may. */
function mayDeclare(top: Model, key: string): boolean {
  for (const level of levelsFrom(top)) if (!level || argByKey(level, key)) return true;
  return false;
}
