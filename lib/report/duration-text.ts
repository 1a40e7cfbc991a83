/** The milliseconds in each unit of time. */
export const TIME_UNITS = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 } as const;

/** Writes milliseconds as `250ms`, `1.5s` or `1h30m`. */
export function durationText(milliseconds: number): string {
  if (milliseconds === 0) return '0s';
  if (milliseconds < 1000 || !Number.isSafeInteger(milliseconds)) return `${milliseconds}ms`;
  let text = '';
  let rest = milliseconds;
  for (const unit of ['d', 'h', 'm'] as const) {
    const below = rest % TIME_UNITS[unit];
    if (below < rest) text += `${(rest - below) / TIME_UNITS[unit]}${unit}`;
    rest = below;
  }
  return rest > 0 ? `${text}${rest / 1000}s` : text;
}
