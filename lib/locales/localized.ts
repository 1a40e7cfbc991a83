// Joins the tables to a parser.
import { DefinitionError, type Model, type ParseOptions, type Plugin, definitionOf } from '../plugin.js';
import { chosen, keyFor, localeOfKey, systemLocale, wantedIn } from './choose.js';
import type { Messages } from './table.js';

/**
 * Words errors and help in the user's language, if `tables` has it, and else in English. It follows `LANGUAGE`,
 * `LC_ALL`, `LC_MESSAGES` and `LANG`. The parser's own `messages` beat the table. Use it on the program's parser.
 *
 * @example
 * new Parser().use(localized({ de, ja, 'pt-BR': portuguese }));
 */
export function localized(tables: Readonly<Record<string, Messages>>): Plugin {
  const keys = keysOf(tables, 'localized');
  for (const key of keys) {
    if (typeof tables[key] !== 'object' || !tables[key] || 'default' in tables[key])
      throw new DefinitionError(`localized(): '${key}' is no table: pass the default export of its module`);
  }
  const system = onDemand(() => pickFor(tables, systemLocale()));

  return (parser) => {
    const definition = definitionOf(parser);
    // Parses in several languages may be under way at once, so each has a model of its own.
    const models = new Map<Messages | undefined, Model>();
    definition.modelFor = (compile, env, isCaptured) => {
      const choice = chosen(keys, wantedIn(env), () => (isCaptured ? undefined : system));
      const table = typeof choice === 'string' ? tables[choice] : choice;
      let model = models.get(table);
      if (model?.revision !== definition.revision) {
        const { settings } = definition;
        const messages = { __proto__: table, ...settings.messages };
        model = Object.assign(compile(definition), { settings: { ...settings, messages } });
        models.set(table, model);
      }
      return model;
    };
    return parser;
  };
}

/**
 * The entry for the user's language, chosen as `localized` chooses, or `undefined` for English. It is for a
 * program's own texts. `env` is read instead of the process's environment.
 *
 * @example
 * const texts = pickLocale({ de: german, ja: japanese }) ?? english;
 */
export function pickLocale<T>(
  entries: Readonly<Record<string, T>>,
  { env }: ParseOptions = {},
): T | undefined {
  const keys = keysOf(entries, 'pickLocale');
  const key = chosen(keys, wantedIn(env), () => keyFor(keys, systemLocale()));
  return key === undefined ? undefined : entries[key];
}

function pickFor(tables: Readonly<Record<string, Messages>>, locale: string): Messages {
  const key = keyFor(Object.keys(tables), locale);
  return key === undefined ? {} : tables[key]!;
}

function keysOf(entries: object, caller: string): string[] {
  const isObject = typeof entries === 'object' && entries !== null;
  const keys = isObject ? Object.keys(entries) : [];
  if (!isObject || !keys.every(localeOfKey))
    throw new DefinitionError(
      `${caller}() takes an object keyed by language, as in { de, 'pt-BR': portuguese }`,
    );
  return keys;
}

/** A table that is chosen when its first sentence is needed, which a good line never does. */
function onDemand(choose: () => Messages): Messages {
  let table: Messages | undefined;
  return new Proxy({}, { get: (_, id: keyof Messages) => (table ??= choose())[id] });
}
