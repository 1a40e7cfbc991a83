// Backups, secrets and the lock.
import { execFile, spawnSync } from 'node:child_process';
import fs, {
  appendFileSync,
  chmodSync,
  readFileSync,
  readdirSync,
  renameSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { saveConfig } from '../../../lib/config/index.js';
import { withLock } from '../../../lib/config/writing/lock.js';
import { project } from '../../support/project.js';
import { scratch } from '../../support/scratch.js';
import { needsPosix } from '../../support/tools.js';
import { app, fileOf, rejection } from '../support.js';

/** Every file in the folder of this one. */
const around = (file: string) =>
  Object.fromEntries(
    readdirSync(dirname(file)).map((name) => [name, readFileSync(join(dirname(file), name), 'utf8')]),
  );

describe('config: backups', () => {
  it('replaces its own .bak, but not one that somebody made or edited', async () => {
    const file = join(scratch({ 'a.ini': 'a = 1', 'a.ini.bak': 'mine' }), 'a.ini');
    for (const a of [2, 3]) await saveConfig(file, { a });
    expect(around(file)).to.eql({ 'a.ini': 'a = 3', 'a.ini.bak': 'mine', 'a.ini.bak.1': 'a = 2' });
    appendFileSync(`${file}.bak.1`, '!');
    await saveConfig(file, { a: 4 });
    expect(around(file)).to.include({ 'a.ini.bak': 'mine', 'a.ini.bak.1': 'a = 2!', 'a.ini.bak.2': 'a = 3' });
  });

  const withLogin = app()
    .addCommand('login', { aliases: ['in'] }, (login) => login.addArgument('--token').secret())
    .addCommand('lazy', { load: () => expect.fail('it was loaded') });
  const files: [name: string, text: string, options: object, isKept: boolean][] = [
    ['.env', 'TOKEN=a\n', {}, false],
    ['.env.local', 'TOKEN=a\n', { backup: true }, true],
    ['.npmrc', '//h/:_authToken=a\n', {}, false],
    ['a.toml', '[in]\ntoken = "a"\n', { parser: withLogin }, false],
    ['a.toml', '[lazy]\nx = "a"\n', { parser: withLogin }, false],
    ['a.toml', 'name = "login"\n', { parser: withLogin }, true],
  ];
  for (const [name, text, options, isKept] of files) {
    it(`makes ${isKept ? 'a' : 'no'} copy of ${name} with ${JSON.stringify(text)}`, async () => {
      const file = fileOf(name, text);
      await saveConfig(file, { port: 1 }, options);
      expect(Object.keys(around(file))).to.eql(isKept ? [name, `${name}.bak`] : [name]);
    });
  }

  it('makes a file with a secret private, and leaves no copy of one that goes', async function () {
    needsPosix(this);
    const parser = app().addArgument('--token').secret();
    const file = fileOf('a.ini', 'port = 1\n');
    chmodSync(file, 0o644);
    await saveConfig(file, { token: 'one' }, { parser });
    await saveConfig(file, { port: 2 }, { parser, backup: true });
    expect([file, `${file}.bak`].map((each) => statSync(each).mode & 0o777)).to.eql([0o600, 0o600]);
    await saveConfig(file, { token: 'two' }, { parser });
    expect(around(file)).to.eql({ 'a.ini': 'port = 2\ntoken = two\n' });
    await saveConfig(file, { port: 3 }, { parser, backup: true });
    await saveConfig(file, { token: undefined }, { parser, backup: false });
    expect(around(file)).to.eql({ 'a.ini': 'port = 3\n' });
  });
});

describe('config: the lock', () => {
  /** Leaves a claim on a file as a process of this machine would, with a draft. */
  async function claim(file: string, pid: number) {
    let stem = '';
    await withLock(file, (lock) => Boolean((stem = lock.stem.replace(`-${process.pid}-`, `-${pid}-`))));
    for (const ending of ['.lock', '.new']) writeFileSync(stem + ending, '');
    return `${stem}.lock`;
  }

  it('lets the saves of several processes all last', async () => {
    const script = `
      import { saveConfig } from 'argwright/config';
      for (let count = 0; count < 15; count++) await saveConfig('data/a.json', { [process.argv[2] + count]: count });
    `;
    const cwd = project({ 'save.js': script });
    await Promise.all(
      [...'abcd'].map((name) => promisify(execFile)(process.execPath, ['save.js', name], { cwd })),
    );
    expect(Object.keys(JSON.parse(readFileSync(join(cwd, 'data/a.json'), 'utf8')))).to.have.length(60);
    expect(readdirSync(join(cwd, 'data'))).to.eql(['a.json', 'a.json.bak']);
  });

  it('clears the claim of a dead process at once, and any old one', async () => {
    const file = fileOf('a.ini', '');
    await claim(file, spawnSync(process.execPath, ['--version']).pid);
    await withLock(file, () => true, 0);
    utimesSync(await claim(file, process.pid), 1000, 1000);
    await withLock(file, () => true, 0);
    expect(around(file)).to.eql({ 'a.ini': '' });
  });

  it('waits for a live one up to a limit, and keeps the order of the saves that wait', async () => {
    const file = fileOf('a.ini', 'a = 0');
    const lock = await claim(file, process.pid);
    expect((await rejection(withLock(file, () => true, 20))).message).to.contain('locked for 0.02 seconds');
    const saves = [1, 2, 0].map((a) => saveConfig(file, { a, [`k${a}`]: a || undefined }));
    expect(around(file)['a.ini']).to.equal('a = 0');
    fs.rmSync(lock);
    await Promise.all(saves);
    expect(around(file)['a.ini']).to.equal('a = 0\nk1 = 1\nk2 = 2');
  });

  it('waits for a claim that Windows is still removing', async () => {
    const file = fileOf('a.ini', 'a = 1');
    const [lock, real] = [await claim(file, process.pid), statSync];
    fs.statSync = (path, options) => {
      if (basename(path) !== basename(lock)) return real(path, options);
      fs.unlinkSync(lock);
      throw Object.assign(new Error('refused'), { code: 'EPERM', syscall: 'stat' });
    };
    await saveConfig(file, { a: 2 }).finally(() => (fs.statSync = real));
    expect(readFileSync(file, 'utf8')).to.equal('a = 2');
  });

  it('tries a rename again that is refused for a moment', async () => {
    const file = fileOf('a.ini', 'a = 1');
    const real = renameSync;
    const codes = ['EPERM', 'EBUSY', 'EACCES'];
    fs.renameSync = (from, to) => {
      if (codes.length > 0)
        throw Object.assign(new Error('refused'), { code: codes.pop(), syscall: 'rename' });
      real(from, to);
    };
    await saveConfig(file, { a: 2 }).finally(() => (fs.renameSync = real));
    expect([codes, around(file)]).to.eql([[], { 'a.ini': 'a = 2', 'a.ini.bak': 'a = 1' }]);
  });
});
