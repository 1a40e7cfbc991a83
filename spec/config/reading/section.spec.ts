import { expect } from 'chai';
import { dumpConfig } from '../../../lib/config/index.js';
import { successOf } from '../../support/parse.js';
import { app, fileOf, loaded, refusalOf, saved } from '../support.js';

describe('config: section', () => {
  const parser = app({ section: 'tool.app' });
  const files = {
    'a.toml': '[project]\nport = 2\n[tool]\napp.port = 1\nApp.port = 3\n[tool.app.log]\nlevel = "a"',
    'a.json': '{ "x": [], "tool": { "app": { "port": 1, "log": { "level": "a" } } } }',
    'a.yaml': 'x: !Ref y\ntool:\n  app: { port: 1, log.level: a }',
    'a.cfg': '[other]\nport = "\n[tool.app]\nport = 1\n[tool.app.log]\nlevel = a',
  };
  for (const [name, text] of Object.entries(files))
    it(`reads its part of ${name}`, () => expect(loaded(name, text, parser)).to.eql({ port: 1, level: 'a' }));

  it('checks that part', () => {
    expect(refusalOf('a.toml', '[tool.app]\nprot = 1', parser)).to.equal(
      "unknown-key a.toml:2: unknown key 'prot'",
    );
    expect(refusalOf('a.yaml', 'tool: { app: { name: !x y } }', parser)).to.contain('is a tag');
    expect(refusalOf('a.toml', 'tool.app = 1', parser)).to.contain(":1: there is no section 'tool.app'");
  });

  it('needs it in a named file, but not in a searched one', () => {
    expect(refusalOf('a.toml', 'port = 1', parser)).to.contain("there is no section 'tool.app'");
    const search = [fileOf('a.toml', 'port = 1')];
    expect(successOf(app({ section: 'tool.app', search }), []).values.port).to.equal(undefined);
  });

  it('takes a path for each file name', () => {
    const section = {
      'setup.cfg': 'tool:app',
      'a.desktop': 'Desktop Entry',
      '.editorconfig': '*.{js,ts}',
      'package.json': 'config.app',
    };
    const each = app({ section });
    expect(loaded('setup.cfg', '[tool:app]\nport = 1\n[tool:app.log]\nlevel = a', each)).to.eql({
      port: 1,
      level: 'a',
    });
    expect(loaded('a.desktop', '[Desktop Entry]\nName=a b', each)).to.eql({ name: 'a b' });
    expect(loaded('.editorconfig', '[*]\nport = 2\n[*.{js,ts}]\nport = 1', each)).to.eql({ port: 1 });
    expect(loaded('package.json', '{ "config": { "app": { "port": 1 } } }', each)).to.eql({ port: 1 });
    expect(loaded('other.ini', 'port = 1', each)).to.eql({ port: 1 });
  });

  it('is followed by a save', async () => {
    expect(await saved('a.toml', 'port = 1\n\n[tool.App]\nport = 1\n', { port: 2 }, { parser })).to.equal(
      'port = 1\n\n[tool.App]\nport = 1\n\n[tool.app]\nport = 2\n',
    );
    expect(
      await saved('setup.cfg', '', { name: 'a b', tags: ['x', 'y>=1'] }, { section: 'tool:app' }),
    ).to.equal('[tool:app]\nname = a b\ntags =\n    x\n    y>=1\n');
    expect(
      await saved(
        'a.desktop',
        '[Desktop Entry]\nName[de]=x\n',
        { Name: 'a b' },
        { section: 'Desktop Entry' },
      ),
    ).to.equal('[Desktop Entry]\nName[de]=x\nName=a b\n');
  });

  it('is followed by a dump', () => {
    const dump = dumpConfig(parser, successOf(parser, ['-p1', '--level=a']));
    expect(loaded('a.conf', dump, parser)).to.eql({ port: 1, level: 'a' });
  });
});
