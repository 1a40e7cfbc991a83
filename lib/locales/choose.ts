// Which of a program's languages the user wants, by the rules of gettext.
import { type ParseOptions, variable } from '../plugin.js';

type Environment = ParseOptions['env'];

const VARIABLES = ['LC_ALL', 'LC_MESSAGES', 'LANG'];
/** `de`, `de_AT.UTF-8@euro` or `zh-Hant-HK`. */
const LOCALE = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?(?:[-.@]|$)/;

interface Locale {
  /** For Chinese, with its script: neither stands in for the other. */
  readonly language: string;
  readonly region: string | undefined;
}

function localeOf(name: string): Locale | undefined {
  const [, language, script, region] = LOCALE.exec(name.toLowerCase()) ?? [];
  if (language !== 'zh') return language === undefined ? undefined : { language, region };
  const isTraditional = region === 'tw' || region === 'hk' || region === 'mo';
  return { language: `zh-${script ?? (isTraditional ? 'hant' : 'hans')}`, region };
}

/** A shorthand property cannot hold a dash, so `ptBR` is `pt-BR`. */
export function localeOfKey(key: string): Locale | undefined {
  return localeOf(key.replace(/(?<=^[a-z]{2,3})(?=[A-Z])/, '-'));
}

/** The locales that the variables name, best first. `undefined` stands for the system's. */
export function wantedIn(env: Environment): (string | undefined)[] {
  const locale = VARIABLES.map((name) => variable(name, env)).find(Boolean);
  if (locale !== undefined && /^(?:C|POSIX)(?:\.|$)/.test(locale)) return [];
  const listed = variable('LANGUAGE', env)?.split(':') ?? [];
  const isEmptied = locale === undefined && VARIABLES.some((name) => env?.[name] === '');
  return isEmptied ? listed : [...listed, locale];
}

/** Starting `Intl` takes milliseconds. */
export function systemLocale(): string {
  return new Intl.DateTimeFormat().resolvedOptions().locale;
}

/** The key of the tag that serves a locale: with its region, else with none, else with any. */
export function keyFor(keys: readonly string[], name: string): string | undefined {
  const wanted = localeOf(name);
  const offered = keys
    .map((key) => ({ key, ...localeOfKey(key) }))
    .filter(({ language }) => wanted && language === wanted.language);
  const inRegion = (region?: string): string | undefined =>
    offered.find((each) => each.region === region)?.key;
  return inRegion(wanted?.region) ?? inRegion() ?? offered[0]?.key;
}

/** The key for the first of the `wanted` locales that is served. `system` gives the one for the system's. */
export function chosen<Other>(
  keys: readonly string[],
  wanted: readonly (string | undefined)[],
  system: () => Other,
): string | Other | undefined {
  for (const name of wanted) {
    if (name === undefined) return system();
    const key = keyFor(keys, name);
    // Every program speaks English.
    if (key !== undefined || localeOf(name)?.language === 'en') return key;
  }
  return undefined;
}
