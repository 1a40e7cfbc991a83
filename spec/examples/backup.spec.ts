import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { invoke, verify } from 'argwright/testing';
import { expect } from 'chai';
import { cleanEnv, example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';

describe('examples/backup', () => {
  let folder: string;
  let program;
  const at = (path: string) => join(folder, path);
  const backup = (...words: string[]) => invoke(program, words, { env: { BACKUP_REPO: at('src/.store') } });
  before(async () => {
    // The program picks its own texts as it loads.
    const own = process.env.LC_ALL;
    process.env.LC_ALL = 'C';
    try {
      ({ program } = await import('../../examples/backup/program.js'));
    } finally {
      if (own === undefined) delete process.env.LC_ALL;
      else process.env.LC_ALL = own;
    }
  });
  beforeEach(() => (folder = scratch({ 'src/a.txt': 'first', 'src/b/c.txt': 'é', 'src/dist/x': '' })));

  it('has a sound definition', () => verify(program));

  it('saves, lists, restores and prunes', async () => {
    expect((await backup('save', at('src'), '--skip', 'dist', '-vm', 'one')).stdout).to.equal(
      'a.txt\nb/c.txt\nsaved 2 files as snapshot 1\n',
    );
    writeFileSync(at('src/a.txt'), 'second');
    await backup('save', at('src'), '--fast');
    expect((await backup()).stdout).to.match(/^1 {2}\S+ {2}2 files {2}one\n2 {2}\S+ {2}3 files\n$/);

    expect(await backup('extract', '1', at('old'))).to.eql({
      exitCode: 0,
      stdout: 'restored 2 files\n',
      stderr: "warning: 'extract' is deprecated: use restore\n",
    });
    expect(['old/a.txt', 'old/b/c.txt'].map((path) => readFileSync(at(path), 'utf8'))).to.eql(['first', 'é']);
    expect((await backup('prune', '--keep', '1')).stdout).to.equal('dropped 1 snapshot\n');
    expect(readdirSync(at('src/.store/objects'))).to.have.length(3);
    await backup('restore', 'latest', at('old'), '-f');
    expect(readFileSync(at('old/a.txt'), 'utf8')).to.equal('second');
  });

  it('refuses a value as a usage error, and unlocks the store', async () => {
    await backup('save', at('src'));
    for (const [words, text] of [
      [['restore', '7', 'x'], 'error: there is no such snapshot\n  backup restore 7 x\n                 ^\n'],
      [['restore', '1', at('src')], 'add --force'],
      [['save', at('none')], 'it is no folder that can be read'],
    ]) {
      const { exitCode, stderr } = await backup(...words);
      expect([exitCode, existsSync(at('src/.store/lock'))]).to.eql([64, false]);
      expect(stderr).to.include(text);
    }
  });

  it('ends with codes of its own for a damaged store and for one in use', async () => {
    await backup('save', at('src'));
    rmSync(at('src/.store/objects'), { recursive: true });
    expect((await backup('restore', '1', at('new'))).exitCode).to.equal(74);
    writeFileSync(at('src/.store/lock'), '');
    expect([(await backup()).exitCode, existsSync(at('src/.store/lock'))]).to.eql([75, true]);
  });

  for (const [LANG, help, error, saved] of [
    [
      'de_DE.UTF-8',
      /^Aufruf: .*einen Schnappschuss anlegen.*diese Hilfe/s,
      'Fehler: „none“ ist für folder ungültig: das ist kein lesbares Verzeichnis\n',
      '3 Dateien als Schnappschuss 1 gesichert\n',
    ],
    [
      'ja_JP.UTF-8',
      /^使用法: .*スナップショットを作成する.*このヘルプ/s,
      'エラー: 「none」は folder の値として無効です: 読み込めるディレクトリではありません\n',
      '3 個のファイルをスナップショット 1 として保存しました\n',
    ],
  ] as const) {
    it(`follows LANG=${LANG}, with its own texts too`, () => {
      const run = (...words: string[]) =>
        execute(process.execPath, [example('backup'), ...words], { cwd: folder, env: cleanEnv({ LANG }) });
      expect(run('--help').stdout).to.match(help);
      expect(run('save', 'none').stderr).to.include(error);
      expect(run('save', 'src').stdout).to.equal(saved);
    });
  }

  it('runs as a program', () => {
    const run = (...words: string[]) =>
      execute(process.execPath, [example('backup'), ...words], { cwd: folder });
    expect(run('save', 'src')).to.eql({ status: 0, stdout: 'saved 3 files as snapshot 1\n', stderr: '' });
    expect(run('--version').stdout).to.match(/^\d+\.\d+\.\d+\n$/);
  });
});
