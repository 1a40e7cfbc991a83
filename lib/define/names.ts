// How flags, keys and variables are spelled. `infer.ts` holds the same rules for the compiler.
import type { Spec } from './definition.js';

export const DASH = 45;
const SLASH = 47;
const PLUS = 43;
const UNDERSCORE = 95;

/** Whether a name starts as a flag does. */
export function hasFlagPrefix(name: string): boolean {
  const first = name.charCodeAt(0);
  return first === DASH || first === SLASH || first === PLUS;
}

export function isLong(flag: string): boolean {
  return flag.charCodeAt(1) === DASH && flag.charCodeAt(0) === DASH;
}

/** Whether a flag is a dash and one character, which is what can stand in a bundle. */
export function isShort(flag: string): boolean {
  return flag.charCodeAt(0) === DASH && flag.length === (flag.codePointAt(1)! > 0xffff ? 3 : 2);
}

/** A name without its `--`, `-`, `/` or `+`. */
export function bodyOf(name: string): string {
  return isLong(name) ? name.slice(2) : hasFlagPrefix(name) ? name.slice(1) : name;
}

/** The name that stands for an argument in messages: its first long flag, else its first name. */
export function mainName({ names }: Spec): string {
  return names.find(isLong) ?? names[0] ?? '';
}

/** The argument's key in the result. */
export function keyOf(spec: Spec): string {
  return spec.dest ?? camelCase(bodyOf(mainName(spec)));
}

/** `dry-run` and `dry_run` give `dryRun`. A name that starts with `_` stays as it is. */
export function camelCase(name: string): string {
  if (name.charCodeAt(0) === UNDERSCORE) return name;
  let result = '';
  let from = 0;
  for (let at = 0; at <= name.length; at++) {
    const code = at < name.length ? name.charCodeAt(at) : DASH;
    if (code !== DASH && code !== UNDERSCORE) continue;
    if (from === 0) result = name.slice(0, at);
    else if (at > from) result += name[from]!.toUpperCase() + name.slice(from + 1, at);
    from = at + 1;
  }
  return result;
}

/** `dryRun`, `DryRun` and `dry_run` give `dry-run`; `HTTPPort` gives `http-port`. */
export function kebabCase(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-')
    .replaceAll('_', '-')
    .toLowerCase();
}

/** `dryRun` and `dry-run` give `DRY_RUN`. */
export function upperSnakeCase(name: string): string {
  return kebabCase(name).replace(/[-.:]/g, '_').toUpperCase();
}
