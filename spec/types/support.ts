import { expect } from 'chai';
import { type Random, seeded } from '../support/random.js';

/** Checks what each word gives. */
export function reads(type, cases: [word: string, value: unknown][]) {
  for (const [word, value] of cases) expect(type.parse(word), word).to.eql(value);
}

/** What a type throws for a word. */
export function refusalOf(type, word: string) {
  let value;
  try {
    value = type.parse(word);
  } catch (error) {
    return error;
  }
  return expect.fail(`'${word.slice(0, 80)}' was read as ${JSON.stringify(value).slice(0, 80)}`);
}

/** Checks that each word is refused with the sentence `id`. */
export function refuses(type, id: string, words: string[]) {
  for (const word of words) expect(refusalOf(type, word).id, word.slice(0, 80)).to.equal(id);
}

/** Checks that generated values survive being written as a word and read again. */
export function roundTrips(type, make: (random: Random) => unknown) {
  const random = seeded(2024);
  for (let round = 0; round < 300; round++) {
    const value = make(random);
    const word = type.format(value);
    expect(type.parse(word), word).to.eql(value);
  }
}

const AWKWARD = [...'ab1 ,=":\\-{]é', '😀', 'no-', '__proto__'];

/** A short text full of the characters that some type gives a meaning. */
export const awkward = (random: Random) => random.list(0, 5, () => random.pick(AWKWARD)).join('');

/** A safe integer of any size, 0 or more. */
export const anySize = (random: Random) =>
  random.int(0, 2 ** random.int(0, 26)) * random.int(1, 2 ** random.int(0, 26));
