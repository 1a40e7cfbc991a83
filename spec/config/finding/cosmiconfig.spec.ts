import { chmodSync, mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'chai';
import { cosmiconfig, getDefaultSearchPlaces, globalConfigSearchPlaces } from 'cosmiconfig';
import { type ConfigOptions, dumpConfig } from '../../../lib/config/index.js';
import { toMarkdown } from '../../../lib/docs/index.js';
import { issueOf, mistakeOf, successOf } from '../../support/parse.js';
import { asPlatform, needsUnix } from '../../support/platform.js';
import { type Random, seeded } from '../../support/random.js';
import { scratch } from '../../support/scratch.js';
import { app, inFolder } from '../support.js';

const LIKE: ConfigOptions = { discover: { name: 'tool', like: 'cosmiconfig' }, modules: true };
const FOLDERS = [
  '',
  'home',
  'home/repo',
  'home/repo/packages/a',
  'home/repo/packages/a/src',
  'home/repo/vendor/sub',
  'away/b',
];
/** Plain `discover` reads these, and cosmiconfig does not. */
const DECOYS = ['tool.config.json', '.config/tool.json', '.toolrc.toml'];

/** A file that says its own path, or one of the ways in which a file can say nothing. */
function contentOf(random: Random, path: string) {
  const settings = JSON.stringify({ name: path });
  if (path.endsWith('package.json'))
    return random.pick(['{}', '{ "name": "tool" }', '{ "tool": null }', `{ "tool": ${settings} }`]);
  // Not every Node loads TypeScript, so such a file is always empty.
  if (random.chance(0.25) || path.endsWith('.ts')) return random.pick(['', ' \n']);
  if (path.endsWith('.mjs')) return `export default ${settings};`;
  if (path.endsWith('js')) return `module.exports = ${settings};`;
  if (path.endsWith('.json')) return random.pick([settings, settings, 'null']);
  return random.pick([settings, `# settings\nname: ${path}\n`, '# nothing yet\n', '---\n']);
}

function treeOf(random: Random) {
  const places = [...getDefaultSearchPlaces('tool'), 'package.json', 'package.json', ...DECOYS];
  const paths = [
    ...FOLDERS.flatMap((folder) =>
      random.list(0, random.pick([0, 1, 3]), () => `./${folder}/${random.pick(places)}`),
    ),
    ...random.list(0, 2, () => `xdg/tool/${random.pick(globalConfigSearchPlaces)}`),
  ];
  const root = scratch({
    'home/repo/.git/HEAD': '',
    'home/repo/vendor/sub/.git': 'gitdir: ../../.git/modules/sub',
    ...Object.fromEntries(paths.map((path) => [path, contentOf(random, path)])),
  });
  for (const folder of FOLDERS) mkdirSync(join(root, folder), { recursive: true });
  return root;
}

describe("config: discover like 'cosmiconfig'", () => {
  it('reads the file that cosmiconfig finds, in seeded trees', async function () {
    if (process.platform !== 'linux') this.skip();
    const random = seeded(9);
    const kinds = new Set<string>();
    const before = process.env.XDG_CONFIG_HOME;
    try {
      for (let count = 0; count < 60; count++) {
        const root = treeOf(random);
        const env = { HOME: join(root, 'home'), XDG_CONFIG_HOME: join(root, 'xdg') };
        process.env.XDG_CONFIG_HOME = env.XDG_CONFIG_HOME;
        const explorer = cosmiconfig('tool', { searchStrategy: 'global', stopDir: env.HOME });
        for (const cwd of FOLDERS.map((folder) => join(root, folder))) {
          const found = await explorer.search(cwd);
          const { values, source } = inFolder(cwd, () => successOf(app(LIKE), [], env));
          expect([source('name').file, values.name], cwd).to.eql([found?.filepath, found?.config.name]);
          kinds.add(found ? relative(root, found.filepath).split('/')[0] : 'none');
        }
      }
    } finally {
      if (before === undefined) delete process.env.XDG_CONFIG_HOME;
      else process.env.XDG_CONFIG_HOME = before;
    }
    expect([...kinds]).to.include.members(['home', 'away', 'xdg', 'none']);
  });

  it('lets a named file replace it, and --no-config skip it', () => {
    const parse = (...words: string[]) =>
      inFolder(
        scratch({ '.toolrc': 'name: a', 'b.json': '{ "port": 1 }' }),
        () => successOf(app(LIKE), words).values,
      );
    expect(parse()).to.include({ name: 'a' });
    expect(parse('--config', 'b.json')).to.include({ name: undefined, port: 1 });
    expect(parse('--no-config')).to.include({ name: undefined });
  });

  it("takes the parser's name, reads any format, and reports a broken file", () => {
    const parser = app({ discover: { like: 'cosmiconfig' } });
    expect(inFolder(scratch({ '.progrc': 'port = 1' }), () => successOf(parser, []).values.port)).to.equal(1);
    expect(inFolder(scratch({ '.progrc.json': '{' }), () => issueOf(parser, []).code)).to.equal('bad-file');
    expect(mistakeOf(() => app({ discover: { like: 'c12' } as never }))).to.contain("like: 'cosmiconfig'");
  });

  it("looks for the user's file where each system keeps it", () => {
    const HOME = scratch({
      'Library/Preferences/tool/config': 'name: mac',
      'AppData/Roaming/tool/Config/config.yml': 'name: windows',
      'other/tool/Config/config.json': '{ "name": "appdata" }',
      '.config/tool/config.yaml': 'name: linux',
    });
    const nameOn = (system: NodeJS.Platform, env: object) =>
      inFolder(HOME, () => asPlatform(system, () => successOf(app(LIKE), [], env).values.name));
    expect([
      nameOn('darwin', { HOME }),
      nameOn('win32', { HOME }),
      nameOn('win32', { HOME, APPDATA: join(HOME, 'other') }),
      nameOn('linux', { HOME }),
      nameOn('linux', {}),
    ]).to.eql(['mac', 'windows', 'appdata', 'linux', undefined]);
  });

  it('passes over a file that it may not read, with a warning', function () {
    needsUnix(this);
    const folder = scratch({ '.toolrc': 'name: a', '.toolrc.json': '{ "name": "b" }' });
    chmodSync(folder, 0o755);
    chmodSync(join(folder, '.toolrc'), 0);
    const parser = app(LIKE);
    const isRoot = process.geteuid!() === 0;
    const { values, warnings } = inFolder(folder, () => {
      if (isRoot) process.seteuid!(65534);
      try {
        return successOf(parser, []);
      } finally {
        if (isRoot) process.seteuid!(0);
      }
    });
    expect([values.name, warnings.map(({ code }) => code)]).to.eql(['b', ['skipped-file']]);
  });

  it('says where it looks, in a dump and in the documents', () => {
    const parser = app(LIKE);
    const folder = scratch({ '.toolrc': 'name: a' });
    expect(inFolder(folder, () => dumpConfig(parser, successOf(parser, [])))).to.contain('.toolrc: read');
    expect(toMarkdown(parser)).to.contain('.config/toolrc.EXT').and.contain('the first of these');
  });
});
