// Files that belong to dotenv, npm or Python. `spec/platforms/config` has those tools read what is saved.
import { readFileSync, statSync } from 'node:fs';
import { expect } from 'chai';
import { configFiles, envFiles, saveConfig } from '../../../lib/config/index.js';
import { ParseError } from '../../../lib/index.js';
import { prog } from '../../support/parse.js';
import { needsUnix } from '../../support/platform.js';
import { app, fileOf, loaded, rejection, saved } from '../support.js';

const TOKEN = '//r.example/:_authToken';

describe('config: saving a file that has an owner', () => {
  const edits: [name: string, before: string, changes: object, after: string][] = [
    ['.env', 'export URL=http://a/?x=1&\nexport B=1\n', { URL: 'u' }, 'export URL=u\nexport B=1\n'],
    ['.env', 'DIR=a\\\nexport B=1\n', { DIR: undefined }, 'export B=1\n'],
    ['.env', 'CMD=make ; make install\n', { CMD: 'ninja' }, 'CMD=ninja\n'],
    ['.env', 'HTTP_PROXY=a\n', { http_proxy: 'b' }, 'HTTP_PROXY=a\nhttp_proxy=b\n'],
    ['.env', '[db]\nA=1\n', { A: 2 }, '[db]\nA=2\n'],
    ['.env', 'A=1#note\nB= # why\n', { A: 2, B: 'a b' }, 'A=2 #note\nB="a b" # why\n'],
    ['.env', 'A: 1\nB=2\n', { A: 3 }, 'A=3\nB=2\n'],
    ['.env', 'A=1\r\nB=a#b\r\nA=2 # why\r\nC=1', { A: 3, B: null, C: null, D: 1 }, 'A=3\r\n# why\r\nD=1\r\n'],
    ['.env', 'A=a b\nB=$A\n', { A: 'a b', B: '$A', C: undefined }, "A=a b\nB='$A'\n"],
    ['.env', '{ "A": 1 }', { A: 2 }, '{ "A": 2 }'],
    ['.env.yaml', 'A: 1\n', { B: 2 }, 'A: 1\nB: 2\n'],

    ['.npmrc', `a=1\n${TOKEN}=OLD\n`, { [TOKEN]: 'NEW==' }, `a=1\n${TOKEN}=NEW==\n`],
    ['.npmrc', `${TOKEN}=OLD\na=1\n${TOKEN}="OLDER"\n`, { [TOKEN]: undefined }, 'a=1\n'],
    [
      '.npmrc',
      '',
      { [TOKEN]: '${NPM_TOKEN}', 'init.author.name': 'A B' },
      `${TOKEN}=\${NPM_TOKEN}\ninit.author.name=A B\n`,
    ],
    [
      '.npmrc',
      '//a-b/:_auth=1\n@a-b:registry=1\n',
      { '//ab/:_auth': null, '@ab:registry': 2 },
      '//a-b/:_auth=1\n@a-b:registry=1\n@ab:registry=2\n',
    ],
    ['.npmrc', '@a:registry=https://h/\nb=1\n', { '@a:registry': undefined }, 'b=1\n'],
    ['.npmrc', 'a=1 ; why\n', { a: 'fix#1', b: 'a;b', c: '' }, '; why\na="fix#1"\nb="a;b"\nc=""\n'],
    ['.npmrc', 'a=1\nb[]=1\nc[]=1\n', { a: ['x', 'y#'], b: 'x', c: [] }, 'a[]=x\na[]="y#"\nb=x\n'],
    // As 0.2.0 left them.
    ['.npmrc', 'a=fix#1\nb=[x, y]\n', { a: 'fix#1', b: ['x', 'y'] }, 'a="fix#1"\nb[]=x\nb[]=y\n'],
    ['.npmrc', 'a=1\n["//r"]\n"example/:_authToken"=A\n', { [TOKEN]: 'A' }, `a=1\n${TOKEN}=A\n["//r"]\n`],

    [
      'setup.cfg',
      '[o]\na = 1\n',
      { o: { a: '>=3.9', b: '', c: '{toxinidir}/x', d: 'true' } },
      '[o]\na = >=3.9\nb =\nc = {toxinidir}/x\nd = true\n',
    ],
    ['setup.cfg', '[o]\na=1\n', { o: { a: '>=3.9', b: '==1' } }, '[o]\na= >=3.9\nb = ==1\n'],
    [
      'setup.cfg',
      '[o]\na = 1  # why\nb = 80%%\n',
      { 'o.a': 2, 'o.b': '80%%' },
      '[o]\n# why\na = 2\nb = 80%%\n',
    ],
    [
      'setup.cfg',
      '[o]\na = ">=3.9"\nb = [x, y]\n',
      { o: { a: '>=3.9', b: ['x', 'y'] } },
      '[o]\na = >=3.9\nb =\n    x\n    y\n',
    ],
    [
      'setup.cfg',
      '[o]\na = 1\n',
      { 'o.extras.test': ['x'], 'o.points': { 'my.group': 'y' } },
      '[o]\na = 1\n\n[o.extras]\ntest =\n    x\n\n[o.points]\nmy.group = y\n',
    ],
    ['tox.ini', '[o]\na = 1 ; why\n', { 'o.a': 1 }, '[o]\n; why\na = 1\n'],
    ['tox.ini', '', { 'testenv:py3.9': { a: '80%' } }, '[testenv:py3.9]\na = 80%\n'],
  ];
  for (const [name, before, changes, after] of edits)
    it(`edits ${name} with ${JSON.stringify(before)}`, async () =>
      expect(await saved(name, before, changes)).to.equal(after));

  const refusals: [name: string, before: string | Buffer, changes: object, part: string][] = [
    ['.env', '', { A: ['a', 'b'] }, "save 'A' as one string"],
    ['.env', '', { 'A B': 1 }, "write 'A B' that both this program and dotenv"],
    ['.env', 'B="open\nA=1\n', { A: 'a b' }, ':1: the quote that starts the value of B is never closed'],
    ['.env', 'set A=1\n', { A: undefined }, 'this line does not set A'],
    ['.env', "B='C:\\'\n", { A: '#$' }, 'without altering something else'],
    ['.env', Buffer.from('# é\n', 'latin1'), { A: 'é' }, 'dotenv'],
    ['.npmrc', '', { a: ' a' }, 'npm would read'],
    ['.npmrc', '', { a: [['b']] }, 'npm would read'],
    ['.npmrc', 'a=1\n  b\n', { a: 2 }, 'without altering something else'],
    ['setup.cfg', '[o]\n', { 'o.a': '80%' }, "write 'o.a' that both this program and setuptools"],
    ['setup.cfg', '[o]\n', { 'o.a': '"quoted"' }, 'setuptools'],
    ['tox.ini', '[o]\n', { 'o.a': ['# b'] }, 'Python'],
    ['tox.ini', '[o]\na = x \\\nb = 1\n', { 'o.b': null }, 'Python'],
    ['tox.ini', '[o]\n', { a: 1 }, "'a' has none"],
    ['tox.ini', '[o]\na = x \\\nb = 1\n', { 'o.a': 1 }, 'without altering something else'],
  ];
  for (const [name, before, changes, part] of refusals) {
    it(`refuses ${JSON.stringify(changes)} in ${name}, and leaves it alone`, async () => {
      const file = fileOf(name, before);
      expect(await rejection(saveConfig(file, changes)))
        .to.be.instanceOf(ParseError)
        .with.property('message')
        .that.contains(part);
      expect(readFileSync(file)).to.eql(Buffer.from(before));
    });
  }

  it('edits any file that envFiles names as a .env file', async () => {
    const parser = prog().use(envFiles(['conf/vars']));
    expect(await saved('vars', 'A=1 ; 2\n', { A: 3, B: 4 }, { parser })).to.equal('A=3\nB=4\n');
  });

  it('writes a list for split() as one word, where the owner has no other form for it', async () => {
    const parser = app({ section: { 'setup.cfg': 'flake8' } })
      .addArgument('--ids')
      .split(',');
    expect(await saved('setup.cfg', '', { ids: ['a', 'b'] }, { parser })).to.equal('[flake8]\nids = a,b\n');
    expect(await saved('.env', '', { ids: ['a', 'b'], tags: [], level: 'c' }, { parser })).to.equal(
      'ids="a,b"\nlog.level=c\n',
    );
  });
});

