// A program's own tests, under runners that have no configuration.
import { expect } from 'chai';
import { installed } from '../support/installed.js';
import { ENTRY_POINTS } from '../support/project.js';
import { linkTools, runTool } from './support.js';

const IMPORTS = {
  argwright: 'Parser, ParseError',
  'argwright/argv': 'splitWords',
  'argwright/config': 'configFiles',
  'argwright/yaml': 'yaml',
};
const CONFIGS = { 'a.json': '{ "n": 1 }', 'a.toml': 'n = 2', 'a.yaml': 'n: 3' };

const tests = (load: string, mocks: string) => `
const make = (formats) => new Parser({ name: 'tool', description: '日本語の説明'.repeat(4), width: 30 })
  .addArgument('-n').type('int').use(configFiles({ formats }));

test('every entry point', async () => {
  ${ENTRY_POINTS.map((entry) => `expect(Object.keys(await ${load}('${entry}'))).not.toEqual([]);`).join('\n')}
});
test('a parse', () => expect(make().parseArgs(['-n', '7'])).toEqual({ n: 7 }));
test('wide help', () => expect(make().formatHelp()).toContain('\\n日本語の説明日本語の説明日本語\\n'));
test('errors', () => {
  expect(() => splitWords("'")).toThrow(ParseError);
  expect(make().tryParse('-n é').error.format()).toContain('tool -n é\\n');
  expect(make().tryParse('--config none.json').error.issues[0].code).toBe('bad-file');
});
test('config files', () => {
  expect(['a.json', 'a.toml', 'a.yaml'].map((file) => make(yaml).parseArgs(['--config', file]).n)).toEqual([1, 2, 3]);
});
test('YAML found at run time', () => expect(make().parseArgs('--config a.yaml').n).toBe(3));
test('a language', async () => {
  const { localized } = await ${load}('argwright/locales');
  const ja = (await ${load}('argwright/locales/ja')).default;
  const parser = make().use(localized({ ja }));
  expect(parser.tryParse('-x', { env: { LANG: 'ja_JP.UTF-8' } }).error.message).toBe('不明なオプション「-x」です');
});
test('spies on the process', () => {
  const write = ${mocks}.spyOn(process.stdout, 'write').mockImplementation(() => true);
  const exit = ${mocks}.spyOn(process, 'exit').mockImplementation((code) => { throw new Error('exit ' + code); });
  expect(() => make().parseOrExit(['--help'])).toThrow('exit 0');
  const [[text]] = write.mock.calls;
  write.mockRestore();
  exit.mockRestore();
  expect(text).toContain('usage: tool');
});`;
const COUNT = 8;

const lines = (line) => Object.entries(IMPORTS).map(line).join('\n');
const imports = lines(([entry, names]) => `import { ${names} } from '${entry}';`);
const requires = lines(([entry, names]) => `const { ${names} } = require('${entry}');`);

describe("a program's tests", () => {
  const suite = (type: string, text: string) =>
    installed({ ...CONFIGS, 'package.json': JSON.stringify({ type }), 'tool.test.js': text }, ['yaml']);
  const JEST = ['jest', '--no-cache'];

  it('pass under Jest, as CommonJS', function () {
    const project = suite('commonjs', requires + tests('require', 'jest'));
    expect(runTool(this, project, JEST)).to.include(`${COUNT} passed, ${COUNT} total`);
  });

  it('pass under Jest, as ES modules', function () {
    const project = suite('module', imports + tests('import', 'import.meta.jest'));
    const env = { NODE_OPTIONS: '--experimental-vm-modules' };
    expect(runTool(this, project, JEST, env)).to.include(`${COUNT} passed, ${COUNT} total`);
  });

  it('pass under vitest', function () {
    const project = suite(
      'module',
      `import { expect, test, vi } from 'vitest';\n${imports}${tests('import', 'vi')}`,
    );
    linkTools(this, project, 'vitest');
    expect(runTool(this, project, ['vitest', 'run'])).to.include(`${COUNT} passed (${COUNT})`);
  });
});
