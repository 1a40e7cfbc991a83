// A file's text + changes --> its new text, in which only what differs has changed.
import { echo, foldKey } from '../../plugin.js';
import { isEnvFile, isToolFile } from '../file-names.js';
import type { Guide, Kind } from '../reading/guide.js';
import { type Table, fileFault, isFileFault } from '../reading/tree.js';
import { type Target, type Version, applied, versionOf } from './apply.js';
import type { Change } from './changes.js';
import { loadsAsChanged, spellsOut, withinSection } from './differences.js';
import { isList } from './literal.js';
import { type Hit, branchesOf, locate } from './locate.js';
import { spelledAsIn } from './spelling.js';
import { checkIsSettings } from './style.js';

export interface Edit {
  readonly text: string;
  /** Whether a secret that the old text holds is gone from the new one. */
  readonly dropsSecret: boolean;
}

/** `original` has its line ends as they were saved. Throws a `FileFault`. */
export function edited(original: string, asked: readonly Change[], target: Target): Edit {
  const { file, section, hasParser } = target;
  let version = versionOf(original, target);
  const { format, root } = version.tree;
  checkIsSettings(version.text, file, version.tree);

  const isEnv = format === 'INI' && isEnvFile(file);
  const changes = hasParser ? inEffect(root, asked) : spelledAsIn(root, asked, section.length, isEnv);
  const { hits } = locate(root, branchesOf(changes));
  const hitsOf = (change: Change): Hit[] => hits.get(change) ?? [];
  const differing = changes.filter((change) => {
    const { literal, typed } = change;
    if (!hits.has(change)) return literal !== undefined && !(typed?.isImplied && root.entries.length > 0);
    if (literal === undefined) return true;
    // To dotenv, `#` and a backslash mean other things than to the reader of INI.
    if (
      isEnv &&
      hitsOf(change).some(({ entry: { value } }) => /[#\\]/.test(version.text.slice(value.start, value.end)))
    )
      return true;
    return !(typed
      ? loadsAsChanged(change, hitsOf(change), format)
      : spellsOut(hitsOf(change), literal, format));
  });
  if (!hasParser && !isToolFile(file)) for (const change of differing) checkLines(change, hitsOf(change));

  let rest = differing;
  const sections = new Map(
    differing.flatMap((change) => {
      const inner =
        change.isStructured &&
        change.literal &&
        hits.has(change) &&
        withinSection(change, hitsOf(change), format);
      return inner ? [[change, inner] as const] : [];
    }),
  );
  const inPlace = sections.size > 0 && withSections(version, sections, target);
  if (inPlace) [version, rest] = [inPlace, differing.filter((change) => !sections.has(change))];

  const text = (rest.length > 0 ? inAnyStyle(version, rest, target) : version).original;
  return { text, dropsSecret: differing.some((change) => change.isSecret && hits.has(change)) };
}

/** Each change at the place that a parse would read. A place that is changed by its own name is left to that change. */
function inEffect(root: Table, changes: readonly Change[]): readonly Change[] {
  const named = new Set(changes.map(({ path }) => path.join('.')));
  const others = changes.flatMap(({ overriding = [] }) => overriding);
  const free = others.filter(({ path }) => !named.has(path.join('.')));
  if (free.length === 0) return changes;
  const { hits } = locate(root, branchesOf(free));
  return changes.map((change) => change.overriding?.find((each) => hits.has(each)) ?? change);
}

function inAnyStyle(version: Version, changes: readonly Change[], target: Target): Version {
  try {
    return applied(version, changes, target, true);
  } catch (thrown) {
    if (!isFileFault(thrown) || thrown.id !== 'save-lossy') throw thrown;
    return applied(version, changes, target, false);
  }
}

/** The file with single keys of these sections changed, if each section then loads as its new value. */
function withSections(
  version: Version,
  sections: ReadonlyMap<Change, Change[]>,
  target: Target,
): Version | undefined {
  try {
    const next = inAnyStyle(
      version,
      spelledAsIn(version.tree.root, [...sections.values()].flat(), 0, false),
      target,
    );
    const whole = [...sections.keys()];
    const { hits } = locate(next.tree.root, branchesOf(whole));
    return whole.every((change) => loadsAsChanged(change, hits.get(change) ?? [], next.tree.format))
      ? next
      : undefined;
  } catch (thrown) {
    if (!isFileFault(thrown)) throw thrown;
    return undefined;
  }
}

/** Only a parser can tell whether an indented `key = value` is a part of the value above it, which is about to go. */
function checkLines({ literal }: Change, hits: readonly Hit[]): void {
  const items = literal && isList(literal) ? literal : undefined;
  const kept = new Set(items?.map((item) => (isList(item) ? '' : item.word)));
  const looksLikeKey = items ? /^[\w.-]+\s+=\s/ : /^[\w.-]+\s*(?:=(?!=)|:\s)/;
  for (const { value, path, start } of hits.map(({ entry }) => entry)) {
    if (
      value.kind === 'scalar' &&
      value.lines?.slice(1).some((line) => looksLikeKey.test(line) && !kept.has(line))
    )
      throw fileFault('save-indented', start, { key: echo(path.join('.')) });
  }
}

/** Without a parser, the changes are all that is known of the program's keys. */
export function guideOf(changes: readonly Change[], isShared: boolean): Guide {
  const keyOf = (path: readonly string[]): string => foldKey(path.join('.'));
  const kinds = new Map<string, Kind>();
  for (const { path } of changes)
    path.forEach((_, place) => kinds.set(keyOf(path.slice(0, place)), 'section'));
  for (const { path, literal } of changes)
    kinds.set(keyOf(path), literal && !isList(literal) ? 'value' : 'list');
  return { isShared, kindOf: (path) => kinds.get(keyOf(path)) };
}