describe("config: npm's keys for a registry or a scope", () => {
  // prettier-ignore
  const parser = prog().use(configFiles())
    .addArgument('--token').secret().configKey(TOKEN)
    .addArgument('--registry').configKey('@my-org:registry');
  const others = '//r-.example/:_authToken=other\n@myorg:registry=other\n// a = comment\n';
  const text = `${TOKEN}=OLD\n@my-org:registry = https://h/\n${others}`;

  it("are read in their exact spelling, and others' are passed over", () => {
    for (const name of ['.npmrc', '.NPMRC'])
      expect(loaded(name, text, parser)).to.eql({ token: 'OLD', registry: 'https://h/' });
  });

  it('are saved and removed by a parser', async () => {
    expect(await saved('.npmrc', text, { token: 'NEW' }, { parser })).to.equal(text.replace('OLD', 'NEW'));
    expect(await saved('.npmrc', text, { token: null, registry: null }, { parser })).to.equal(others);
    expect(await saved('.npmrc', 'a=1\n', { token: 'NEW' }, { parser })).to.equal(`a=1\n${TOKEN}=NEW\n`);
  });

  it('make the file private if they hold a token, also without a parser', async function () {
    needsUnix(this);
    const file = fileOf('.npmrc', '');
    await saveConfig(file, { [TOKEN]: 'a' });
    expect(statSync(file).mode & 0o777).to.equal(0o600);
  });
});

