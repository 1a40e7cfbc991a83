// What a value that is about to be saved would load as, by the stages of a real parse.
import {
  type CompiledArg,
  type Loaded,
  type Model,
  type Origin,
  type Spelling,
  isSameFor,
  loadText,
} from '../../plugin.js';
import { type Node, isFileFault, scalar } from '../reading/tree.js';
import { textOf } from '../reading/values.js';
import { type Literal, isList } from './literal.js';

export function readBack(level: Model, spelling: Spelling, literal: Literal, origin: Origin): Loaded {
  const { arg, names } = spelling;
  try {
    const text = textOf({ spelling, value: nodeOf(literal), name: arg.key, offset: -1, level });
    return loadText(level, { arg, text, origin, names });
  } catch (thrown) {
    if (!isFileFault(thrown)) throw thrown;
    return { problem: thrown.message };
  }
}

function nodeOf(literal: Literal): Node {
  if (isList(literal)) return { kind: 'list', items: literal.map(nodeOf), start: -1, end: -1 };
  const { word, isQuoted } = literal;
  return scalar(
    isQuoted ? 'string' : word === 'true' || word === 'false' ? 'boolean' : 'number',
    word,
    -1,
    -1,
  );
}

/** Whether a value was given in another form than it loads in: as a word, as `90s` is, or as a list's one item. */
export function standsFor(arg: CompiledArg, given: unknown, loaded: unknown): boolean {
  if (isSameFor(arg, given, loaded)) return true;
  if (Array.isArray(given)) {
    // A pattern is a word for any number of files.
    if (arg.declared.type?.['~expand'] && given.every((item) => typeof item === 'string')) return true;
    const isAsLong = Array.isArray(loaded) && loaded.length === given.length;
    return isAsLong && given.every((item, place) => standsFor(arg, item, loaded[place]));
  }
  // A path is a word for the one that `~/` or `relativeTo` makes of it.
  const isPath = (arg.extras.tuple ?? [arg.declared.type]).some((type) => type?.isPath);
  if (typeof given === 'string') return typeof loaded !== 'string' || isPath;
  if (Array.isArray(loaded)) return loaded.length === 1 && standsFor(arg, given, loaded[0]);
  return loaded === (given instanceof Date ? given.toJSON() : String(given));
}
