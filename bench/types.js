// How long the compiler takes to check a chain of 100 options. Run `npm run build`, then `node bench/types.js`.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { install } from './project.js';
import { median } from './measure.js';

const MODIFIERS = [".choices(['a', 'b']).defaults('a')", ".type('int').nargs(2)"];
const options = Array.from(
  { length: 100 },
  (_, n) => `.addArgument('--option-${n}')${MODIFIERS[n % 2]}.help('')`,
);
const project = install();
writeFileSync(
  join(project, 'long.ts'),
  `import { Parser } from 'argwright';\nnew Parser()${options.join('\n')}.parseArgs().option99;`,
);

const tsc = fileURLToPath(new URL('../node_modules/typescript/bin/tsc', import.meta.url));
const flags =
  '--strict --noEmit --module nodenext --lib es2023 --skipLibCheck --extendedDiagnostics long.ts'.split(' ');
const reports = Array.from({ length: 7 }, () =>
  execFileSync(process.execPath, [tsc, ...flags], { cwd: project, encoding: 'utf8' }),
);
for (const name of ['Check time', 'Total time']) {
  console.log(name, median(reports.map((report) => parseFloat(report.split(`${name}:`)[1]))), 's');
}
