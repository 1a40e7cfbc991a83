// `*` and `?` in one name, as cmd.exe reads them.

/** Windows has no longer name, and takes no longer pattern. */
const LONGEST_NAME = 255;

/** The form in which Windows compares and orders names. Each letter stays one letter, so `ß` is not `SS`. */
export function foldCase(name: string): string {
  return Array.from(name, (char) => {
    const upper = char.toUpperCase();
    return upper.length === char.length ? upper : char;
  }).join('');
}

/**
 * A test for names. `*` is any text. `?` is any character but a dot, or none before a dot or the end. A dot before
 * a wildcard may be missing at the end, so `*.*` is every name, and a final `*.` is text without a dot.
 */
export function wildcard(pattern: string): (name: string) => boolean {
  const whole = foldCase(pattern).replace(/\*+/g, '*');
  if (whole.length > LONGEST_NAME) return () => false;
  const chars = [...whole.replace(/\.$/, '')];

  // Bit n of a number stands for "the first n characters of the pattern are matched", so a name is read only once.
  const places = new Map<string, bigint>();
  let looseDots = 0n;
  chars.forEach((char, place) => {
    const bit = 1n << BigInt(place);
    places.set(char, (places.get(char) ?? 0n) | bit);
    if (char === '.' && (chars[place + 1] === '*' || chars[place + 1] === '?')) looseDots |= bit;
  });
  const [stars, marks] = [places.get('*') ?? 0n, places.get('?') ?? 0n];
  const goal = 1n << BigInt(chars.length);
  const starsOverDots = whole.endsWith('*.') ? stars & ~(goal >> 1n) : stars;

  return (name) => {
    let reached = 1n;
    for (const char of foldCase(name)) {
      const isDot = char === '.';
      reached = skipping(reached, isDot ? stars | marks : stars);
      const takers = (places.get(char) ?? 0n) | (isDot ? 0n : marks);
      reached = ((reached & takers) << 1n) | (reached & (isDot ? starsOverDots : stars));
    }
    return (skipping(reached, stars | marks | looseDots) & goal) !== 0n;
  };
}

/** Adds the places that lie past `optional` ones. The sum's carry runs to the end of each row of those. */
function skipping(reached: bigint, optional: bigint): bigint {
  return reached | (((reached & optional) + optional) ^ optional);
}
