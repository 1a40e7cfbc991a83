/**
 * A pattern that is made at its first use. One with a Unicode property takes up to half a millisecond to make, and as
 * a literal it costs that even unused, because V8 checks it while it reads the file.
 */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
