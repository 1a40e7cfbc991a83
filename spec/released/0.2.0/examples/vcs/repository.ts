// The storage behind vcs.ts: each file's content under its hash, and one JSON file for the rest.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';

type Pairs = [string, string][];

interface Details {
  message: string;
  author: string | undefined;
  date: string;
}

interface State {
  /** Newest first. `tree` pairs each path with the hash of its content. */
  commits: (Details & { id: string; tree: Pairs })[];
  staged: Pairs;
  remotes: Pairs;
}

const hashOf = (content: string | Buffer) => createHash('sha256').update(content).digest('hex');

export class Repository {
  readonly commits: State['commits'];
  readonly remotes: Map<string, string>;
  readonly #staged: Map<string, string>;
  readonly #root: string;

  private constructor(root: string, { commits, staged, remotes }: State) {
    this.#root = root;
    this.commits = commits;
    this.#staged = new Map(staged);
    this.remotes = new Map(remotes);
  }

  static create(root: string) {
    if (existsSync(join(root, '.vcs'))) throw new Error(`'${root}' is a repository already`);
    mkdirSync(join(root, '.vcs'));
    new Repository(root, { commits: [], staged: [], remotes: [] }).#save();
  }

  static open(root: string) {
    const file = join(root, '.vcs', 'state.json');
    if (!existsSync(file)) throw new Error(`'${root}' is not a repository: run 'vcs init' first`);
    return new Repository(root, JSON.parse(readFileSync(file, 'utf8')));
  }

  /** Stages each file's content, or its removal if a tracked file is gone. */
  stage(files: string[]) {
    for (const path of files.map((file) => this.#pathOf(file))) {
      const content = this.#contentOf(path);
      if (content) {
        this.#staged.set(path, hashOf(content));
        writeFileSync(join(this.#root, '.vcs', hashOf(content)), content);
      } else if (!this.#staged.delete(path)) throw new Error(`'${path}' is not a file`);
    }
    this.#save();
  }

  stageTracked() {
    this.stage([...this.#staged.keys()]);
  }

  *changes(): Generator<[state: string, path: string]> {
    const committed = new Map(this.commits[0]?.tree);
    for (const path of new Set([...this.#staged.keys(), ...committed.keys()].sort())) {
      const [staged, content] = [this.#staged.get(path), this.#contentOf(path)];
      if (staged !== committed.get(path)) yield ['staged', path];
      if (staged !== (content && hashOf(content))) yield [content ? 'changed' : 'deleted', path];
    }
  }

  /** Records what is staged, and returns the new commit's id. */
  commit(details: Details) {
    if (![...this.changes()].some(([state]) => state === 'staged'))
      throw new Error("nothing to commit: stage files with 'vcs add'");
    const tree = [...this.#staged];
    const id = hashOf(JSON.stringify([this.commits[0]?.id, details, tree])).slice(0, 8);
    this.commits.unshift({ ...details, id, tree });
    this.#save();
    return id;
  }

  read(file: string, id = this.commits[0]?.id) {
    const commit = this.commits.find((each) => each.id === id);
    if (!commit)
      throw new Error(id === undefined ? 'there are no commits yet' : `there is no commit '${id}'`);
    const hash = new Map(commit.tree).get(this.#pathOf(file));
    if (!hash) throw new Error(`'${file}' is not in commit ${id}`);
    return readFileSync(join(this.#root, '.vcs', hash));
  }

  addRemote(name: string, href: string) {
    if (this.remotes.has(name)) throw new Error(`there is a remote '${name}' already`);
    this.remotes.set(name, href);
    this.#save();
  }

  removeRemote(name: string) {
    if (!this.remotes.delete(name)) throw new Error(`there is no remote '${name}'`);
    this.#save();
  }

  #pathOf(file: string) {
    const path = relative(this.#root, resolve(this.#root, file));
    if (path.split(sep)[0] === '..' || isAbsolute(path))
      throw new Error(`'${file}' is outside the repository`);
    return path || '.';
  }

  #contentOf(path: string) {
    const file = join(this.#root, path);
    return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
  }

  #save() {
    const state: State = { commits: this.commits, staged: [...this.#staged], remotes: [...this.remotes] };
    writeFileSync(join(this.#root, '.vcs', 'state.json'), JSON.stringify(state));
  }
}
