// Takes pictures of the built site, wide and narrow, light and dark: `node screenshots.js FOLDER`.
// The README's is `convert FOLDER/playground.png +dither -colors 32 -strip PNG8:../docs/playground.png`.
import { join } from 'node:path';
import { context } from 'esbuild';
import { chromium } from 'playwright-core';

const [folder = 'generated'] = process.argv.slice(2);
const TYPO = '/playground.html#line=in.mp4+--codek=vp9';
const PATHS = {
  playground: TYPO,
  manual: '/docs/completion.html',
  api: '/api/argwright/classes/Argument.html',
};

const server = await context({});
const { port } = await server.serve({
  host: '127.0.0.1',
  port: 0,
  servedir: join(import.meta.dirname, 'dist'),
});
// Grey edges make a picture with few colours.
const browser = await chromium.launch({
  args: ['--disable-lcd-text'],
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
});

async function open(path, width, colorScheme) {
  const page = await browser.newPage({ viewport: { width, height: 850 }, colorScheme });
  await page.goto(`http://127.0.0.1:${port}${path}`);
  await page.locator('.vp-doc, .screen[aria-busy="false"]').waitFor();
  return page;
}

try {
  for (const [name, path] of Object.entries(PATHS)) {
    for (const width of [1400, 375]) {
      for (const scheme of ['light', 'dark']) {
        const page = await open(path, width, scheme);
        await page.screenshot({ path: join(folder, `${name}-${width}-${scheme}.png`) });
        await page.close();
      }
    }
  }
  const page = await open(TYPO, 900, 'light');
  const [header, terminal] = await Promise.all(
    ['header', '.terminal'].map((part) => page.locator(`.playground ${part}`).boundingBox()),
  );
  const clip = { x: 0, y: header.y - 12, width: 900, height: terminal.y + terminal.height - header.y + 22 };
  await page.screenshot({ path: join(folder, 'playground.png'), clip });
} finally {
  await browser.close();
  await server.dispose();
}
