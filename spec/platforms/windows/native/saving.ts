import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { saveConfig } from '../../../../lib/config/index.js';
import { rejection } from '../../../config/support.js';
import { project } from '../../../support/project.js';
import { scratch } from '../../../support/scratch.js';
import { ROOTS } from './support.js';

describe('saveConfig', () => {
  const cwd = project({
    'save.js': `
      import { saveConfig } from 'argwright/config';
      const [file, name] = process.argv.slice(2);
      for (let count = 0; count < 8; count++) await saveConfig(file, { [name + count]: count });`,
    'hold.js': `
      import { openSync } from 'node:fs';
      openSync(process.argv[2], 'r');
      console.log('open');
      setTimeout(() => {}, 200);`,
  });

  for (const [kind, root] of Object.entries(ROOTS)) {
    it(`keeps CRLF, backslashes and a backup, and makes folders, on ${kind}`, async () => {
      const top = scratch({ 'a.ini': '; mine\r\na = 1\r\n' }, root);
      await saveConfig(join(top, 'a.ini'), { out: 'C:\\new\\table' });
      await saveConfig(join(top, 'x\\y\\b.ini'), { a: 1 });
      expect(
        ['a.ini', 'a.ini.bak', 'x\\y\\b.ini'].map((name) => readFileSync(join(top, name), 'utf8')),
      ).to.eql(['; mine\r\na = 1\r\nout = "C:\\\\new\\\\table"\r\n', '; mine\r\na = 1\r\n', 'a = 1\n']);
    });

    it(`loses no key of processes that spell one file in different cases, on ${kind}`, async () => {
      const top = scratch({ 'a.json': '{}' }, root);
      const save = (name: string, place: number) =>
        promisify(execFile)(process.execPath, ['save.js', join(top, name), 'abc'[place]], { cwd });
      await Promise.all(['a.json', 'A.json', 'A.JSON'].map(save));
      expect(Object.keys(JSON.parse(readFileSync(join(top, 'a.json'), 'utf8')))).to.have.length(24);
      expect(readdirSync(top)).to.eql(['a.json', 'a.json.bak']);
    });
  }

  it('outlasts a process that has the file open', async () => {
    const file = join(scratch({ 'a.ini': 'a = 1' }), 'a.ini');
    const holder = spawn(process.execPath, ['hold.js', file], { cwd });
    const closed = once(holder, 'close');
    await once(holder.stdout, 'data');
    await saveConfig(file, { a: 2 });
    await closed;
    expect(readFileSync(file, 'utf8')).to.equal('a = 2');
  });

  it('does not replace a read-only file', async () => {
    const top = scratch({ 'a.ini': 'a = 1' });
    chmodSync(join(top, 'a.ini'), 0o444);
    expect((await rejection(saveConfig(join(top, 'a.ini'), { a: 2 }))).message).to.contain(
      '(EPERM); it is unchanged',
    );
    expect([readdirSync(top), readFileSync(join(top, 'a.ini'), 'utf8')]).to.eql([['a.ini'], 'a = 1']);
  });
});
