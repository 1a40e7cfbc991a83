// Changes to a `.env` file that the program reads through `envFiles`. Its names are variables, not the parser's keys.
import { type Model, argByKey, variablesOf } from '../../plugin.js';
import { isEnvFile } from '../file-names.js';
import { levelsFrom } from '../levels.js';
import { type Change, type Changes, mistake, plainChanges } from './changes.js';

export function holdsVariables(file: string, { extensions }: Model): boolean {
  return isEnvFile(file) && extensions.some(({ envFiles }) => envFiles);
}

/** Other tools read the file too, so any name is taken but an argument's key, which nothing would read. */
export function variableChanges(changes: Changes, model: Model): Change[] {
  const levels = [...levelsFrom(model)];
  const hasUnseen = levels.includes(undefined);
  const secrets = levels.flatMap((level) => level?.args.filter(({ extras }) => extras.secret) ?? []);
  const secretNames = new Set(secrets.flatMap(variablesOf).map(({ name }) => name));
  return plainChanges(changes).map((change) => {
    const name = change.path.join('.');
    const arg = argByKey(model, name);
    const names = arg ? variablesOf(arg).map((each) => each.name) : [name];
    if (!names.includes(name)) {
      const remedy = names[0] === undefined ? 'give the argument one with env()' : `write ${names[0]}`;
      throw mistake(change.path, `is a key, but this file holds variables: ${remedy}`);
    }
    return { ...change, isSecret: hasUnseen || secretNames.has(name) };
  });
}
