// Which format a file is in: by the end of its name, else by its first line.
import type { ConfigFormat, YamlFormat } from '../../../plugin.js';
import { hasIniName, isEnvFile, isNpmFile, isToolFile } from '../../file-names.js';
import { type Guide, NO_GUIDE } from '../guide.js';
import { type Tree, isFileFault } from '../tree.js';
import { Cursor } from './cursor.js';
import { readIni } from './ini.js';
import { readJson } from './json.js';
import { readOwn } from './own.js';
import { readToml } from './toml.js';
import { readYaml } from './yaml.js';

export type Formats = Readonly<Record<string, ConfigFormat>>;

const JSON_START = /\{|\/\*/y;
const YAML_START = /---(?!\S)|%YAML|[^\s=:[]+:(?!\S)/y;
/** What INI would read in another way: long strings, inline tables, arrays of tables and `1_000`. */
const TOML_ONLY = /=[ \t]*(?:"""|'''|\{|[+-]?\d+_\d)|^\[\[/m;

/** The program's own format for a file: the one with the longest ending that fits. */
export function ownFormatOf(file: string, formats: Formats = {}): ConfigFormat | undefined {
  const endings = Object.keys(formats).filter((ending) => file.toLowerCase().endsWith(ending.toLowerCase()));
  const [longest] = endings.sort((a, b) => b.length - a.length);
  const format = longest === undefined ? undefined : formats[longest];
  return format && isYaml(format) ? undefined : format;
}

function isYaml(format: ConfigFormat): format is YamlFormat {
  return 'library' in format;
}

/** Throws a `FileFault` for a bad file. */
export function readTree(text: string, file: string, formats: Formats = {}, guide: Guide = NO_GUIDE): Tree {
  const own = ownFormatOf(file, formats);
  if (own) return readOwn(own, text, file);
  if (/\.jsonc?$/i.test(file)) return readJson(text);
  if (/\.toml$/i.test(file)) return readToml(text);
  const library = Object.values(formats).find(isYaml)?.library;
  if (/\.ya?ml$/i.test(file)) return readYaml(text, guide.isShared, library);

  const cursor = new Cursor(text, /[#;]|\/\//y);
  cursor.skipVoid();
  if (cursor.peek(JSON_START)) return readJson(text);
  if (hasIniName(file) || isToolFile(file)) return readIni(text, guide, isNpmFile(file) ? 'npm' : undefined);
  if (cursor.peek(YAML_START)) return readYaml(text, guide.isShared, library);
  if (isEnvFile(file)) return readIni(text, guide, 'env');
  try {
    if (TOML_ONLY.test(text)) return readToml(text);
  } catch (thrown) {
    if (!isFileFault(thrown)) throw thrown;
  }
  return readIni(text, guide);
}
