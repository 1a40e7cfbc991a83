// A folder of compressed files, each named by the hash of its content, and of snapshots that list them.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ExitError } from 'argwright';
import { texts } from './texts.js';

const BUSY = 75;
const DAMAGED = 74;

export interface StoredFile {
  readonly path: string;
  readonly hash: string;
}

export interface Snapshot {
  readonly id: number;
  readonly time: string;
  readonly message: string;
  readonly files: readonly StoredFile[];
}

export class Store {
  private constructor(readonly folder: string) {}

  /** Makes the store if need be, and locks it until `close`. */
  static async open(folder: string): Promise<Store> {
    for (const part of ['objects', 'snapshots']) await mkdir(join(folder, part), { recursive: true });
    const lock = join(folder, 'lock');
    await writeFile(lock, '', { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'EEXIST' ? new ExitError(texts.busy(lock), BUSY) : error;
    });
    return new Store(resolve(folder));
  }

  close(): Promise<void> {
    return rm(join(this.folder, 'lock'));
  }

  async put(content: Buffer, level: number): Promise<string> {
    const hash = createHash('sha256').update(content).digest('hex');
    if (!existsSync(this.objectAt(hash))) await this.write(this.objectAt(hash), gzipSync(content, { level }));
    return hash;
  }

  async get(hash: string): Promise<Buffer> {
    try {
      return gunzipSync(await readFile(this.objectAt(hash)));
    } catch {
      throw new ExitError(texts.damaged(this.objectAt(hash)), DAMAGED);
    }
  }

  /** Oldest first. */
  async snapshots(): Promise<Snapshot[]> {
    const names = await readdir(join(this.folder, 'snapshots'));
    const texts = await Promise.all(names.map((name) => readFile(this.snapshotAt(parseInt(name)), 'utf8')));
    return texts.map((text) => JSON.parse(text) as Snapshot).sort((a, b) => a.id - b.id);
  }

  async record(files: readonly StoredFile[], message: string): Promise<number> {
    const id = ((await this.snapshots()).at(-1)?.id ?? 0) + 1;
    await this.write(
      this.snapshotAt(id),
      JSON.stringify({ id, time: new Date().toISOString(), message, files }),
    );
    return id;
  }

  /** Removes snapshots, and the files that no other holds. */
  async drop(snapshots: readonly Snapshot[]): Promise<void> {
    for (const { id } of snapshots) await rm(this.snapshotAt(id));
    const held = new Set((await this.snapshots()).flatMap(({ files }) => files.map(({ hash }) => hash)));
    for (const hash of await readdir(join(this.folder, 'objects')))
      if (!held.has(hash)) await rm(this.objectAt(hash));
  }

  private objectAt(hash: string): string {
    return join(this.folder, 'objects', hash);
  }

  private snapshotAt(id: number): string {
    return join(this.folder, 'snapshots', `${id}.json`);
  }

  /** A file is there whole, or not at all. */
  private async write(path: string, content: string | Buffer): Promise<void> {
    await writeFile(join(this.folder, 'draft'), content);
    await rename(join(this.folder, 'draft'), path);
  }
}
