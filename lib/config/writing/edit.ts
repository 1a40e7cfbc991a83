// A file's text + changes --> its new text, in which only what differs has changed.
import { echo, foldKey, joinPieces } from '../../plugin.js';
import { isToolFile } from '../file-names.js';
import { isStructured } from '../reading/bind.js';
import type { Guide, Kind } from '../reading/guide.js';
import { type Table, fileFault, isFileFault } from '../reading/tree.js';
import { type Target, type Version, applied, suits } from './apply.js';
import type { Change } from './changes.js';
import { loadsAsChanged, spellsOut, withinSection } from './differences.js';
import { isList } from './literal.js';
import { type Hit, locate } from './locate.js';
import { Names, spelledAsIn } from './names.js';
import { type Owner, checkSpelling } from './owners.js';
import { checkIsSettings } from './style.js';

/** A file's new text. */
export interface Edit {
  readonly text: string;
  /** Whether a secret that the old text holds is gone from the new one. */
  readonly dropsSecret: boolean;
}

/** Throws a `FileFault`. */
export function edited(start: Version, asked: readonly Change[], given: Target): Edit {
  const { format } = start.tree;
  const target = format === 'INI' ? given : { ...given, owner: undefined };
  checkIsSettings(start.text, target.file, start.tree);
  const { differing, sections, dropsSecret } = differencesIn(start, asked, target);
  const inPlace = sections.size > 0 && withSections(start, sections, target);
  const [version, rest] = inPlace
    ? [inPlace, differing.filter((change) => !sections.has(change))]
    : [start, differing];
  return { text: (rest.length > 0 ? inAnyStyle(version, rest, target) : version).original, dropsSecret };
}

interface Differences {
  readonly differing: Change[];
  /** Those of them that can be made by changes to single keys of a section. */
  readonly sections: Map<Change, Change[]>;
  readonly dropsSecret: boolean;
}

function differencesIn(
  { text, tree: { format, root } }: Version,
  asked: readonly Change[],
  target: Target,
): Differences {
  const { file, section, hasParser, owner } = target;
  const effective = inEffect(root, asked, section);
  const changes = spelledAsIn(Names.of(root), effective).map((each, place) => {
    if (owner) checkSpelling(owner, effective[place]!, each);
    return inListForm(each, owner);
  });
  const { hits } = locate(root, changes, section);
  const owned = new Map(owner?.read(text).map(([name, ...words]) => [name, words.join('\n')]));
  const differing = changes.filter((change) => {
    const [{ literal, typed }, own] = [change, hits.get(change)];
    // The owner may see a key where this package sees more of the value above it.
    if (literal === undefined) return own !== undefined || owned.has(change.path.join('.'));
    // A default from `defaultsFrom` would no longer follow the other keys, so not even a new file gets it.
    if (!own) return !(typed?.isImplied && (root.entries.length > 0 || typed.spelling.arg.extras.derive));
    if (owner && !typed && !isList(literal) && owned.get(change.path.join('.')) !== literal.word) return true;
    if (
      owner &&
      own.some((hit) => hit.fits && (owner.misreads(hit.entry.value) || !suits(change, hit, owner)))
    )
      return true;
    return !(typed ? loadsAsChanged(change, own, format) : spellsOut(own, literal, format));
  });
  const replacing = differing.filter((change) => hits.has(change));
  if (!hasParser && !isToolFile(file)) for (const change of replacing) checkLines(change, hits.get(change)!);
  const sections = replacing.flatMap((change) => {
    const mayBeSection = change.literal && change.typed && isStructured(change.typed.spelling.arg);
    const inner = mayBeSection && withinSection(change, hits.get(change)!, format);
    return inner ? [[change, inner] as const] : [];
  });
  return { differing, sections: new Map(sections), dropsSecret: replacing.some(({ isSecret }) => isSecret) };
}

/** Each change at the place that a parse would read. A place that is changed by its own name is left to that change. */
function inEffect(root: Table, changes: readonly Change[], section: readonly string[]): readonly Change[] {
  if (!changes.some(({ overriding }) => overriding?.length)) return changes;
  const named = new Map(changes.map((change) => [change.path.join('.'), change]));
  const others = changes.flatMap(
    (change) =>
      change.overriding?.filter(({ path }) => (named.get(path.join('.')) ?? change) === change) ?? [],
  );
  const { hits } = locate(root, others, section);
  return changes.map((change) => change.overriding?.find((each) => hits.has(each)) ?? change);
}

/** To npm and dotenv an empty list is no key. To Python and dotenv a list for `split()` is one word. */
function inListForm(change: Change, owner: Owner | undefined): Change {
  const { literal, typed } = change;
  if (!owner || !literal || !isList(literal)) return change;
  if (literal.length === 0)
    return owner.lists !== 'lines' && typed?.isDefault !== false ? { ...change, literal: undefined } : change;
  const arg = typed?.spelling.arg;
  const words = literal.flatMap((item) => (isList(item) ? [] : item.word));
  const isJoined = arg?.extras.split && owner.lists !== 'items' && words.length === literal.length;
  return isJoined ? { ...change, literal: { word: joinPieces(arg, words), isQuoted: true } } : change;
}

/** A file that has an owner has one style only. */
function inAnyStyle(version: Version, changes: readonly Change[], target: Target): Version {
  try {
    return applied(version, changes, target, true);
  } catch (thrown) {
    if (target.owner || !isFileFault(thrown) || thrown.id !== 'save-lossy') throw thrown;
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
      spelledAsIn(Names.of(version.tree.root), [...sections.values()].flat()),
      target,
    );
    const whole = [...sections.keys()];
    const { hits } = locate(next.tree.root, whole, target.section);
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
  const exact = new Set(changes.map(({ path }) => path.join('.')));
  return {
    isShared,
    kindOf: (path, isExact) => (isExact && !exact.has(path.join('.')) ? undefined : kinds.get(keyOf(path))),
  };
}
