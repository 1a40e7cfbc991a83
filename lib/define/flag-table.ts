// Fills the table from each accepted spelling to its option. What is entered first wins.
import { toArg } from './arg.js';
import { type Action, newSpec } from './definition.js';
import { mistake } from './mistakes.js';
import type { Arg, Model } from './model.js';
import { bodyOf, isLong, isShort } from './names.js';

const HELP_FLAGS = ['-h', '--help'];

function builtin(action: Action, name: string): Arg {
  return toArg({ ...newSpec([name], true), action });
}

const HELP = builtin('help', '--help');

export function fillFlags(model: Model): void {
  const { flags, args, parent, settings } = model;
  for (const arg of args) {
    if (arg.action === 'version' && settings.version === undefined) {
      throw mistake(
        arg.spec,
        "the action 'version' has nothing to print: set version in the parser's settings",
      );
    }
    if (arg.spec.isOption) for (const name of arg.spec.names) flags.set(name, { name, arg, negated: false });
  }
  if (model.hasExtras) for (const arg of args) offerNegations(model, arg);
  if (parent) {
    for (const flag of parent.flags.values()) {
      if (flag.arg.extras.global && !flags.has(flag.name)) flags.set(flag.name, flag);
    }
  }

  const helpFlags = settings.helpFlags ?? HELP_FLAGS;
  offerBuiltin(model, HELP, helpFlags);
  if (model.hasExtras && helpFlags.length > 0 && model.active.some((arg) => arg.extras.advanced)) {
    offerBuiltin(model, builtin('helpAll', '--help-all'), ['--help-all']);
  }
  if (settings.version !== undefined) offerBuiltin(model, builtin('version', '--version'), ['--version']);
  if (settings.syntax?.autoShort) for (const arg of args) offerInitial(model, arg);
}

/** Enters a spelling unless it is taken. */
function offer({ flags }: Model, name: string, arg: Arg, negated: boolean): boolean {
  if (flags.has(name)) return false;
  flags.set(name, { name, arg, negated });
  return true;
}

function offerBuiltin(model: Model, arg: Arg, names: readonly string[]): void {
  let isReachable = false;
  for (const name of names) isReachable = offer(model, name, arg, false) || isReachable;
  if (isReachable) model.builtins.push(arg);
}

function offerNegations(model: Model, arg: Arg): void {
  const { negation } = arg.extras;
  if (negation === undefined) return;
  const names = arg.spec.names.filter((name) => !isShort(name));
  if (names.length === 0) throw mistake(arg.spec, 'negatable() needs a long flag: add one with flag()');
  for (const name of names) {
    const body = bodyOf(name);
    offer(model, name.slice(0, -body.length) + negation + body, arg, true);
  }
}

function offerInitial(model: Model, arg: Arg): void {
  if (!isLong(arg.name) || arg.spec.names.some(isShort)) return;
  const [initial] = bodyOf(arg.name);
  // A digit would turn negative numbers into options.
  if (!/\d/.test(initial!)) offer(model, `-${initial}`, arg, false);
}
