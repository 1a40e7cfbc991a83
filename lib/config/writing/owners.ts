// The tools that own a kind of file: how each wants a value written, and what it reads. A save has to suit both the
// owner and this package, whose reading of INI is wider than any of theirs.
import { bodyOf, echo, foldKey } from '../../plugin.js';
import { baseName, isEnvFile, isNpmFile, isPythonFile } from '../file-names.js';
import { assignmentsIn, valueOf } from '../reading/formats/dotenv.js';
import { type FileFault, type Node, fileFault, matchAt } from '../reading/tree.js';
import type { Change } from './changes.js';
import { type Literal, type Spelt, isList, isRawText } from './literal.js';

/** A key by its dotted path, and its value or the items of its list. */
type Setting = readonly [name: string, ...words: string[]];

/** A tool that reads a file by rules of its own. */
export interface Owner extends Spelt {
  readonly name: string;
  /** Matches what it cannot be given in any spelling that this package reads too. */
  readonly unfit: RegExp;
  /** Whether it takes a value as it is written for another than this package does. */
  misreads(value: Node): boolean;
  read(text: string): Setting[];
}

/** dotenv. What is written for it suits Node's `--env-file` and a shell too. */
export const DOTENV: Owner = {
  name: 'dotenv',
  unfit: /[\r\0]/,
  bareName: /^/,
  spell(word, key) {
    if (/^(?!\/\/|true$|false$)[\w./@+:-]+$/.test(word)) return word;
    const fitsDouble = !/["$`\\]/.test(word);
    if (/[\r\0]/.test(word) || (word.includes("'") && !fitsDouble))
      throw fileFault('save-env-quotes', -1, { key: echo(key) });
    // At a prompt, a shell expands `!` even between double quotes.
    return word.includes("'") || (fitsDouble && !word.includes('!')) ? `"${word}"` : `'${word}'`;
  },
  misreads: (value) => value.kind === 'list' || (value.kind === 'scalar' && /[#\\]/.test(value.text)),
  read: (text) =>
    assignmentsIn(text).map((assignment) => {
      const { name, start, written } = assignment;
      // After `'C:\'`, dotenv reads on to a later quote if that could end a value.
      const next = /^(["'`]).*\\\1$/s.test(written) ? text.indexOf(written[0]!, start + written.length) : -1;
      const readsOn = next >= 0 && matchAt(/[^\S\n]*(?:[#\n]|$)/y, text, next + 1) !== undefined;
      return [name, readsOn ? written : valueOf(assignment)];
    }),
};

const NPM: Owner = {
  name: 'npm',
  lists: 'items',
  // npm trims a value even between quotes.
  unfit: /^\s|\s$/,
  bareName: /^(?:[\w.-]+|(?:\/\/|@)[^\s=#;]+)$/,
  spell: (word) => (isRawText(word) && !/[#;]|\\\\/.test(word) ? word : undefined),
  misreads: (value) =>
    value.kind !== 'scalar' || (value.type === 'plain' && npmText(value.text) !== value.text),
  read(text) {
    let section = '';
    return linesOf(text).flatMap((line): Setting[] => {
      const [, header, key, value = 'true'] = /^\[([^\]]*)\]\s*$|^([^=]+)(?:=(.*))?$/.exec(line) ?? [];
      if (header !== undefined) section = prefixOf(npmText(header));
      return key === undefined ? [] : [[section + npmText(key).replace(/\[\]$/, ''), npmText(value)]];
    });
  },
};

/** To npm, text in quotes is JSON, and other text ends at any `#` or `;` that has no backslash. */
function npmText(written: string): string {
  const text = written.trim();
  if (!/^(["']).*\1$/.test(text)) return text.replace(/\\([\\#;])|[#;].*/g, '$1').trim();
  const json = text[0] === '"' ? text : text.slice(1, -1);
  try {
    return String(JSON.parse(json));
  } catch {
    return json;
  }
}

/** Python's configparser has neither quotes nor escapes, so no value can hold a control character or a line end. */
const python = (name: string, unfit: RegExp): Owner => ({
  name,
  unfit,
  lists: 'lines',
  bareName: /^/,
  spell: (word) => word,
  misreads: (value) => value.kind !== 'scalar' || value.type === 'string' || value.type === 'bare',
  read(text) {
    const settings: [string, ...string[]][] = [];
    const headers = new Set<string>();
    let [section, keyIndent] = ['', Infinity];
    for (const line of linesOf(text)) {
      const [body, indent] = [line.trim(), line.search(/\S/)];
      const [, header, key = '', value = ''] = /^\[(.+)\]|^([^=:]*).?(.*)/s.exec(body)!;
      if (indent > keyIndent) {
        settings.at(-1)!.push(body);
      } else if (header === undefined) {
        settings.push([section + key.trim(), value.trim()]);
        keyIndent = indent;
      } else {
        // It refuses a file that has a header twice.
        if (headers.has(header)) settings.push([body]);
        headers.add(header);
        [section, keyIndent] = [prefixOf(header), Infinity];
      }
    }
    return settings;
  },
});

/** The lines that are neither empty nor comments. */
const linesOf = (text: string): string[] => text.match(/(?<![^\n])[^\S\n]*[^\s#;][^\n]*/g) ?? [];

/** Each key gets a copy, so an absurdly long name is cut. No key can then be saved there. */
const prefixOf = (section: string): string => `${section.slice(0, 200)}.`;

/** The owner of an INI file of this name, if it has one. */
export function ownerOf(file: string): Owner | undefined {
  // setuptools expands `%` in every section, and this package would not read `%%` as one.
  if (baseName(file).toLowerCase() === 'setup.cfg')
    return python('setuptools', /%|[^\t -~\xa0-\u2027\u202a-\uffff]/);
  if (isPythonFile(file)) return python('Python', /[^\t -~\xa0-\u2027\u202a-\uffff]/);
  return isNpmFile(file) ? NPM : isEnvFile(file) ? DOTENV : undefined;
}

/** Whether this is npm's key for one registry or scope, which is one name and stands above any section. */
export const isRegistryKey = (owner: Owner | undefined, [first]: readonly string[]): boolean =>
  owner === NPM && /^(?:\/\/|@)/.test(first!);

/** A change to `.npmrc`. Two hosts may differ by a `-` alone, and npm's credentials are secrets to any program. */
export function forNpm(change: Change): Change {
  const { path, isSecret = false } = change;
  const isCredential = /(?:^|:)_(?:auth|authToken|password)$/.test(path.at(-1)!);
  return {
    ...change,
    isSecret: isSecret || isCredential,
    ...(isRegistryKey(NPM, path) && { fixed: path.length }),
  };
}

/** A parser's key as its flag spells it. The owners know `save-exact`, and not `saveExact`. */
export function namedAsFlag(change: Change): Change {
  const { path, typed } = change;
  const arg = typed?.spelling.arg;
  // Under the name of a flag that stores false, a value would mean its opposite.
  if (!arg || arg.extras.configKey !== undefined || arg.action === 'storeFalse') return change;
  const name = arg.declared.names.map(bodyOf).find((each) => foldKey(each) === foldKey(path.at(-1)!));
  return name === undefined ? change : { ...change, path: path.with(-1, name) };
}

/**
 * Throws where the file's spelling of a path is, to its owner, another than the one that was `asked` for: a section of
 * Python's, or a key that is spelt as npm spells its own.
 */
export function checkSpelling(owner: Owner, asked: Change, { path }: Change): void {
  const wanted = asked.path.join('.');
  const isOther =
    owner === NPM
      ? /^[a-z\d-]+$/.test(wanted) && path.join('.') !== wanted
      : path.length > 1 && !wanted.startsWith(`${path[0]!}.`);
  if (isOther && !asked.level) throw misread(owner, wanted);
}

/** The fault of a key that has no spelling for both readers. */
export function misread({ name }: Owner, key: string): FileFault {
  return fileFault('save-misread', -1, { key: echo(key), owner: name });
}

/** Throws unless the owner reads the `wanted` values, and all other keys as before. `undefined` stands for no key. */
export function checkOwner(
  owner: Owner,
  [before, after]: readonly [string, string],
  wanted: ReadonlyMap<string, Literal | undefined>,
  isAscii: boolean,
): void {
  const othersIn = (settings: Setting[]): string =>
    JSON.stringify(settings.filter(([name]) => !wanted.has(name)));
  const [old, settings] = [othersIn(owner.read(before)), owner.read(after)];
  const read = new Map<string, string[]>();
  for (const [name, ...words] of settings.filter(([name]) => wanted.has(name)))
    for (const word of words) (read.get(name) ?? read.set(name, []).get(name)!).push(word);

  for (const [name, literal] of wanted) {
    const items = literal === undefined ? [] : isList(literal) ? literal : [literal];
    const words = items.map((item) => (isList(item) ? '\n' : item.word));
    const isRead =
      read.get(name)?.filter(Boolean).join('\0') === (literal && words.filter(Boolean).join('\0'));
    // Of the owners, only npm has escapes for what the file's encoding and UTF-8 write differently.
    const isFit = (word: string): boolean =>
      !owner.unfit.test(word) && !(isAscii && owner !== NPM && /[^\0-~]/.test(word));
    if (!isRead || !words.every(isFit)) throw misread(owner, name);
  }
  if (old !== othersIn(settings)) throw fileFault('save-lossy', -1);
}
