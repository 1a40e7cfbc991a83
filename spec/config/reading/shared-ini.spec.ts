import { expect } from 'chai';
import { configFiles } from '../../../lib/config/index.js';
import { readIni } from '../../../lib/config/reading/formats/ini.js';
import { prog } from '../../support/parse.js';
import { app, loaded, refusalOf } from '../support.js';

describe('config: indented lines in INI', () => {
  const readings: [text: string, values: object][] = [
    ['port = 80\ntags =\n  port=9000', { port: 80, tags: ['port=9000'] }],
    ['tags =\n  port=9000', { tags: ['port=9000'] }],
    ['tags =\n  port = 9000\nport = 80', { port: 80, tags: ['port = 9000'] }],
    ['tags =\n  port = 9000', { port: 9000, tags: [] }],
    ['tags =\n  six\n  # why\n  idna>=2.5\nport = 1', { tags: ['six', 'idna>=2.5'], port: 1 }],
    ['tags = # why\n  six # why\n\n# why\n\tport==1', { tags: ['six', 'port==1'] }],
    [
      'tags =\n  A = 1\n  py3: mock\n  {[base]deps}\n  [x]',
      { tags: ['A = 1', 'py3: mock', '{[base]deps}', '[x]'] },
    ],
    ['tags =\n  six ; python_version < "3"\n  b ; why', { tags: ['six ; python_version < "3"', 'b'] }],
    ['tags =\n  a\n  [log]\n  level = b', { tags: ['a'], level: 'b' }],
    ['port = 1\ntags = a\n  port = 2', { tags: ['a'], port: 2 }],
    ['name =\n  port=1', { name: '', port: 1 }],
    ['tags = a\n  tags = b', { tags: ['a', 'b'] }],
    ['tags[]=a\ntags[] = b', { tags: ['a', 'b'] }],
  ];
  for (const [text, values] of readings) {
    it(`reads ${JSON.stringify(text)}`, () => {
      for (const unknownKeys of ['error', 'ignore'] as const)
        expect(loaded('a.ini', text, app({ unknownKeys }))).to.eql(values);
    });
  }

  // One for each row of the table in `ini-indent.ts`.
  const decisions: [above: string, line: string, lineIs: string, isShared?: boolean][] = [
    ['tags =', '[extra]', 'more'],
    ['tags =', '[log]', 'own'],
    ['log { tags =', '}', 'own'],
    ['name =', 'port=1', 'own', true],
    ['name =', 'six==1.16', 'more'],
    ['name =', 'other=1', 'own'],
    ['tags =', 'port=1', 'more'],
    ['port = 2\ntags =', 'port = 1', 'more'],
    ['tags =', 'port = 1', 'own'],
    ['tags =', 'other = 1', 'more'],
    ['tags = A = 1', 'B = 2', 'more', true],
    ['tags = a', 'other = 1', 'own', true],
    ['tags = a', 'other=1', 'more', true],
    ['tags = a', 'other=1', 'own'],
  ];
  const kinds = { tags: 'list', name: 'value', port: 'value', log: 'section' };
  for (const [above, line, lineIs, isShared = false] of decisions) {
    it(`takes ${line} below ${JSON.stringify(above)} for ${lineIs === 'own' ? 'a line of its own' : 'more'}${isShared ? ' in a shared file' : ''}`, () => {
      const { root } = readIni(`${above}\n  ${line}`, { isShared, kindOf: (path) => kinds[path.join('.')] });
      expect(JSON.stringify(root).includes(`,${JSON.stringify(line)}]`)).to.equal(lineIs === 'more');
    });
  }

  it('reads a list whose lines end in commas, with split()', () => {
    const parser = app({ section: 'flake8' }).addArgument('--exclude').nargs('*').split(',');
    for (const end of ['', ','])
      expect(loaded('setup.cfg', `[flake8]\nexclude =\n  .git,\n  build${end}\n`, parser)).to.eql({
        exclude: ['.git', 'build'],
      });
  });

  it('reads the lists of a command that the file itself selects', () => {
    const parser = prog()
      .use(configFiles())
      .addCommand('run', (run) =>
        run.addArgument('--name').addArgument('--port').addArgument('--tags').nargs('+'),
      );
    const text = 'command = run\n[run]\nname =\n  port=1\ntags =\n  a=1';
    expect(loaded('a.ini', text, parser)).to.eql({ command: 'run', name: '', port: '1', tags: ['a=1'] });
  });
});

describe('config: INI that other tools read too', () => {
  const parser = app({ unknownKeys: 'ignore' });
  const others = [
    '[tool:pytest]\naddopts = -q',
    '[*.{js,ts}]\nindent_size = 2',
    '[*.[ch]]\n[{a,b}/**]\n[testenv:py{27,3}] ; why',
    'Name[de]=x\nName[sr@latin]=y',
    'ca[]=x\n@scope:registry=https://example.org/\n//example.org/:_authToken=x',
    'a = "open\nb = [open\nc = [x] y,\nd = """\ne := 1\n}\n= 1',
    'Exec=run &\nPath=dir\\\nx = 1',
    'setenv =\n  port=9000\n  name=x',
    'line length = 1\n  dry-run',
    'other = [\nname\n]',
  ];
  for (const text of others) {
    it(`passes over ${JSON.stringify(text)}`, () => {
      expect(loaded('a.ini', `port = 1\n${text}\n[log]\nlevel = a`, parser)).to.eql({ port: 1, level: 'a' });
    });
  }

  it("still refuses a mistake in the program's own key", () => {
    expect(refusalOf('a.ini', 'name = "open', parser)).to.contain('never closed');
    expect(refusalOf('a.ini', 'tags =\n  - a', parser)).to.contain("the list of 'tags'");
    expect(refusalOf('.apprc', '[1, 2]', parser)).to.match(/^bad-file/);
  });

  it('names such keys where they are unknown', () => {
    expect(refusalOf('a.ini', '[tool:pytest]')).to.contain("unknown key 'tool:pytest'");
    expect(refusalOf('a.ini', 'Name[de]=x')).to.contain("unknown key 'Name[de]'");
  });

  it('takes each line for an item, as it stands', () => {
    expect(loaded('a.ini', 'tags = a\n  b>=1\n\n  c', parser)).to.eql({ tags: ['a', 'b>=1', 'c'] });
    expect(loaded('a.ini', 'tags = A = 1\n  B = 2', parser)).to.eql({ tags: ['A = 1', 'B = 2'] });
    expect(loaded('a.ini', 'tags =\n  E1,\n  "b"', parser)).to.eql({ tags: ['E1,', '"b"'] });
    expect(loaded('a.ini', 'name =\n  a\n\n  b=1', parser)).to.eql({ name: 'a b=1' });
  });
});
