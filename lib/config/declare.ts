import {
  type Argument,
  DefinitionError,
  configMessages,
  declareKeyless,
  definitionOf,
  hasFlagPrefix,
} from '../plugin.js';

/** Declares an option of `configFiles()` or `envFiles()`. */
export function declare(
  parser: object,
  flags: string[],
  help: 'config-help' | 'dump-help' | 'no-config-help' | 'env-help',
): Argument {
  const caller = help === 'env-help' ? 'envFiles' : 'configFiles';
  if (!flags.every(hasFlagPrefix))
    throw new DefinitionError(`${caller}(): '${flags.join(', ')}' is no flag: start it with --`);
  return declareKeyless(definitionOf(parser), flags, help, configMessages[help]);
}
