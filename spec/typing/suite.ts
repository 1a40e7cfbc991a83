// What every supported compiler must make of the installed package.
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { installed } from '../support/installed.js';
import { ENTRY_POINTS, ROOT } from '../support/project.js';
import { CLEAN, compile } from '../support/typescript.js';

const FIXTURES = join(ROOT, 'spec/typing/fixtures');

/** How the fixtures are compiled. */
export const FLAGS =
  '--strict --exactOptionalPropertyTypes --declaration --emitDeclarationOnly --outDir out --module nodenext --target es2023 --skipLibCheck';

/** A chain of 100 options, each with four modifiers. */
const LONG_CHAIN = `import { Parser } from 'argwright';
export const last: 'a' | 'b' = new Parser()
${Array.from({ length: 100 }, (_, n) => `.addArgument('--option-${n}').choices(['a', 'b']).defaults('a').help('')`).join('\n')}
.parseArgs().option99;`;

const EVERY_ENTRY = ENTRY_POINTS.map((entry, n) => `export * as e${n} from '${entry}';`).join('\n');

export function describeTypes(version: string, findCompiler: (context: Mocha.Context) => string) {
  describe(`the types, under TypeScript ${version}`, () => {
    let folder: string;
    let tsc: string;

    before(function () {
      tsc = findCompiler(this);
      folder = installed({ 'long.ts': LONG_CHAIN, 'all.ts': EVERY_ENTRY }, ['zod', 'valibot']);
      cpSync(FIXTURES, folder, { recursive: true });
    });

    it('are exact, and a hover shows one flat object', () => {
      expect(compile(folder, FLAGS, [...readdirSync(FIXTURES), 'long.ts'], tsc)).to.eql(CLEAN);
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
      const flags = '--strict --noEmit --module nodenext --target es2023 --skipDefaultLibCheck';
      expect(compile(folder, flags, ['all.ts'], tsc)).to.eql(CLEAN);
    });
  });
}
