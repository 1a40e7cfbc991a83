// `discover`: the user's file, and the project's from the working folder upward.
import {
  type Discovery,
  type Fault,
  type Quote,
  builtin,
  configMessages,
  errorCode,
  homeFolder,
  isWindows,
  ownUser,
  variable,
} from '../../plugin.js';
import { type ConfigOptions, discoveredName, packageKeyOf } from '../options.js';
import type { FileContext } from '../reading/layer.js';
import { placesOfCosmiconfig } from './cosmiconfig.js';
import { settingsOfPackage } from './package-file.js';
import { type Look, absolutePath, compared, expandPath, realPath } from './paths.js';

const DATA = ['json', 'jsonc', 'toml', 'yaml', 'yml', 'ini', 'conf', 'cfg', 'cnf'];
/** These are found even without `modules`, so that such a file is refused and not passed over. */
const CODE = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'];
const REPOSITORY = ['.git', '.hg', '.jj'];

/** What is looked for. `parserName` serves for `discover: true`. */
export function discoveryOf(options: ConfigOptions, parserName: string | undefined): Discovery | undefined {
  // The files of `@scope/app` are named after `app`.
  const name = discoveredName(options, parserName)?.split('/').at(-1);
  if (name === undefined) return undefined;
  const packageKey = packageKeyOf(options, parserName)!;
  if (typeof options.discover === 'object') return placesOfCosmiconfig(name, packageKey);
  const own = Object.keys(options.formats ?? {}).map((ending) => ending.replace(/^\./, ''));
  return {
    user: `$XDG_CONFIG_HOME/${name}/config.EXT`,
    project: ['package.json', `.${name}rc`, `.${name}rc.EXT`, `${name}.config.EXT`, `.config/${name}.EXT`],
    endings: [...new Set([...DATA, ...own, ...(options.modules ? CODE : [])])],
    packageKey,
  };
}

/** The places that were tried, weakest first. The `named` files are the user's choice, whoever owns them. */
export function discover(discovery: Discovery, reading: FileContext, named: readonly string[]): Look[] {
  const paths = builtin('path');
  const { env } = reading.request;
  const finder = new Finder(discovery, reading, named);
  const has = (name: string): boolean => variable(name, env) !== undefined;
  // A parser that is given an environment with no home in it must not find the files of whoever runs it.
  const hasHome = !env || has('HOME') || has('USERPROFILE');
  const home = hasHome ? homeFolder(env) : undefined;

  const looks: Look[] = [];
  const last = home && compared(realPath(home));
  // Windows gives the working folder as it was typed: in any case, by a short name or through a junction.
  const isHome = (folder: string): boolean => compared(isWindows() ? realPath(folder) : folder) === last;
  const [near, hidden] = [discovery.project.slice(0, -1), paths.basename(discovery.project.at(-1)!)];
  const [nearNames, hiddenNames] = [finder.spelledOut(near), finder.spelledOut([hidden])];
  const wanted = new Set([...nearNames, ...REPOSITORY, '.config']);
  for (let folder = absolutePath('.'); folder !== undefined; folder = paths.dirname(folder)) {
    const names = namesIn(folder, wanted);
    const files = names.filter((name) => nearNames.has(name));
    if (names.includes('.config'))
      for (const name of namesIn(paths.join(folder, '.config'), hiddenNames)) files.push(`.config/${name}`);
    const here = finder.choose(folder, files);
    looks.push(...here);
    const isTop =
      isHome(folder) || folder === paths.dirname(folder) || names.some((name) => REPOSITORY.includes(name));
    if (isTop || here.length === 0 || here.some(({ result }) => result === 'found')) break;
  }

  const isAppData = isWindows() && !has('XDG_CONFIG_HOME') && has('APPDATA');
  const written = isAppData ? discovery.user.replace('$XDG_CONFIG_HOME', '%APPDATA%') : discovery.user;
  const user = hasHome || isAppData || has('XDG_CONFIG_HOME') ? expandPath(written, env) : undefined;
  if (user === undefined) return [{ path: written, result: 'unset' }, ...looks.reverse()];
  const folder = paths.dirname(user);
  const names = builtin('fs').existsSync(folder)
    ? namesIn(folder, finder.spelledOut([paths.basename(user)]))
    : [];
  return finder.choose(folder, names).concat(looks.reverse());
}

function isSameFile(one: string, other: string): boolean {
  return realPath(one) === realPath(other);
}

/** Those of these names that a folder holds. One listing is much quicker than asking for each. */
function namesIn(folder: string, wanted: ReadonlySet<string>): string[] {
  const fs = builtin('fs');
  try {
    return fs.readdirSync(folder).filter((name) => wanted.has(name));
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return [];
    // A folder that may not be listed may still be entered.
    return [...wanted].filter((name) => fs.existsSync(builtin('path').join(folder, name)));
  }
}

class Finder {
  constructor(
    private readonly discovery: Discovery,
    private readonly reading: FileContext,
    private readonly named: readonly string[],
  ) {}

  spelledOut(names: readonly string[]): Set<string> {
    const spelled = new Set<string>();
    const endings = this.discovery.endings.concat(CODE);
    for (const name of names) {
      if (!name.endsWith('.EXT')) spelled.add(name);
      else for (const ending of endings) spelled.add(name.slice(0, -3) + ending);
    }
    return spelled;
  }

  /** Which of a folder's candidates counts. Nothing where two are rivals. */
  choose(folder: string, names: string[]): Look[] {
    if (names.length === 0) return [{ path: folder, result: 'empty' }];
    const { request, options } = this.reading;
    const { faults, warnings } = request;
    const about = (file: string): Pick<Fault, 'origin'> & { table: typeof configMessages } => ({
      table: configMessages,
      origin: { rank: 0, source: { kind: 'config', file } },
    });
    const looks = names.sort().flatMap((name): Look[] => {
      const path = builtin('path').join(folder, name);
      const isOthers =
        name === 'package.json' && settingsOfPackage(path, options, this.discovery) === undefined;
      const owners = isOthers ? [] : ownersOf(path);
      if (owners.length === 0) return [];
      const isOwn = owners.every((owner) => owner === (ownUser() ?? owner));
      if (isOwn || this.named.some((each) => isSameFile(each, path))) return [{ path, result: 'found' }];
      warnings.push({ ...about(path), code: 'skipped-file', id: 'config-other-user' });
      return [{ path, result: 'skipped' }];
    });

    const [first, ...others] = looks.filter(({ result }) => result === 'found');
    const rivals = others.filter(({ path }) => !isSameFile(path, first!.path));
    for (const { path } of rivals) {
      const other: Quote = { kind: 'quote', text: path, role: 'path' };
      faults.push({ ...about(first!.path), code: 'bad-file', id: 'config-rivals', blanks: { other } });
    }
    // Reading neither keeps a module from running for a parse that has failed.
    if (rivals.length > 0) return [];
    return looks.length > 0
      ? looks.filter((look) => !others.includes(look))
      : [{ path: folder, result: 'empty' }];
  }
}

/** The owner of a regular file, and of the link to it if there is one. None for anything else. */
function ownersOf(path: string): number[] {
  const fs = builtin('fs');
  try {
    const own = fs.lstatSync(path);
    const target = own.isSymbolicLink() ? fs.statSync(path) : own;
    return target.isFile() ? [own.uid, target.uid] : [];
  } catch {
    return [];
  }
}
