/** A seeded source of random values: the same seed gives the same test on every machine. */
export function seeded(seed: number) {
  let state = seed >>> 0;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  /** A whole number from `min` to `max`, both included. */
  const int = (min: number, max: number) => min + Math.floor(next() * (max - min + 1));
  return {
    int,
    chance: (probability = 0.5) => next() < probability,
    pick: <T>(items: readonly T[]) => items[int(0, items.length - 1)],
    list: <T>(min: number, max: number, make: (index: number) => T) =>
      Array.from({ length: int(min, max) }, (_, index) => make(index)),
  };
}

export type Random = ReturnType<typeof seeded>;
