// Random files whose keys differ in case, `-`, `_` and dots, and changes to some of them.
import type { Random } from '../../support/random.js';

export type Data = Record<string, Record<string, string>>;

const SECTIONS = ['hosts', 'Hosts', 'ho-sts', 'ho_sts', 'ho.sts', 'ho'];
const KEYS = ['web1', 'web-1', 'web_1', 'Web1', 'WEB-1', 'web.1', 'Web.1', 'web'];

/** `expected` is `data` with only the named keys changed. */
export function keyChanges(random: Random) {
  const some = (names: string[]) => [...new Set(random.list(1, 5, () => random.pick(names)))];
  let count = 0;
  const data: Data = Object.fromEntries(
    some(SECTIONS).map((section) => [
      section,
      Object.fromEntries(some(KEYS).map((key) => [key, `old${count++}`])),
    ]),
  );
  const expected = structuredClone(data);
  const changes: Record<string, Record<string, string | undefined>> = {};
  for (const section of some(Object.keys(data))) {
    changes[section] = { added: `new${count++}` };
    for (const key of some(Object.keys(data[section])))
      changes[section][key] = random.chance(0.3) ? undefined : `new${count++}`;
    for (const [key, value] of Object.entries(changes[section])) {
      if (value === undefined) delete expected[section][key];
      else expected[section][key] = value;
    }
  }
  return { data, changes, expected };
}

/** TOML, or INI where names are written as they are. */
export function inSections(data: Data, write: (text: string) => string) {
  const lines = Object.entries(data).flatMap(([section, keys]) => [
    `[${write(section)}]`,
    ...Object.entries(keys).map(([key, value]) => `${write(key)} = ${write(value)}`),
  ]);
  return `${lines.join('\n')}\n`;
}
