// Finding things in a compiled model by name.
import { unknownName } from './mistakes.js';
import type { Arg, Member, Model } from './model.js';

/** The argument that holds a key of the result. */
export function argByKey(model: Model, key: string): Arg | undefined {
  model.byKey ??= new Map(model.slots.filter((arg) => arg.stored).map((arg) => [arg.key, arg]));
  return model.byKey.get(key);
}

/** The levels from the program down to this one. */
export function levelsOf(model: Model): Model[] {
  return model.parent ? [...levelsOf(model.parent), model] : [model];
}

/** The option that has this flag, at this level or the nearest above. */
export function argByFlag(model: Model, flag: string): Arg | undefined {
  return model.flags.get(flag)?.arg ?? (model.parent && argByFlag(model.parent, flag));
}

/** What a rule means by a key or a flag. */
export function memberNamed(model: Model, name: string, caller: string): Member {
  if (argByKey(model, name)) return name;
  const arg = argByFlag(model, name);
  if (!arg || arg.informs) throw unknownName(name, caller);
  return arg;
}

/** The argument that stands for a rule's member in help and messages. */
export function argOfMember(model: Model, member: Member): Arg {
  return typeof member === 'string' ? argByKey(model, member)! : member;
}
