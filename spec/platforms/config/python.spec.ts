// Python's own readers, on what argwright reads and saves.
import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles, saveConfig } from '../../../lib/config/index.js';
import { inSections, keyChanges } from '../../config/writing/key-changes.js';
import { prog, successOf } from '../../support/parse.js';
import { execute } from '../../support/project.js';
import { seeded } from '../../support/random.js';
import { scratch } from '../../support/scratch.js';
import { needsCommand } from '../../support/tools.js';
import { anyValue, saveEach, withChanges } from './owner-cases.js';

const READER = `
import configparser, json, sys, tomllib
def read(path):
    if path.endswith('.toml'):
        return tomllib.load(open(path, 'rb'))
    parser = configparser.ConfigParser(interpolation=None)
    parser.optionxform = str
    parser.read(path, encoding='utf-8')
    return {name: dict(parser[name]) for name in parser.sections()}
print(json.dumps([read(path) for path in sys.argv[1:]]))
`;

function readByPython(files: string[]) {
  const { stdout, stderr } = execute('python3', ['-c', READER, ...files]);
  expect(stderr).to.equal('');
  return JSON.parse(stdout);
}

const linesOf = (value: string) => value.split('\n').filter(Boolean);
const ITEMS = [
  ...[
    'six',
    'idna>=2.5',
    'a==1',
    'port=9000',
    'A = 1',
    'py3: mock',
    '{[base]deps}',
    '-rreq.txt',
    'x[y]',
    'E1,',
  ],
  ...[
    'Topic :: Utilities',
    'b ; python_version < "3"',
    'c; os_name == "nt"',
    'pytest {posargs:-q}',
    'https://h/a#b',
  ],
];

describe('config: against Python', () => {
  before(function () {
    needsCommand(this, 'python3');
  });

  for (const [name, write] of [
    ['a.toml', JSON.stringify],
    ['a.ini', String],
  ] as const) {
    it(`changes only the named keys of ${name}`, async () => {
      const random = seeded(21);
      const cases = random.list(300, 300, () => keyChanges(random));
      const files = cases.map(({ data }) => join(scratch({ [name]: inSections(data, write) }), name));
      for (const [place, file] of files.entries())
        await saveConfig(file, cases[place].changes, { backup: false });
      expect(readByPython(files)).to.eql(cases.map(({ expected }) => expected));
    });
  }

  it('saves to TOML what tomllib reads, whatever made the tables', async () => {
    const random = seeded(23);
    const parts = [
      '[a.b.c]\nx = 1',
      '[a]\nk = 1',
      '[d]\ne.f = 1',
      '[[p]]\nx = 1\n[p.q]',
      '[[p]]',
      '[g]\nh = { i = 1 }',
    ];
    const keys = ['a.b.y', 'a.b.c.x', 'a.k', 'a.z.y', 'd.e.g', 'g.h.j', 'top'];
    const cases = random.list(150, 150, () => {
      const text = parts
        .map((part) => ({ part, at: random.int(0, 99) }))
        .filter(() => random.chance(0.7))
        .sort((a, b) => a.at - b.at);
      return {
        text: text.map(({ part }) => `${part}\n`).join(''),
        changes: { [random.pick(keys)]: anyValue(random), p: undefined },
      };
    });
    const saves = await saveEach('a.toml', cases);
    expect(saves).to.have.length(cases.length);
    const flat = (data: object, above = ''): [string, unknown][] =>
      Object.entries(data).flatMap(([key, value]) =>
        typeof value === 'object' && !Array.isArray(value)
          ? flat(value, `${above}${key}.`)
          : [[above + key, value]],
      );
    const files = saves.map(({ text }) => join(scratch({ 'a.toml': text }), 'a.toml'));
    const [before, after] = [files, saves.map((each) => each.after)].map((each) =>
      readByPython(each).map((data: object) => Object.fromEntries(flat(data))),
    );
    saves.forEach(({ changes, about }, at) =>
      expect(after[at], about).to.eql(withChanges(before[at], changes)),
    );
  });

  it('reads and saves lists as configparser has them', async () => {
    const random = seeded(22);
    const list = () => {
      const indent = random.pick(['  ', '    ', '\t']);
      const gap = () => random.pick(['', '', '', '\n', `\n${indent}# why`, '\n; why']);
      return (
        random.pick(['', ' first=1']) +
        random.list(1, 5, () => `${gap()}\n${indent}${random.pick(ITEMS)}`).join('')
      );
    };
    const texts = random.list(
      300,
      300,
      () => `[a:b]\nx =${list()}\n[app]\ndeps =${list()}\nport = 80\n[c]\ny =${list()}\n`,
    );
    const files = texts.map((text) => join(scratch({ 'setup.cfg': text }), 'setup.cfg'));
    // prettier-ignore
    const parser = prog().use(configFiles({ section: 'app' }))
      .addArgument('--deps').nargs('+').addArgument('--more').nargs('+').addArgument('--port');

    const before = readByPython(files);
    const more = files.map(() => random.list(1, 4, () => random.pick(ITEMS)));
    for (const [place, file] of files.entries()) {
      const { values } = successOf(parser, ['--config', file]);
      expect(values, texts[place]).to.eql({ deps: linesOf(before[place].app.deps), more: [], port: '80' });
      await saveConfig(file, { ...values, more: more[place] }, { parser, backup: false });
    }
    expect(readByPython(files)).to.eql(
      before.map((data, place) => ({ ...data, app: { ...data.app, more: `\n${more[place].join('\n')}` } })),
    );
  });
});
