import { DefinitionError, type ValueType, clip, say, faultError, suggest, typeMessages } from '../plugin.js';
import type { FullType } from './full-type.js';
import {
  type Found,
  type Member,
  type MemberValue,
  completeAfter,
  placeholderFor,
  toMember,
  wordOf,
} from './member.js';
import { checkOptions, uncalled } from './options.js';
import { type Item, readItems, writeItems } from './sub-option-list.js';
import { labelled, listError } from './wording.js';

/** What `subOptions()` takes after the names. */
export interface SubOptionSyntax {
  /** What stands between two sub-options in one word. Default: `','`. */
  readonly separator?: string;
  /** The prefix that turns a boolean off. Default: `'no-'`. */
  readonly negation?: string;
}

type Values = Record<string, unknown>;
type Declared = ReadonlyMap<string, ValueType<unknown>>;
type Entry = [name: string, value: unknown];

/** Any sub-options, as one object: `a` gives `true`, `no-a` gives `false`, and `a=1` gives the text. */
export function subOptions(
  shape?: undefined,
  syntax?: SubOptionSyntax,
): FullType<Record<string, string | boolean>>;
/**
 * Sub-options such as `-Wall -Wno-sign` or `-o ro,uid=5`, as one object that has the keys given. Each
 * name has a type or a list of words. A `'boolean'` needs no value, and can be negated.
 */
export function subOptions<const Shape extends Readonly<Record<string, Member>>>(
  shape: Shape,
  syntax?: SubOptionSyntax,
): FullType<{ -readonly [Name in keyof Shape]?: MemberValue<Shape[Name]> }>;
export function subOptions(
  shape?: Readonly<Record<string, Member>>,
  syntax: SubOptionSyntax = {},
): FullType<Values> {
  if (typeof shape === 'string') throw uncalled('subOptions');
  checkOptions('subOptions', syntax, { separator: 'string', negation: 'string' });
  const { separator = ',', negation = 'no-' } = syntax;
  if (negation === '' || separator.length !== 1 || `="${negation}`.includes(separator))
    throw new DefinitionError("subOptions() needs a negation such as 'no', and a separator such as ':'");
  const declared = shape && declare(shape, separator);
  const toEntry = (item: Item): Entry =>
    declared ? declaredEntry(item, declared, negation) : freeEntry(item, negation);

  const toItem = ([name, value]: Entry): Item => {
    const type = declared?.get(name);
    if (!type) return typeof value === 'boolean' ? [value ? name : negation + name] : [name, String(value)];
    if (isSwitch(type) && value) return [name];
    return isSwitch(type) && !declared!.has(negation + name)
      ? [negation + name]
      : [name, wordOf(type, value)];
  };
  return {
    name: 'subOptions',
    fromTable: 'list',
    ...labelled((word, messages) => ({
      placeholder: `${word('value-name')}[=${say({ settings: { messages } }, 'usage-value')}]`,
      note: [...(declared ?? [])]
        .map(([name, type]) =>
          isSwitch(type) ? `[${negation}]${name}` : `${name}=${placeholderFor(type, messages)}`,
        )
        .join(say({ settings: { messages } }, 'comma')),
    })),
    complete: declared && ((word, values) => candidates(word, values, declared, separator, negation)),
    // Unlike assignment, `fromEntries` makes `__proto__` an ordinary key.
    parse: (word) => Object.fromEntries(readItems(word, separator).map(toEntry)),
    merge: (all) => Object.fromEntries(all.flatMap((values) => Object.entries(values))),
    format(values) {
      const given = Object.entries(values).filter(([, value]) => value !== undefined);
      return writeItems(given.map(toItem), separator);
    },
  };
}

function declare(shape: Readonly<Record<string, Member>>, separator: string): Declared {
  const names = Object.keys(shape);
  if (names.length === 0)
    throw new DefinitionError('subOptions({}) allows nothing: to allow any name, omit it');
  const bad = names.find((name) => name === '' || name.includes('=') || name.includes(separator));
  if (bad !== undefined)
    throw new DefinitionError(
      `the sub-option '${bad}' cannot be typed: name it without '=' and '${separator}'`,
    );
  return new Map(names.map((name) => [name, toMember(shape[name]!)]));
}

function isSwitch(type: ValueType<unknown> | undefined): boolean {
  return type?.primitive === 'boolean';
}

function freeEntry([name, text]: Item, negation: string): Entry {
  if (text !== undefined) return [name, text];
  return name.startsWith(negation) && name !== negation ? [name.slice(negation.length), false] : [name, true];
}

function declaredEntry([name, text]: Item, declared: Declared, negation: string): Entry {
  // A declared name beats a negation, so that `notify` is not `no` and `tify`.
  const type = declared.get(name);
  if (!type) {
    const positive = name.slice(negation.length);
    if (!name.startsWith(negation) || !isSwitch(declared.get(positive))) {
      const suggestions = suggest(name, spellings(declared, negation));
      throw listError(
        'unknown-sub-option',
        'names',
        [...declared.keys()],
        { suggestions },
        { name: clip(name) },
      );
    }
    if (text !== undefined) throw faultError(typeMessages, 'sub-option-takes-none', { name });
    return [positive, false];
  }
  if (text === undefined) {
    if (isSwitch(type)) return [name, true];
    throw faultError(typeMessages, 'sub-option-needs-value', { name });
  }
  try {
    return [name, type.parse(text)];
  } catch (thrown) {
    if (thrown instanceof DefinitionError) throw thrown;
    const { suggestions } = Object(thrown) as { suggestions?: readonly string[] };
    throw faultError(typeMessages, 'bad-sub-option', { name }, { causes: [thrown], suggestions });
  }
}

/** Each name, and each negation. */
function spellings(declared: Declared, negation: string): Set<string> {
  return new Set([...declared].flatMap(([name, type]) => (isSwitch(type) ? [name, negation + name] : name)));
}

/** Completes the last sub-option of a word: its name, or its value once there is an `=`. */
function candidates(
  word: string,
  values: Values,
  declared: Declared,
  separator: string,
  negation: string,
): Found {
  const start = word.lastIndexOf(separator) + 1;
  const equals = word.indexOf('=', start);
  if (equals >= 0) {
    const type = declared.get(word.slice(start, equals));
    return type ? completeAfter(word.slice(0, equals + 1), type, word, values) : [];
  }
  return [...spellings(declared, negation)].map((name) => {
    const needsValue = declared.has(name) && !isSwitch(declared.get(name));
    return word.slice(0, start) + name + (needsValue ? '=' : '');
  });
}
