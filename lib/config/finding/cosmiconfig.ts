// `discover: { like: 'cosmiconfig' }`: the one file that cosmiconfig 9 finds with its `global` strategy.
import {
  type Discovery,
  builtin,
  configMessages,
  homeFolder,
  ownProcess,
  readText,
  variable,
} from '../../plugin.js';
import type { FileContext } from '../reading/layer.js';
import { settingsOfPackage } from './package-file.js';
import { type Look, absolutePath, expandPath, isFile } from './paths.js';

const CODE = ['js', 'ts', 'cjs', 'mjs'];
/** A line that gives a document no content. */
const VOID = /^\s*(?:(?:---|null|~)\s*)?(?:#|$)/;

/** In the order in which they are tried. */
export function placesOfCosmiconfig(name: string, packageKey: string): Discovery {
  const rcFiles = [`.${name}rc`, `.config/${name}rc`].flatMap((file) => [file, `${file}.EXT`]);
  return {
    like: 'cosmiconfig',
    user: `$XDG_CONFIG_HOME/${name}/config.EXT`,
    project: ['package.json', ...rcFiles, ...CODE.map((ending) => `${name}.config.${ending}`)],
    endings: ['json', 'yaml', 'yml', ...CODE],
    packageKey,
  };
}

/** The places that were tried, the last first. */
export function likeCosmiconfig(discovery: Discovery, { request, options }: FileContext): Look[] {
  const paths = builtin('path');
  const { env, warnings } = request;
  const counts = (file: string): boolean => {
    if (!isFile(file)) return false;
    if (paths.basename(file) === 'package.json')
      return (settingsOfPackage(file, options, discovery) ?? null) !== null;
    const read = readText(file, true);
    if (read.ok) return !read.text.split('\n').every((line) => VOID.test(line));
    if (read.problem.id !== 'file-forbidden') return true;
    const origin = { rank: 0, source: { kind: 'config', file } } as const;
    warnings.push({ ...read.problem, table: configMessages, code: 'skipped-file', origin });
    return false;
  };
  const looks: Look[] = [];
  const finds = (folder: string, names: readonly string[]): boolean => {
    const file = names
      .flatMap((name) =>
        name.endsWith('.EXT') ? discovery.endings.map((end) => name.slice(0, -3) + end) : name,
      )
      .map((name) => paths.join(folder, name))
      .find(counts);
    looks.unshift(file ? { path: file, result: 'found' } : { path: folder, result: 'empty' });
    return file !== undefined;
  };

  const has = (name: string): boolean => variable(name, env) !== undefined;
  // A parser that is given an environment with no home in it must not find the files of whoever runs it.
  const home = !env || has('HOME') || has('USERPROFILE') ? homeFolder(env) : undefined;
  const last = home && absolutePath(home);
  for (let folder = absolutePath('.'); folder !== undefined; folder = paths.dirname(folder)) {
    if (finds(folder, discovery.project)) return looks;
    if (folder === last || folder === paths.dirname(folder)) break;
  }

  const written = userFolder(paths.basename(paths.dirname(discovery.user)), has('APPDATA'));
  const isKnown = home !== undefined || has(/\w+/.exec(written)![0]);
  const folder = isKnown ? expandPath(written, env) : undefined;
  if (folder === undefined) looks.unshift({ path: written, result: 'unset' });
  else finds(folder, ['config', 'config.EXT']);
  return looks;
}

function userFolder(name: string, hasAppData: boolean): string {
  const { platform } = ownProcess()!;
  if (platform === 'win32') return `${hasAppData ? '%APPDATA%' : '$HOME/AppData/Roaming'}/${name}/Config`;
  return platform === 'darwin' ? `$HOME/Library/Preferences/${name}` : `$XDG_CONFIG_HOME/${name}`;
}
