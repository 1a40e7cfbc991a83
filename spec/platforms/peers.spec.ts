// The one peer, `yaml`, at the lowest version of its range.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { SAMPLE, expectToWork } from '../package/sample.js';
import { installed } from '../support/installed.js';
import { MANIFEST, execute } from '../support/project.js';
import { seeded } from '../support/random.js';
import { needsTool } from '../support/tools.js';

const FILES = {
  ...SAMPLE,
  'read.js': `import { readFileSync, writeFileSync } from 'node:fs';
    import { Parser } from 'argwright';
    import { configFiles } from 'argwright/config';
    const parser = new Parser().use(configFiles({ unknownKeys: 'ignore' })).addArgument('-l').nargs('*');
    console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map((text) => {
      writeFileSync('a.yaml', text);
      const { values, error } = parser.tryParse('--config a.yaml');
      return [text, values?.l ?? error.issues[0].code];
    })));`,
  'save.js': `import { saveConfig } from 'argwright/config';
    import { yaml } from 'argwright/yaml';
    await saveConfig('saved.yaml', { n: 2, l: ['a', 'b c'] }, { formats: yaml });`,
  'saved.yaml': '# kept\nn: 1 # too\n',
};
// prettier-ignore
const PIECES = ['l: ', 'a', '1', '[', ']', '{', '}', ', ', ': ', '\n', '\n  ', '- ', '? ', '&x ', '*x', '"', "'", '|', ' #c', '<<: ', '!!str ', '---\n'];

describe('the lowest yaml that the peer range allows', () => {
  let lowest: string;

  before(function () {
    const source = needsTool(this, 'yaml-lowest');
    lowest = installed(FILES);
    cpSync(source, join(lowest, 'node_modules/yaml'), { recursive: true });
  });

  function read(cwd: string, texts: string[]) {
    const { stdout, stderr } = execute(process.execPath, ['read.js'], { cwd, input: JSON.stringify(texts) });
    expect(stderr).to.equal('');
    return JSON.parse(stdout);
  }

  it('is the one that these specs use', () => {
    const { version } = JSON.parse(readFileSync(join(lowest, 'node_modules/yaml/package.json'), 'utf8'));
    expect(MANIFEST.peerDependencies).to.eql({ yaml: `^${version}` });
  });

  it('runs the sample', () => expectToWork(process.execPath, join(lowest, 'main.mjs')));

  it('refuses what earlier versions crash on or misread', () => {
    // Before 2.5.1 a pair in brackets has no range. Before 2.7.1 a list may start on the line of its key.
    expect(read(lowest, ['l: [a: 1]', 'l: - a'])).to.eql([
      ['l: [a: 1]', 'invalid-value'],
      ['l: - a', 'bad-file'],
    ]);
  });

  it('reads generated files as the newest does', () => {
    const random = seeded(5);
    const texts = random.list(4000, 4000, () => {
      const text = random.list(0, 6, () => random.pick(PIECES)).join('');
      return random.pick([`l: ${text}`, `l: [${text}]`, `l:\n  - ${text}`]);
    });
    const results = read(lowest, texts);
    expect(results).to.eql(read(installed(FILES, ['yaml']), texts));
    expect(results.filter(([, result]) => Array.isArray(result))).to.have.length.above(400);
  });

  it('saves a file and keeps its comments', () => {
    expect(execute(process.execPath, ['save.js'], { cwd: lowest })).to.include({ status: 0, stderr: '' });
    const saved = readFileSync(join(lowest, 'saved.yaml'), 'utf8');
    expect(saved).to.include('# kept\nn: 2 # too\n');
    expect(read(lowest, [saved])).to.eql([[saved, ['a', 'b c']]]);
  });
});
