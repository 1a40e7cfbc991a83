// A command may declare a parent's option again. The two are then one option, with what the command says of it.
import type { DeclaredArg, Extras } from '../model/definition.js';
import { groupBy } from '../model/group-by.js';
import type { CompiledArg, Model } from '../model/model.js';
import { compileArg } from './argument.js';

/** A command's arguments, where each that declares an option of `parent` again has taken its place. */
export function takeOver(parent: Model, args: readonly CompiledArg[]): Pick<Model, 'args' | 'redeclared'> {
  const again = new Map<CompiledArg, CompiledArg>();
  let byKey: Map<string, CompiledArg[]> | undefined;
  const taken = args.map((arg) => {
    if (!Object.hasOwn(parent.template, arg.key)) return arg;
    byKey ??= groupBy(
      parent.active.filter(({ stored }) => stored),
      ({ key }) => key,
    );
    const old = twinOf(byKey.get(arg.key) ?? [], arg);
    if (!old || again.has(old)) return arg;
    const one = compileArg(merged(old.declared, arg.declared, arg.key));
    one.slot = old.slot;
    one.env ??= old.env;
    // The parent's spellings are added later, and those that were hidden stay so.
    const { secret, hiddenFlags } = old.extras;
    if (secret) one.extras = { ...one.extras, secret };
    if (hiddenFlags) one.extras = { ...one.extras, hiddenFlags: joined(hiddenFlags, one.extras.hiddenFlags) };
    again.set(old, one);
    return one;
  });
  if (again.size === 0) return { args: taken, redeclared: parent.redeclared };
  const earlier = [...(parent.redeclared ?? [])].map(([from, to]) => [from, again.get(to) ?? to] as const);
  return { args: taken, redeclared: new Map([...earlier, ...again]) };
}

/** The parent's option with the same key and the same kind of value. Of several that share the key, the flag tells. */
function twinOf(sharers: readonly CompiledArg[], arg: CompiledArg): CompiledArg | undefined {
  const old = sharers.length > 1 ? sharers.find(({ name }) => name === arg.name) : sharers[0];
  return old && arg.stored && arg.declared.isOption && kindOf(old) === kindOf(arg) ? old : undefined;
}

/** A text that is the same for two arguments where key, value type and number of values are all that could differ. */
function kindOf({
  declared: { isOption, type, choices },
  extras,
  action,
  min,
  max,
  shape,
}: CompiledArg): string {
  const untyped = typeof ([...(choices?.values() ?? [])][0] ?? '');
  const types = (extras.tuple ?? [max > 0 ? type : undefined]).map((each) =>
    each ? (each.primitive ?? (each.isPath ? 'string' : each.name)) : untyped,
  );
  return [
    isOption,
    typeof action === 'string' && action,
    min,
    max,
    shape,
    types,
    max > 0 && !!extras.negation,
  ].join();
}

/** What the command leaves unsaid is as the parent has it. */
function merged(old: DeclaredArg, own: DeclaredArg, key: string): DeclaredArg {
  const isSettled = own.defaults !== undefined || own.required === true;
  // The parent's rules stay in force as they are.
  const dropped = [
    'conflicts',
    'requires',
    'hiddenFlags',
    ...(isSettled ? ['defaultShownAs', 'derive'] : []),
  ];
  const kept: Extras = Object.fromEntries(
    Object.entries(old.extras).filter(([name]) => !dropped.includes(name)),
  );
  const { defaults, required } = isSettled ? own : old;
  return {
    ...own,
    dest: key,
    // A flag that was false when absent stays so when it gains a negation.
    defaults:
      defaults ??
      (old.action === 'storeTrue' && !old.extras.negation && own.extras.negation ? false : defaults),
    required: own.required ?? required,
    type: own.type ?? old.type,
    choices: own.choices ?? old.choices,
    help: own.help ?? old.help,
    extras: {
      ...kept,
      ...own.extras,
      bindings: joined(old.extras.bindings, own.extras.bindings),
      listeners: joined(old.extras.listeners, own.extras.listeners),
    },
  };
}

function joined<Item>(first: readonly Item[] = [], second: readonly Item[] = []): Item[] {
  return [...first, ...second];
}
