import { DefinitionError, InfoError, type Model, type Plugin, argByKey, extend, isOn } from '../plugin.js';
import { declare } from './declare.js';
import { isPackageFile } from './file-names.js';
import { discoveryOf } from './finding/discover.js';
import { FileStore } from './finding/store.js';
import { contextOf } from './layer-store.js';
import { levelsFrom } from './levels.js';
import {
  type ConfigExtension,
  type ConfigOptions,
  checkOptions,
  discoveredName,
  extendsKeyOf,
  packageKeyOf,
} from './options.js';
import { dumpOutcome, noteLooks } from './writing/dump.js';

/** A plugin that takes values from JSON, TOML, YAML and INI files. They are weaker than the environment. */
export function configFiles(options: ConfigOptions = {}): Plugin {
  checkOptions(options);
  const { flag = '--config', env, search = [], beside, unknownKeys = 'error', dump = false } = options;
  const flags = flag === false ? [] : [flag].flat();

  return (parser) => {
    const config = flags.length > 0 ? declare(parser, flags, 'config-help') : undefined;
    config?.action('append').metavar('FILE').complete('file');
    if (env !== undefined) config?.env(env);
    const dumper = dump ? declare(parser, [dump === true ? '--dump-config' : dump], 'dump-help') : undefined;
    dumper?.action('storeTrue');
    const skipper = options.discover ? declare(parser, ['--no-config'], 'no-config-help') : undefined;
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
        const reading = contextOf(extension, options, request, model);
        checkFit(options, reading.owner, model);
        return new FileStore(reading, { config: config?.['~declared'], skipper: skipper?.['~declared'] });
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

/** The mistakes that show only once the parser is complete. */
function checkFit(options: ConfigOptions, owner: Model, reached: Model): void {
  const { beside, search = [], discover } = options;
  if (discover && discoveredName(options, owner.settings.name) === undefined)
    throw new DefinitionError(
      `configFiles(): discover needs a name: write ${discover === true ? 'discover' : 'name'}: 'app', or give the parser one`,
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
