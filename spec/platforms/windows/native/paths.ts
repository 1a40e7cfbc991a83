import { join, toNamespacedPath } from 'node:path';
import { expect } from 'chai';
import { responseFiles } from '../../../../lib/argv/index.js';
import { configFiles } from '../../../../lib/config/index.js';
import { directory, file } from '../../../../lib/types/index.js';
import { app, inFolder } from '../../../config/support.js';
import { issueOf, prog, successOf } from '../../../support/parse.js';
import { scratch } from '../../../support/scratch.js';
import { refuses } from '../../../types/support.js';
import { ROOTS } from './support.js';

it('runs on Windows', () => expect([process.platform, join('a', 'b')]).to.eql(['win32', 'a\\b']));

for (const [kind, root] of Object.entries(ROOTS)) {
  describe(`a path on ${kind}`, () => {
    const top = scratch(
      {
        'My Dir/größe.txt': '',
        'etc/a.ini': 'extends = ..\\base.ini\r\nout = new\\table\r\n',
        'base.ini': 'port = 1',
        'a.rsp': '@etc\\b.rsp',
        'etc/b.rsp': '--out C:\\new\\table',
        'repo/.git': '',
        'repo/.progrc': 'port = 2',
        'repo/a/b/x': '',
      },
      root,
    );

    it('is checked in any case and with either slash, and given as typed', () => {
      const path = join(top, 'My Dir\\größe.txt');
      for (const word of [
        path,
        path.replaceAll('\\', '/'),
        path.replace('My Dir', 'MY DIR'),
        toNamespacedPath(path),
      ])
        expect(file({ mustExist: true }).parse(word)).to.equal(word);
      expect(directory({ mustExist: true }).parse(root)).to.equal(root);
      refuses(file(), 'not-file', [top, root, join(top, 'new\\')]);
      refuses(file({ mustExist: true }), 'no-such-file', [join(top, 'new'), join(path, 'below')]);
    });

    it('names a config file, from whose folder its own paths start', () => {
      // prettier-ignore
      const parser = prog().use(configFiles({ extends: true }))
        .addArgument('--port').type('int')
        .addArgument('--out').type(file({ relativeTo: 'config' }));
      const { values, source } = successOf(parser, ['--config', join(top, 'etc\\a.ini')]);
      expect(values).to.eql({ port: 1, out: join(top, 'etc\\new\\table') });
      expect(source('port').file).to.equal(join(top, 'base.ini'));
      expect(issueOf(parser, ['--config', top]).message).to.equal(`${top}: this is a folder, not a file`);
    });

    it('names a response file that names another', () => {
      const parser = prog().use(responseFiles()).addArgument('--out');
      expect(parser.parseArgs([`@${top}\\a.rsp`]).out).to.equal('C:\\new\\table');
    });

    it("is searched upward for a project's file, as far as its root", () => {
      const portIn = (folder: string) =>
        inFolder(join(top, folder), () => successOf(app({ discover: true }), []).values.port);
      expect([portIn('repo\\a\\b'), portIn('etc')]).to.eql([2, undefined]);
    });
  });
}
