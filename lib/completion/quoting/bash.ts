// bash inserts a candidate as it is, so the program quotes it.

/** A candidate as bash must insert it, to suit the quote that is open. */
export function forBash(value: string, quote: string | undefined): string {
  if (quote === undefined) return value.replace(/[^\w=:,./+@%\x80-\uffff-]/g, '\\$&');
  // Inside double quotes, nothing protects `!` from history expansion.
  const text =
    quote === "'"
      ? value.replaceAll("'", "'\\''")
      : value.replace(/[$`"\\]/g, '\\$&').replaceAll('!', '"\\!"');
  // readline takes a quote at the start for the opening one, and a quote at the end for the closing one.
  return (text.startsWith(quote) ? quote : '') + text + (text.endsWith(quote) ? quote : '');
}
