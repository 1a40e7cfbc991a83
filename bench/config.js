// CPU time and memory to read and to save config files of 10,000 and 100,000 keys, each in a process of its own.
// Run `npm run build`, then `node bench/config.js`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Parser } from 'argwright';
import { configFiles, saveConfig } from 'argwright/config';

const WRITERS = {
  json: (keys) => `{\n${keys.map((key, value) => `  "${key}": ${value}`).join(',\n')}\n}\n`,
  toml: (keys) => keys.map((key, value) => `${key} = ${value}\n`).join(''),
  yaml: (keys) => keys.map((key, value) => `${key}: ${value}\n`).join(''),
  ini: (keys) => keys.map((key, value) => `${key} = ${value}\n`).join(''),
};

async function milliseconds(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return Math.round((user + system) / 1000);
}

/** Each key is a declared option. The save changes every one of them. */
async function measure(format, count) {
  const keys = Array.from({ length: count }, (_, place) => `key${place}`);
  const folder = mkdtempSync(join(tmpdir(), 'argwright-'));
  try {
    const file = join(folder, `config.${format}`);
    writeFileSync(file, WRITERS[format](keys));
    const parser = new Parser().use(configFiles());
    for (const key of keys) parser.addArgument(`--${key}`).type('int');
    parser.parseArgs([]);

    const read = await milliseconds(() => {
      if (parser.parseArgs(['--config', file])[keys.at(-1)] !== count - 1) throw new Error('misread');
    });
    const peak = Math.round(process.resourceUsage().maxRSS / 1024);
    const save = await milliseconds(() => saveConfig(file, Object.fromEntries(keys.map((key) => [key, -1]))));
    return { format, keys: count, 'read (ms)': read, 'peak memory (MiB)': peak, 'save (ms)': save };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv.length > 2) {
  console.log(JSON.stringify(await measure(process.argv[2], Number(process.argv[3]))));
} else {
  const run = (...words) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...words]));
  console.table(
    Object.keys(WRITERS).flatMap((format) => ['10000', '100000'].map((count) => run(format, count))),
  );
}
