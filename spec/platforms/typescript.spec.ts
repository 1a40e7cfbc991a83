import { expect } from 'chai';
import { installed } from '../support/installed.js';
import { ENTRY_POINTS, execute } from '../support/project.js';
import { needsTool } from '../support/tools.js';
import { CLEAN, TSC, compile } from '../support/typescript.js';
import { describeTypes } from '../typing/suite.js';

const COMPILERS = {
  '5.9': (context) => needsTool(context, 'typescript-5/bin/tsc'),
  '6': () => TSC,
  '7': (context) => needsTool(context, 'typescript-7/bin/tsc'),
};

describeTypes('5.9', COMPILERS['5.9']);
describeTypes('7', COMPILERS['7']);

const PROGRAM = `
${ENTRY_POINTS.map((entry, n) => `export * as e${n} from '${entry}';`).join('\n')}
import { Parser } from 'argwright';
import { configFiles } from 'argwright/config';
import { duration } from 'argwright/types';
import { yaml } from 'argwright/yaml';

const parser = new Parser().use(configFiles({ formats: yaml })).addArgument('--wait').type(duration()).required();
export const wait: number = parser.parseArgs('--wait 2s').wait;
// @ts-expect-error: the types are there, and not \`any\`
export const wrong: string = parser.parseArgs('--wait 2s').wait;`;

/** Each way to resolve modules, the files to compile under it, and the compilers that have it. */
const RESOLUTIONS = [
  ['--module commonjs --moduleResolution node10', ['main.ts'], ['5.9']],
  ['--module node16', ['main.cts', 'main.mts'], ['5.9', '6', '7']],
  ['--module nodenext', ['main.cts', 'main.mts'], ['5.9', '6', '7']],
  ['--module esnext --moduleResolution bundler', ['main.ts'], ['5.9', '6', '7']],
] as const;

describe('a TypeScript program', () => {
  const FLAGS = '--strict --target es2022 --skipDefaultLibCheck';

  for (const [flags, files, versions] of RESOLUTIONS) {
    for (const version of versions) {
      it(`compiles under TypeScript ${version} with ${flags}`, function () {
        const sources = Object.fromEntries(files.map((file) => [file, PROGRAM]));
        const cwd = installed(sources, ['yaml']);
        expect(compile(cwd, `${FLAGS} ${flags}`, [...files], COMPILERS[version](this))).to.eql(CLEAN);
      });
    }
  }

  it('loads a command on demand in a CommonJS project', () => {
    const cwd = installed({
      'package.json': '{ "type": "commonjs" }',
      'gc.ts': `import type { Parser } from 'argwright';
        export default (gc: Parser) => gc.addArgument('--days').type('int').handler(({ days }) => console.log(days));`,
      'main.ts': `import { Parser } from 'argwright';
        void new Parser().addCommand('gc', { load: () => import('./gc.js') }).run();`,
    });
    expect(compile(cwd, `${FLAGS} --module nodenext`, ['main.ts'])).to.eql(CLEAN);
    expect(execute(process.execPath, ['main.js', 'gc', '--days', '3'], { cwd })).to.eql({
      ...CLEAN,
      stdout: '3\n',
    });
  });
});