describe("config: a name that is another to the file's owner", () => {
  it('is not changed in its place', async () => {
    const rows: [name: string, before: string, changes: object][] = [
      ['.npmrc', 'save_exact=false\n', { 'save-exact': true }],
      ['.npmrc', 'SAVE-EXACT=false\n', { 'save-exact': undefined }],
      ['tox.ini', '[testenv:py_3]\ndeps = a\n', { 'testenv:py-3': { deps: 'b' } }],
      ['setup.cfg', '[Options]\nzip_safe = 1\n', { options: { zip_safe: 0 } }],
    ];
    for (const [name, before, changes] of rows) {
      const file = fileOf(name, before);
      expect((await rejection(saveConfig(file, changes))).issues[0].code, before).to.equal('bad-file');
      expect(readFileSync(file, 'utf8')).to.equal(before);
    }
  });

  it("still leads from a result's key to the owner's spelling", async () => {
    expect(await saved('.npmrc', 'save-exact=false\n', { saveExact: true })).to.equal('save-exact=true\n');
    expect(await saved('tox.ini', '[flake8]\nmax-size = 1\n', { flake8: { maxSize: 2 } })).to.equal(
      '[flake8]\nmax-size = 2\n',
    );
  });

  it("is not what a parser writes: a new key has its flag's name", async () => {
    const parser = (options = {}) => prog().use(configFiles(options)).addArgument('--max-size').type('int');
    expect(await saved('.npmrc', '', { maxSize: 2 }, { parser: parser() })).to.equal('max-size=2\n');
    expect(await saved('tox.ini', '', { maxSize: 2 }, { parser: parser({ section: 'flake8' }) })).to.equal(
      '[flake8]\nmax-size = 2\n',
    );
  });
});
