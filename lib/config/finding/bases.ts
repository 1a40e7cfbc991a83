// `extends`: the files that a file overrides.
import {
  type Blank,
  type Quote,
  type Request,
  builtin,
  configMessages,
  escapeControls,
} from '../../plugin.js';
import { waitFor } from '../layer-store.js';
import type { Base, ConfigFile } from '../reading/file.js';
import type { ConfigId } from '../reading/tree.js';
import { absolutePath, expandNamed, isFile, realPath } from './paths.js';

const DEEPEST = 16;
/** For all the files of one parse. */
const MOST_BASES = 100;

function mayBePackage(name: string): boolean {
  return /^[@\w][^:]*$/.test(name);
}

/** Where the base that a file names is: beside that file, or else in a package. */
function pathOf(name: string, from: string): string {
  const paths = builtin('path');
  const path = paths.isAbsolute(name) ? name : paths.join(paths.dirname(from), name);
  if (!mayBePackage(name) || isFile(path)) return path;
  try {
    const found = builtin('module').createRequire(absolutePath(from)!).resolve(name);
    // The name of one of Node's own modules resolves to itself.
    return paths.isAbsolute(found) ? found : path;
  } catch {
    return path;
  }
}

export class Bases {
  private readonly chains = new Map<ConfigFile, ConfigFile[]>();
  private readonly real = new Set<string>();
  /** The entries that have been refused, each of which is reported once. */
  private readonly refused = new Set<Base>();
  private isFull = false;

  constructor(
    private readonly request: Request,
    private readonly read: (path: string) => ConfigFile,
  ) {}

  /** A file after all that it extends, weakest first. One that is reached twice stays below both that extend it. */
  of(top: ConfigFile): ConfigFile[] {
    waitFor(top.pending);
    if (top.bases.length === 0) return [top];
    if (!this.chains.has(top)) {
      const done = new Map<string, ConfigFile>();
      this.visit(top, realPath(top.path), new Map(), done);
      this.chains.set(top, [...done.values()]);
    }
    return this.chains.get(top)!;
  }

  /** `open` holds the files that lead to this one, and `done` those that have their place, by their real paths. */
  private visit(
    file: ConfigFile,
    real: string,
    open: Map<string, ConfigFile>,
    done: Map<string, ConfigFile>,
  ): void {
    waitFor(file.pending);
    open.set(real, file);
    for (const base of file.bases) {
      if (this.isFull) break;
      const path = pathOf(expandNamed(base.path, this.request.env), file.path);
      const target = realPath(path);
      if (done.has(target)) continue;
      if (open.has(target)) {
        const chain = [...open.values()].map((each) => each.path).concat(path);
        this.refuse(base, 'config-extends-cycle', { chain: escapeControls(chain.join(' -> ')) });
      } else if (open.size > DEEPEST) {
        this.refuse(base, 'config-extends-deep', { limit: DEEPEST });
      } else if (this.real.add(target).size > MOST_BASES) {
        this.isFull = true;
        this.refuse(base, 'config-extends-many', { limit: MOST_BASES });
      } else {
        const next = this.read(path);
        const isPackage = mayBePackage(base.path) && !/^[^/]*\.\w+$/.test(base.path);
        const quote: Quote = { kind: 'quote', text: isPackage ? base.path : path, role: 'path' };
        if (next.isAbsent)
          this.refuse(base, isPackage ? 'config-extends-package' : 'config-extends-absent', { file: quote });
        this.visit(next, target, open, done);
      }
    }
    open.delete(real);
    done.set(real, file);
  }

  private refuse(base: Base, id: ConfigId, blanks: Record<string, Blank>): void {
    const code = 'limit' in blanks ? 'limit' : 'bad-file';
    if (!this.refused.has(base))
      this.request.faults.push({ code, id, table: configMessages, blanks, origin: base.origin });
    this.refused.add(base);
  }
}
