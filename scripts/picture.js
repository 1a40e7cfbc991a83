// Draws the README's picture from real output: `node scripts/picture.js > docs/terminal.svg`.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const COMMANDS = ['--help', 'in.mp4 --jbos 4 --codec h246'];
const STYLES = {
  1: 'font-weight="bold"',
  2: 'fill="#8b949e"',
  31: 'fill="#ff7b72"',
  32: 'fill="#7ee787"',
  36: 'fill="#79c0ff"',
};
const [COLUMNS, CELL, ROW, PADDING] = [84, 8.43, 19, 16];

function run(words) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', './scripts/typescript.js', 'examples/enc.ts', ...words],
    {
      cwd: fileURLToPath(new URL('..', import.meta.url)),
      env: { FORCE_COLOR: '1', COLUMNS: String(COLUMNS) },
      encoding: 'utf8',
    },
  );
  return stdout + stderr;
}

function toMarkup(line) {
  const escaped = line.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  // eslint-disable-next-line no-control-regex
  return escaped.replace(/\x1b\[(\d+)m/g, (_, code) =>
    STYLES[code] ? `<tspan ${STYLES[code]}>` : '</tspan>',
  );
}

const lines = COMMANDS.map((words) => `$ enc ${words}\n${run(words.split(' '))}`)
  .join('\n')
  .trimEnd()
  .split('\n');
const [width, height] = [Math.ceil(COLUMNS * CELL) + 2 * PADDING, lines.length * ROW + 2 * PADDING];
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
<g font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="14" fill="#e6edf3">
${lines.map((line, row) => `<text x="${PADDING}" y="${PADDING + 14 + row * ROW}" xml:space="preserve">${toMarkup(line)}</text>`).join('\n')}
</g>
</svg>`);
