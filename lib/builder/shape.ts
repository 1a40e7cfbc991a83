// `Parser.from`: an object's shape as the definition.
import { declareCommand } from '../compile/commands.js';
import { checkKey, checkName, claimFlags } from '../compile/mistakes.js';
import {
  type DeclaredArg,
  type Definition,
  NO_EXTRAS,
  findDefinition,
  flagsOf,
  newDeclaredArg,
} from '../model/definition.js';
import { DefinitionError } from '../model/errors.js';
import { kebabCase } from '../model/names.js';
import type { ValueType } from '../model/value-type.js';
import { builtinTypes } from './builtin-types.js';
import type { Traits, Value, Widen } from './infer.js';
import type { AnyParser, Level, VariantsOf } from './infer-result.js';

type Plain = string | number | bigint | boolean;

/** What `Parser.from` takes: each key holds `option()`, `positional()`, a default, or a command's parser. */
export type Shape = Readonly<Record<string, AnyParser | Plain | readonly Plain[]>>;

interface Field<S extends Traits = Traits> {
  readonly '~traits': S & { keyFrom: 'shape' };
}
type IsCommand<Entry> = Entry extends Field ? false : Entry extends AnyParser ? true : false;
type IsSilent<Entry> = Entry extends { '~traits': { action: 'help' | 'version' } } ? true : IsCommand<Entry>;
type FieldValue<Entry> = Entry extends { '~traits': infer S extends Traits }
  ? Value<S>
  : Entry extends readonly never[]
    ? string[]
    : Widen<Entry>;

/** The values that a shape gives. */
export type ShapeValues<S> = S extends unknown
  ? { -readonly [Key in keyof S as IsSilent<S[Key]> extends true ? never : Key]: FieldValue<S[Key]> }
  : never;

type IsUpper<C extends string> = C extends Lowercase<C> ? false : true;
type IsLower<C extends string> = C extends Uppercase<C> ? false : true;
type StartsWord<Before extends string, C extends string, Rest extends string> =
  IsUpper<C> extends false
    ? false
    : IsUpper<Before> extends true
      ? Rest extends `${infer After}${string}`
        ? IsLower<After>
        : false
      : Before extends `${number}`
        ? true
        : IsLower<Before>;
type Kebab<
  S extends string,
  Before extends string = '',
  Done extends string = '',
> = S extends `${infer C}${infer Rest}`
  ? Kebab<
      Rest,
      C,
      `${Done}${StartsWord<Before, C, Rest> extends true ? '-' : ''}${C extends '_' ? '-' : Lowercase<C>}`
    >
  : Done;

/** The commands that a shape gives. */
export type ShapeLevel<S> = S extends unknown
  ? Level<
      undefined,
      {
        [Key in keyof S & string]: IsCommand<S[Key]> extends true ? VariantsOf<Kebab<Key>, S[Key]> : never;
      }[keyof S & string],
      false
    >
  : never;

const typesOfPlain: Readonly<Record<string, ValueType<unknown>>> = {
  string: builtinTypes.string,
  number: builtinTypes.float,
  bigint: builtinTypes.bigint,
  boolean: builtinTypes.boolean,
};

export function declareShape(definition: Definition, shape: Shape): void {
  for (const [key, entry] of Object.entries(shape)) {
    const name = kebabCase(key).replace(/^-+/, '');
    const nested = findDefinition(entry);
    const field = (entry as { '~declared'?: DeclaredArg } | null)?.['~declared'];
    // The end of a chain is an `Argument` too, but one that its parser holds.
    if (nested && (!field || nested.declaredArgs.includes(field))) {
      declareCommand(definition, {
        name,
        help: nested.settings.description,
        build: undefined,
        built: nested,
      });
      continue;
    }
    if (field?.dest !== undefined)
      throw new DefinitionError(`${key}: the shape gives the key: remove dest()`);
    const declared = { ...(field ?? fromPlain(key, entry)), dest: key };
    checkKey(declared, key);
    if (declared.isOption) {
      declared.names = [...new Set([`--${name}`, ...declared.names])];
      claimFlags(definition, flagsOf(declared));
    } else {
      checkName(name, 'positional');
      declared.names = [name];
    }
    definition.declaredArgs.push(declared);
  }
}

function fromPlain(key: string, value: unknown): DeclaredArg {
  const declared = { ...newDeclaredArg([], true), defaults: value };
  // A flag that is on by default is of use only in its `--no-` form.
  if (typeof value === 'boolean')
    return { ...declared, action: 'storeTrue', extras: value ? { negation: 'no-' } : NO_EXTRAS };

  const kinds = new Set(Array.isArray(value) ? value.map((item) => typeof item) : [typeof value]);
  const [kind = 'string'] = kinds;
  const type = typesOfPlain[kind];
  if (!type || kinds.size > 1) {
    throw new DefinitionError(
      `${key}: its type cannot be told from this value: use option().type(), or a Parser for a command`,
    );
  }
  return Array.isArray(value) ? { ...declared, type, nargs: '+', action: 'extend' } : { ...declared, type };
}
