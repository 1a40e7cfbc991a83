import { type Discovery, readText } from '../../plugin.js';
import type { ConfigOptions } from '../options.js';
import { sectionIn } from '../reading/section.js';

/** What a `package.json` holds for the program, if anything. Most do not mention it, and those are not parsed. */
export function settingsOfPackage(path: string, options: ConfigOptions, { packageKey }: Discovery): unknown {
  const section = sectionIn(path, options.section, packageKey);
  const read = readText(path, true);
  if (!read.ok || !read.text.includes(JSON.stringify(section.at(-1)))) return undefined;
  try {
    const child = (data: unknown, name: string): unknown =>
      Object.hasOwn(Object(data) as object, name) ? (data as Record<string, unknown>)[name] : undefined;
    return section.reduce(child, JSON.parse(read.text));
  } catch {
    // The reader says where it is broken.
    return {};
  }
}
