// What a file's name says about it.

/** The last part of a path, whichever system wrote it. */
export function baseName(file: string): string {
  return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
}

export function isPackageFile(file: string): boolean {
  return baseName(file) === 'package.json';
}

export function isModuleFile(file: string): boolean {
  return /\.[cm]?[jt]s$/i.test(file);
}

export function hasIniName(file: string): boolean {
  return /\.(?:ini|conf|cfg|cnf)$/i.test(file);
}

/** `.env`, `.env.local` or `prod.env`. */
export function isEnvFile(file: string): boolean {
  return /^\.env\.|\.env$/i.test(baseName(file)) && !hasIniName(file);
}

/** A file for Python's configparser, whose lists have an item on each line. */
export function isPythonFile(file: string): boolean {
  return /^(?:setup\.cfg|tox\.ini|pytest\.ini|\.flake8)$/i.test(baseName(file));
}

/** npm's file, whose keys may start with a registry or a scope. */
export function isNpmFile(file: string): boolean {
  return /\.npmrc$/i.test(file);
}

/** An INI file of another tool, which would take quotes for a part of the value. */
export function isToolFile(file: string): boolean {
  return isPythonFile(file) || isNpmFile(file) || /\.(?:editorconfig|desktop)$/i.test(file);
}
