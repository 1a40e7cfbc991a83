// `/?`, by which a Windows user asks for help.
import { childOf } from '../compile/commands.js';
import { isWindows } from '../host/process.js';
import { readsData } from './default-command.js';
import type { Scanner } from './scan.js';

/**
 * Whether an undeclared `/?` at `index` asks for help, at a level that has commands or no positionals. It does only
 * where it would otherwise be refused.
 */
export function isSlashHelp(scanner: Scanner, index: number): boolean {
  const { model, state, data, unknown, defaultCommand } = scanner;
  if (!isWindows() || state !== 'options' || model.settings.helpFlags?.length === 0) return false;
  if (scanner.matcherOf('/?')) return false;
  const keepsWords = scanner.keepsUnknown || model.leftovers !== undefined;
  if (!model.definition.commands) return !keepsWords;
  if (data.lacksWords() || (keepsWords && unknown?.mayBeValue(index))) return false;
  return !defaultCommand || !readsData(childOf(model, defaultCommand));
}
