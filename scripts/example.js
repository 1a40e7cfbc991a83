// `npm run example -- NAME [WORD...]` runs examples/NAME.ts with those words.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = new URL('../examples/', import.meta.url);
const names = readdirSync(folder).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []));
const name = process.argv[2];

if (names.includes(name)) {
  const script = new URL(`${name}.ts`, folder);
  process.argv.splice(1, 2, fileURLToPath(script));
  await import(script.href);
} else {
  console.error(`usage: npm run example -- {${names.join(',')}} [WORD...]`);
  process.exitCode = 2;
}
