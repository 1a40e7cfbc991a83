import { symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles, dumpConfig } from '../../lib/config/index.js';
import { directory, file } from '../../lib/types/index.js';
import { asWindows, inFolder, loaded, saved } from '../config/support.js';
import { needsLinks } from '../support/links.js';
import { mistakeOf, prog, successOf } from '../support/parse.js';
import { IS_WINDOWS } from '../support/platform.js';
import { scratch } from '../support/scratch.js';
import { awkward, reads, refusalOf, refuses, roundTrips } from './support.js';

describe('file() and directory()', () => {
  const folder = scratch({ 'a.txt': '', 'sub/b.txt': '' });
  const at = (name: string) => join(folder, name);
  const accepts = (type, ...words: string[]) =>
    reads(
      type,
      words.map((word) => [word, word]),
    );

  it('give the path as typed, whether or not it exists', () => {
    accepts(file(), at('a.txt'), at('new'), './x/../y', '~z', '-');
    accepts(directory(), at('sub'), at('new/'));
  });

  it('expand a leading ~/, unless a folder has that name', async () => {
    expect(['~/a', '~', '~\\a', 'a/~/b'].map((word) => directory().parse(word))).to.eql([
      `${homedir()}/a`,
      homedir(),
      process.platform === 'win32' ? `${homedir()}\\a` : '~\\a',
      'a/~/b',
    ]);
    expect(asWindows(() => file().parse('~\\a'))).to.equal(`${homedir()}\\a`);
    expect(inFolder(scratch({ '~/b': '' }), () => file().parse('~/a'))).to.equal('~/a');
    const parser = prog().use(configFiles()).addArgument('--out').type(file());
    expect(await saved('a.ini', '', { out: '~/a' }, { parser })).to.equal('out = ~/a\n');
  });

  it("start at a config file's folder with relativeTo", () => {
    // prettier-ignore
    const parser = prog().use(configFiles())
      .addArgument('--in').type(file({ relativeTo: 'config', mustExist: true, allowDash: true })).nargs('+')
      .addArgument('--out').type(directory({ relativeTo: 'config' }))
      .addArgument('--log').type(file());
    const top = scratch({ 'etc/a.ini': 'in = [x, -]\nout = ../o\nlog = l', 'etc/x': '' });
    const parse = (...words: string[]) =>
      inFolder(top, () => successOf(parser, ['--config', 'etc/a.ini', ...words]));
    const values = { in: [join(top, 'etc/x'), '-'], out: join(top, 'o'), log: 'l' };
    expect(parse().values).to.eql(values);
    expect(parse('--out', 'p').values.out).to.equal('p');
    expect(loaded('dump.conf', dumpConfig(parser, parse()), parser)).to.eql(values);
    expect(mistakeOf(() => file({ relativeTo: 'cwd' as never }))).to.contain("takes 'config'");
  });

  it('refuse the other kind, and what is no path', () => {
    refuses(file(), 'not-file', [at('sub'), at('new/')]);
    refuses(directory(), 'not-directory', [at('a.txt')]);
    refuses(file(), 'not-path', ['', 'a\0b']);
  });

  it('can insist that the path exists', () => {
    accepts(file({ mustExist: true }), at('a.txt'));
    accepts(directory({ mustExist: true }), at('sub'));
    refuses(file({ mustExist: true }), 'no-such-file', [at('new'), at('a.txt/x'), '-']);
    refuses(directory({ mustExist: true }), 'no-such-directory', [at('new')]);
  });

  it('can insist that the path is free', () => {
    accepts(file({ mustNotExist: true }), at('new'));
    refuses(file({ mustNotExist: true }), 'path-exists', [at('a.txt'), at('sub')]);
  });

  it('follow a link, and take a broken one for missing but not free', function () {
    needsLinks(this);
    symlinkSync('nowhere', at('broken'));
    symlinkSync('sub', at('link'));
    accepts(file(), at('broken'));
    accepts(directory(), at('link'));
    refuses(file(), 'not-file', [at('link')]);
    refuses(file({ mustExist: true }), 'no-such-file', [at('broken')]);
    refuses(file({ mustNotExist: true }), 'path-exists', [at('broken')]);
  });

  it('say so when the system will not tell', function () {
    needsLinks(this);
    symlinkSync('loop', at('loop'));
    accepts(file(), at('loop'));
    expect(refusalOf(file({ mustExist: true }), at('loop')).message).to.equal(
      'it cannot be examined (ELOOP)',
    );
    refuses(file({ mustNotExist: true }), 'path-unreachable', [at('loop')]);
  });

  it('let a dash through on request', () => accepts(file({ mustExist: true, allowDash: true }), '-'));

  it('leave completion to the shell', () => {
    expect([file().complete, directory().complete]).to.eql(['file', 'directory']);
  });

  it('refuse options that allow nothing', () => {
    expect(mistakeOf(() => file({ mustExist: true, mustNotExist: true }))).to.include('remove mustExist');
  });

  it('round-trip', () => {
    // On Windows only a directory's path may end in a backslash.
    roundTrips(file(), (random) => at(`new${awkward(random)}${IS_WINDOWS ? '.c' : ''}`));
    roundTrips(directory(), (random) => at(`new${awkward(random)}`));
  });
});
