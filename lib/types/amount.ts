/** A number with no sign or exponent, for a pattern. The bounds keep the arithmetic on it cheap. */
export const AMOUNT = String.raw`\d{1,64}(?:\.\d{1,64})?|\.\d{1,64}`;

/**
 * A decimal text times a unit, or `undefined` if that is no whole number. It counts in integers,
 * because in floating point 1.005 times 1000 is not 1005.
 */
export function timesUnit(amount: string, unit: number): number | undefined {
  const [whole = '', fraction = ''] = amount.split('.');
  const product = BigInt(whole + fraction) * BigInt(unit);
  const scale = 10n ** BigInt(fraction.length);
  return product % scale === 0n ? Number(product / scale) : undefined;
}
