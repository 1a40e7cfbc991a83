// Seeded files and changes, saved, for a file's owner to read.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { saveConfig } from '../../../lib/config/index.js';
import { ParseError } from '../../../lib/index.js';
import { awkward } from '../../config/support.js';
import type { Random } from '../../support/random.js';
import { scratch } from '../../support/scratch.js';

/** Values that no save may refuse: URLs, version ranges, paths and tokens. */
export const ORDINARY = [
  ...['https://example.org/a?b=1&c=2', 'git+ssh://git@host/a.git#main', 'postgres://u:p@h:5432/db'],
  ...['>=3.9', '>=1.2 <2 || ^3.0.0', '~=2.1', '==1.0.*', '*'],
  ...['./src', '~/my files/a.txt', 'C:\\Users\\me\\new', '\\\\nas\\share', '{toxinidir}/x', '/usr/bin:/bin'],
  ...['npm_aB3-x.Y_z', 'dXNlcjpwYXNz+/==', 'fix#1', 'a;b', 'p@ss$word!', '${TOKEN}'],
  ...['', 'two words', "it's", 'Zoë', 'true', '1.10'],
];

export type Values = Record<string, string | string[] | undefined>;

/** An ordinary value or an awkward one. */
export const anyValue = (random: Random) => (random.chance(0.6) ? random.pick(ORDINARY) : awkward(random));

/** Changes to some of these keys. */
export function someChanges(random: Random, keys: readonly string[], hasLists: boolean): Values {
  const value = () =>
    hasLists && random.chance(0.2) ? random.list(1, 3, () => anyValue(random) || 'x') : anyValue(random);
  return Object.fromEntries(
    random.list(1, 2, () => [random.pick(keys), random.chance(0.25) ? undefined : value()]),
  );
}

/** `values` with the changes made. */
export const withChanges = (values: object, changes: Values) =>
  Object.fromEntries(Object.entries({ ...values, ...changes }).filter(([, value]) => value !== undefined));

/** Saves each case to a file of this name. Those that are refused must be untouched, and are left out. */
export async function saveEach(name: string, cases: readonly { text: string; changes: Values }[]) {
  const saves = [];
  for (const { text, changes } of cases) {
    const folder = scratch({ [name]: text });
    const [before, after] = [join(folder, 'before'), join(folder, name)];
    writeFileSync(before, text);
    const error = await saveConfig(after, changes, { backup: false }).catch((thrown) => thrown);
    const saved = readFileSync(after, 'utf8');
    const about = JSON.stringify([text, Object.entries(changes), saved]);
    if (!error) saves.push({ before, after, text, saved, changes, about });
    else expect([error instanceof ParseError, saved], about).to.eql([true, text]);
  }
  return saves;
}

/** Saves each ordinary value over an old one and as a new key, and refuses none. */
export async function saveOrdinary(name: string, text: string, keys: readonly string[]) {
  const cases = ORDINARY.map((value) => ({
    text,
    changes: Object.fromEntries(keys.map((key) => [key, value])),
  }));
  const saves = await saveEach(name, cases);
  expect(saves.map(({ changes }) => changes[keys[0]])).to.eql(ORDINARY);
  return saves;
}
