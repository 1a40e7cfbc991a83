import { mistake } from '../compile/mistakes.js';
import type { DeclaredArg } from '../model/definition.js';

/** From each word to its value, for what `choices()` was called with. */
export function toChoices(declared: DeclaredArg, given: readonly unknown[]): Map<string, unknown> {
  const first = given[0];
  const list = given.length === 1 && typeof first === 'object' && first !== null ? first : given;
  const choices = new Map<string, unknown>();
  if (Array.isArray(list)) {
    for (const choice of list) choices.set(String(choice), choice);
  } else addMembers(choices, list as Record<string, unknown>);
  if (choices.size === 0) throw mistake(declared, 'choices() is empty: give it at least one');
  return choices;
}

function addMembers(choices: Map<string, unknown>, members: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(members)) {
    // A numeric enum also maps each number back to its name. Users type the name.
    if (typeof value !== 'string') choices.set(name, value);
    else if (typeof members[value] !== 'number' || String(members[value]) !== name) choices.set(value, value);
  }
}
