// What text is laid out for: a width, and styles apart from the layout.
import { type Environment, variable } from '../host/process.js';
import { type StreamName, terminalColumns } from '../host/streams.js';
import type { Request } from '../model/extension.js';
import type { Model } from '../model/model.js';
import type { BaseSettings } from '../model/settings.js';

export interface Screen {
  readonly width: number;
  readonly isTerminal?: boolean;
  /** `undefined` where there is no terminal and nobody has said: then the program's own styles are kept. */
  readonly color: boolean | undefined;
}

const STYLES = {
  title: [1, 22],
  name: [36, 39],
  note: [2, 22],
  error: [31, 39],
  warning: [33, 39],
  hint: [32, 39],
} as const;

/** The screen for a parse's text about a level. */
export function screenFor({ env, capture }: Request, { settings }: Model, stream: StreamName): Screen {
  return screenOf(settings, stream, env, capture !== undefined);
}

/** With `isCaptured`, neither the process's terminal nor its variables count. */
export function screenOf(
  settings: BaseSettings,
  stream: StreamName,
  env?: Environment,
  isCaptured = false,
): Screen {
  const read = (name: string): string | undefined =>
    variable(name, env) ?? (isCaptured ? undefined : variable(name));
  const columns = isCaptured || settings.output?.[stream] ? undefined : terminalColumns(stream);
  const forced = read('FORCE_COLOR');

  let color = columns === undefined ? undefined : read('TERM') !== 'dumb';
  if (read('NO_COLOR') ?? read('NODE_DISABLE_COLORS')) color = false;
  if (forced) color = forced !== '0' && forced !== 'false';
  const width = settings.width ?? (columns || Number(read('COLUMNS')));
  return {
    width: width >= 2 ? Math.floor(width) : 80,
    isTerminal: columns !== undefined,
    color: settings.color ?? color,
  };
}

export function paint({ color }: Screen, style: keyof typeof STYLES, text: string): string {
  const [on, off] = STYLES[style];
  return color && text ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}
