// Changes to a `.env` file. Its names are variables, not a parser's keys, and it is edited by the grammar that
// `envFiles` reads.
import { type Model, argByKey, echo, groupBy, variablesOf, withNewlines } from '../../plugin.js';
import { baseName, isEnvFile } from '../file-names.js';
import { levelsFrom } from '../levels.js';
import { type Assignment, assignmentsIn, valueOf } from '../reading/formats/dotenv.js';
import { fileFault, lineEnd } from '../reading/tree.js';
import { type Change, type Changes, mistake, plainChanges } from './changes.js';
import type { Edit } from './edit.js';
import { isList } from './literal.js';
import { DOTENV, checkOwner } from './owners.js';
import { type Splice, appended, applySplices } from './splice.js';

/** A parser without `envFiles` can read a `.env` file only as a config file, with its own keys. */
export function holdsVariables(file: string, model: Model | undefined): boolean {
  const named = model?.extensions.flatMap(({ envFiles }) => (envFiles ? [envFiles] : []));
  if (named?.flat().some((each) => baseName(each) === baseName(file))) return true;
  return named?.length !== 0 && isEnvFile(file) && !/\.(?:jsonc?|toml|ya?ml)$/i.test(file);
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

/** `original` has its line ends as they were saved. Throws a `FileFault`. */
export function editedVariables(original: string, changes: readonly Change[], isAscii: boolean): Edit {
  const text = withNewlines(original);
  const assignments = assignmentsIn(text);
  const byName = groupBy(assignments, ({ name }) => name);
  const wanted = new Map<string, Change['literal']>();
  const [splices, lines]: [Splice[], string[]] = [[], []];
  let dropsSecret = false;
  for (const { path, literal, isSecret } of changes) {
    const name = path.join('.');
    const own = byName.get(name) ?? [];
    if (literal && isList(literal)) throw fileFault('save-env-list', -1, { key: echo(name) });
    if (literal ? holds(own.at(-1), literal.word) : own.length === 0) continue;
    wanted.set(name, literal);
    dropsSecret ||= isSecret === true && own.length > 0;
    const value = literal && (literal.isQuoted ? DOTENV.spell(literal.word, name)! : literal.word);
    if (value !== undefined && own.length === 0) lines.push(`${name}=${value}`);
    own.forEach((each, place) => splices.push(replaced(text, each, place === 0 ? value : undefined)));
  }
  if (wanted.size === 0) return { text: original, dropsSecret };
  // Readers differ on where an open quote ends, and a new value could close it.
  const broken = assignments.find(
    ({ name, problem }) => problem === 'env-unclosed' || (problem && wanted.has(name)),
  );
  if (broken) throw fileFault(broken.problem!, broken.offset, { name: echo(broken.name) });

  const changed = applySplices(original, splices);
  const edited =
    lines.length > 0 ? applySplices(changed, [appended(withNewlines(changed), lines.join('\n'))]) : changed;
  checkOwner(DOTENV, [text, withNewlines(edited)], wanted, isAscii);
  return { text: edited, dropsSecret };
}

/** Outside single quotes, a shell and `expand` would fill in what follows a `$`. */
function holds(last: Assignment | undefined, word: string): boolean {
  return (
    last !== undefined &&
    !last.problem &&
    valueOf(last) === word &&
    (last.written[0] === "'" || !word.includes('$'))
  );
}

/** Gives an assignment a new value, or takes it out. Its comment stays. */
function replaced(text: string, { offset, start, written }: Assignment, value: string | undefined): Splice {
  const end = start + (/^["'`]/.test(written) ? written : written.split('#', 1)[0]!.trimEnd()).length;
  const rest = text.slice(end, lineEnd(text, end));
  if (value !== undefined) {
    // Only dotenv reads `NAME: value`, and to a shell a `#` right after a value is a part of it.
    const head = text.slice(offset, start).replace(/\s*:\s*$/, '=');
    return { start: offset, end, text: rest[0] === '#' ? `${head.trimEnd()}${value} ` : head + value };
  }
  // What touches the value may be the rest of a password.
  const isComment = rest.includes('#') && /\s/.test(text[end + rest.indexOf('#') - 1]!);
  return {
    start: offset,
    end: isComment ? end + rest.indexOf('#') : Math.min(end + rest.length + 1, text.length),
    text: '',
  };
}
