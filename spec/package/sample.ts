// A program that uses the whole package, and what it must do however it is built and run.
import { expect } from 'chai';
import { ENTRY_POINTS, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';

const IMPORTS = {
  argwright: 'Parser, ParseError, HelpError',
  'argwright/types': 'duration',
  'argwright/config': 'configFiles',
  'argwright/argv': 'splitWords, toArgv',
  'argwright/completion': 'completion',
  'argwright/docs': 'toMarkdown',
  'argwright/console': 'printInfo',
  'argwright/yaml': 'yaml',
  'argwright/locales': 'localized',
};

const BODY = `
const parser = new Parser({ name: 'tool', description: '日本語の説明'.repeat(4), width: 30 })
  .addArgument('--wait').type(duration()).addArgument('-n').type('int')
  .use(configFiles({ formats: yaml })).use(completion());
const values = parser.parseOrExit();
const thrown = (attempt) => { try { attempt(); } catch (error) { return error; } };
printInfo(JSON.stringify([
  values,
  toArgv(parser, values).length > 0,
  toMarkdown(parser).includes('--wait'),
  thrown(() => splitWords("'")) instanceof ParseError,
  thrown(() => parser.parseArgs('-n x')) instanceof ParseError,
  thrown(() => parser.parseArgs('completion bash')) instanceof HelpError,
  thrown(() => new Parser().use(localized({ ru })).parseArgs('a b c', { env: { LANG: 'ru_RU' } })).message,
  [${ENTRY_POINTS.map((_, n) => `entry${n}`)}].every((entry) => Object.keys(entry).length > 0),
]));`;

const program = (table, named, whole) =>
  [table, ...Object.entries(IMPORTS).map(named), ...ENTRY_POINTS.map(whole), BODY].join('\n');

/** The program as an ES module and as CommonJS. It needs the package `yaml`. */
export const SAMPLE = {
  'main.mjs': program(
    `import ru from 'argwright/locales/ru';`,
    ([entry, names]) => `import { ${names} } from '${entry}';`,
    (entry, n) => `import * as entry${n} from '${entry}';`,
  ),
  'main.cjs': program(
    `const ru = require('argwright/locales/ru').default;`,
    ([entry, names]) => `const { ${names} } = require('${entry}');`,
    (entry, n) => `const entry${n} = require('${entry}');`,
  ),
};

const CONFIGS = {
  'a.json': '{ "n": 1 } // one',
  'a.toml': 'n = 2\n',
  'a.yaml': 'n: 3\n',
  'a.ini': 'n = 4\n',
};

/** Runs the sample in an unrelated folder: a parse, each config format, wide help, errors and a Tab. */
export function expectToWork(command: string, ...launch: string[]) {
  const cwd = scratch(CONFIGS);
  const run = (...words: string[]) => execute(command, [...launch, ...words], { cwd });

  Object.keys(CONFIGS).forEach((file, place) => {
    const { status, stdout, stderr } = run('--wait', '2s', '--config', file);
    expect({ file, status, stderr }).to.eql({ file, status: 0, stderr: '' });
    expect(stdout).to.include(
      `[{"wait":2000,"n":${place + 1}},true,true,true,true,true,"лишний аргумент «a» и ещё 2",true]\n`,
    );
  });

  const help = run('--help');
  expect(help).to.include({ status: 0, stderr: '' });
  expect(help.stdout).to.include('\n日本語の説明日本語の説明日本語\n');

  const [unknown, accented] = [run('--wiat'), run('-n', 'é日')];
  for (const error of [unknown, accented]) expect(error).to.include({ status: 2, stdout: '' });
  expect(unknown.stderr).to.include("did you mean '--wait'?");
  expect(accented.stderr).to.match(/\n {2}tool -n é日\n {10}\^{3}\s/);

  const tab = run('--argwright-complete', 'fish', '--wa');
  expect(tab).to.include({ status: 0, stderr: '' });
  expect(tab.stdout).to.match(/^word\t--wait\b/);
}
