// The secrets that a program is known to have, and how their flags can be recognised in a damaged word.
import { type Command, type DeclaredArg, type Definition, flagsOf } from '../model/definition.js';
import { levelsOf } from '../model/lookup.js';
import type { Model } from '../model/model.js';
import { bodyOf, isShort } from '../model/names.js';
import { suggest } from '../model/nearest.js';
import { cleaned, isPlain } from '../model/odd-characters.js';

/** What may stand between a flag and its value. */
const JOINT = /^[\s=:]*/;

/** Looks only at the commands that have been built: an error must not run the others' build functions. */
export class KnownSecrets {
  hasAny: boolean;
  /** Whether there is a command whose arguments are not known. */
  hasUnbuilt = false;
  /** The secrets' flags without their dashes, in lower case. */
  private readonly names = new Set<string>();
  private readonly letters = new Set<string>();
  /** The letters of all other short flags, which may come before a secret's in a bundle. */
  private readonly otherLetters = new Set<string>();
  private readonly commands = new Set<string>();

  /** With `needsDash`, a secret's name is an ordinary word unless it is written as a flag. */
  constructor(
    model: Model,
    private readonly needsDash: boolean,
  ) {
    this.hasAny = model.hasSecrets;
    // An option is also secret by sharing its key with one.
    for (const { extras, declared } of model.active) if (extras.secret) this.add(declared);
    for (const definition of builtFrom(levelsOf(model)[0]!.definition)) {
      for (const declared of definition.declaredArgs) {
        if (declared.extras.secret) this.add(declared);
        else for (const name of declared.names.filter(isShort)) this.otherLetters.add(bodyOf(name));
      }
      for (const [name, { built }] of definition.commands ?? []) {
        this.commands.add(name);
        this.hasUnbuilt ||= !built;
      }
    }
  }

  private add(declared: DeclaredArg): void {
    this.hasAny = true;
    for (const name of flagsOf(declared)) {
      if (isShort(name)) this.letters.add(bodyOf(name));
      else this.names.add(bodyOf(name).toLowerCase());
    }
  }

  isFlag(word: string): boolean {
    return this.names.has(bodyOf(word).toLowerCase());
  }

  isCommand(word: string): boolean {
    return this.commands.has(word);
  }

  /** Whether a command has a secret, or has parts that are still to be built. */
  mayBeIn(command: Command | undefined): boolean {
    if (!command?.built) return command !== undefined;
    return [...builtFrom(command.built)].some(
      ({ declaredArgs, commands }) =>
        declaredArgs.some(({ extras }) => extras.secret) ||
        [...(commands?.values() ?? [])].some(({ built }) => !built),
    );
  }

  /** Where a secret's flag ends in a text, its separator included. In one that `isRefused`, a letter counts anywhere. */
  endOfFlagIn(text: string, isRefused = false): number | undefined {
    if (!this.hasAny) return undefined;
    const dashed = isPlain(text)
      ? text
      : text.replace(/[^\0-~]/g, (char) =>
          cleaned(char).length === 1 ? cleaned(char) : cleaned(char) === '' ? ' ' : char,
        );
    const end =
      this.endOfName(dashed.replace(/[A-Z]+/g, (upper) => upper.toLowerCase())) ??
      this.endOfLetter(dashed, isRefused);
    return end === undefined ? end : end + JOINT.exec(text.slice(end))![0].length;
  }

  private endOfName(text: string): number | undefined {
    const [head, typed] = /^\W*([\w-]*)/.exec(text) as unknown as [string, string];
    const isFlag = head.length > typed.length && head.includes('-');
    // The whole name is a misspelling, so none of it is a value.
    if (isFlag && suggest(typed, this.names).length > 0) return head.length;
    for (const name of this.names) {
      const at = text.indexOf(`--${name}`);
      if (at >= 0) return at + 2 + name.length;
      const start = head.length - typed.length;
      if (typed === name && (isFlag || !(this.needsDash || /^[./\\]/.test(text.slice(head.length)))))
        return head.length;
      if (isFlag && suggest(`-${typed.slice(0, name.length)}`, [name]).length > 0)
        return start + (typed.startsWith(name) ? name.length : Math.min(typed.length, name.length - 1));
    }
    return undefined;
  }

  private endOfLetter(text: string, isRefused: boolean): number | undefined {
    if (this.letters.size === 0) return undefined;
    // A plain word after two dashes is a long flag, whatever its first letter.
    for (const { 0: dashes, index } of text.matchAll(/(?<!-)(?!--[a-z-]{2,}(?![^\s=:]))-+/g)) {
      let at = index + dashes.length;
      while (this.otherLetters.has(text[at]!) && !this.letters.has(text[at]!)) at++;
      const startsWord = index === 0 || /\s/.test(text[index - 1]!);
      if (this.letters.has(text[at]!) && (startsWord || isRefused || at === text.length - 1)) return at + 1;
    }
    return undefined;
  }
}

/** A definition, and those of the commands below it that have been built. */
function builtFrom(top: Definition): Set<Definition> {
  const found = new Set([top]);
  for (const { commands } of found)
    for (const { built } of commands?.values() ?? []) if (built) found.add(built);
  return found;
}
