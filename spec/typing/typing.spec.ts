// Runs the compiler over the fixtures, against the installed package.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { installed } from '../support/installed.js';
import { ROOT, execute } from '../support/project.js';
import { needsTool } from '../support/tools.js';

const FIXTURES = join(ROOT, 'spec/typing/fixtures');
const FLAGS =
  '--strict --exactOptionalPropertyTypes --declaration --emitDeclarationOnly --outDir out --module nodenext --target es2023 --skipLibCheck';

/** A chain of 100 options, each with four modifiers. */
const longChain = `import { Parser } from 'argwright';
export const last: 'a' | 'b' = new Parser()
${Array.from({ length: 100 }, (_, n) => `.addArgument('--option-${n}').choices(['a', 'b']).defaults('a').help('')`).join('\n')}
.parseArgs().option99;`;

const compilers = {
  '5.9': (context) => needsTool(context, 'typescript-5/bin/tsc'),
  '6': () => join(ROOT, 'node_modules/typescript/bin/tsc'),
  '7': (context) => needsTool(context, 'typescript-7/bin/tsc'),
};

for (const [version, find] of Object.entries(compilers)) {
  describe(`the types, under TypeScript ${version}`, () => {
    let folder: string;
    let compile;

    before(function () {
      const tsc = find(this);
      folder = join(installed(), `typing-${version}`);
      cpSync(FIXTURES, folder, { recursive: true });
      for (const name of ['zod', 'valibot']) {
        cpSync(join(ROOT, 'node_modules', name), join(installed(), 'node_modules', name), {
          recursive: true,
          force: false,
        });
      }
      writeFileSync(join(folder, 'long.ts'), longChain);
      compile = (flags, files) =>
        execute(process.execPath, [tsc, ...flags.split(' '), ...files], { cwd: folder });
    });

    it('are exact, and a hover shows one flat object', () => {
      expect(compile(FLAGS, [...readdirSync(FIXTURES), 'long.ts'])).to.eql({
        status: 0,
        stdout: '',
        stderr: '',
      });
      const declared = readFileSync(join(folder, 'out/exported.d.ts'), 'utf8').replace(/\s+/g, ' ');
      const members = /const args: \{ (.*?); \};/.exec(declared)[1].split('; ');
      expect(members).to.have.members([
        'input: string',
        'jobs: number',
        'size: [number, number] | undefined',
        'codec: "h264" | "vp9"',
        'verbose: number',
      ]);
    });

    it("are sound in every entry point, without Node's own types", () => {
      const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
      const entries = Object.keys(exports).filter((entry) => !entry.endsWith('.json'));
      writeFileSync(
        join(folder, 'all.ts'),
        entries.map((entry, n) => `export * as e${n} from 'argwright${entry.slice(1)}';`).join('\n'),
      );
      expect(compile('--strict --noEmit --module nodenext --target es2023', ['all.ts'])).to.eql({
        status: 0,
        stdout: '',
        stderr: '',
      });
    });
  });
}
