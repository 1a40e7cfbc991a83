// How a file writes its keys and values, so that new ones look like them.
import { hasIniName, isEnvFile, isNpmFile, isPythonFile, isToolFile } from '../file-names.js';
import { type Entry, type Table, type Tree, fileFault, lineStart, matchAt } from '../reading/tree.js';
import type { Style } from './literal.js';

/** How JavaScript, a script or markup starts a line. INI would take most of it for `key value`. */
const CODE =
  /<[?!a-z]|export\s+(?:default\b|const\s|\{)|module\.exports\b|exports\.\w+\s*=|(?:const|let|var)\s+[\w${[][^\n=]{0,200}=|import\s[^\n]{0,200}["'];?$|(?:def|function|class)\s+\w+\s*\(/imy;

function entriesOf({ entries }: Table): Entry[] {
  return entries.flatMap((entry) => (entry.value.kind === 'table' ? entriesOf(entry.value) : entry));
}

/** INI is what is left when a file is nothing else, so a save makes sure before it adds to one. Throws a `FileFault`. */
export function checkIsSettings(text: string, file: string, { format, root }: Tree): void {
  if (format !== 'INI') return;
  const { entries } = root;
  const code = entries.find(({ start }) => text[start] !== '[' && matchAt(CODE, text, start) !== undefined);
  if (code) throw fileFault('save-not-settings', code.start);
  // YAML is told by its first key, which is missed if it holds a space.
  const first = hasIniName(file) || isToolFile(file) ? undefined : entries[0];
  if (first && matchAt(/[^\n=[#]*:(?!\S)/y, text, first.start))
    throw fileFault('save-maybe-yaml', first.start);
  const hasOtherName = /\.(?:xml|html?|plist|svg|[jt]sx|json5|py|rb|php|lua|md|csv)$/i.test(file);
  const stray =
    hasOtherName &&
    entries.find(({ value }) => value.kind === 'scalar' && (value.type === 'bare' || value.lacksEquals));
  if (stray) throw fileFault('save-not-settings', stray.start);
}

/** With `isOwn` it follows the file's habits. Without, it is the style in which any value reads back. */
export function styleOf(
  text: string,
  file: string,
  { format, root }: Tree,
  base: Omit<Style, 'format'>,
): Style {
  if (format !== 'INI') return { ...base, format };
  const values = entriesOf(root).map(({ value }) => value);
  const isTight =
    values.length > 0
      ? values.every(({ start }) => /\S=$/.test(text.slice(Math.max(start - 2, 0), start)))
      : isNpmFile(file);
  const style = {
    ...base,
    format,
    isTight: isTight || isEnvFile(file),
    isPlain: hasIniName(file) || isToolFile(file),
  };
  if (!base.isOwn || (base.owner && base.owner.lists !== 'lines')) return style;

  const list = values.find((value) => value.kind === 'scalar' && value.lines?.[0] === '');
  const itemIndent = list
    ? matchAt(/[^\S\n]*/y, text, lineStart(text, list.end))
    : isPythonFile(file)
      ? '    '
      : undefined;
  return { ...style, isRaw: isToolFile(file) || base.section!.length > 0, itemIndent };
}
