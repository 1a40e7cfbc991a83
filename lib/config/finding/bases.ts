// `extends`: the files that a file overrides.
import {
  type Blank,
  type Quote,
  type Request,
  builtin,
  configMessages,
  escapeControls,
} from '../../plugin.js';
import type { Base, ConfigFile } from '../reading/file.js';
import type { ConfigId } from '../reading/tree.js';
import { expandNamed, realPath } from './paths.js';

const DEEPEST = 16;
/** For all the files of one parse. */
const MOST_BASES = 100;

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
    const paths = builtin('path');
    open.set(real, file);
    for (const base of file.bases) {
      if (this.isFull) break;
      const written = expandNamed(base.path, this.request.env);
      const path = paths.isAbsolute(written) ? written : paths.join(paths.dirname(file.path), written);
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
        const quote: Quote = { kind: 'quote', text: path, role: 'path' };
        if (next.isAbsent) this.refuse(base, 'config-extends-absent', { file: quote });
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
