// The text of a failure of the program's own.
import type { BaseSettings } from '../model/settings.js';
import { say } from './messages/index.js';
import { type Screen, paint } from './screen.js';
import { escapeControls } from './text.js';

/** A text with its control characters shown, but for line breaks and tabs. */
export function linesOf(text: string): string[] {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  return lines.map((line) => line.replace(/[^\t]+/g, escapeControls));
}

/** `error: ` and a message. Later lines are indented, so that a line break in a file's name cannot pass for another error. */
export function formatFailure(settings: BaseSettings, screen: Screen, message: string): string {
  return `${paint(screen, 'error', say({ settings }, 'error'))} ${linesOf(message).join('\n  ')}`;
}
