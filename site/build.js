// Builds the site into dist/, from the Markdown of the repository and the built package.
import { rmSync } from 'node:fs';
import { build } from 'vitepress';
import { writeReference } from './generate/api.js';
import { writePages } from './generate/pages.js';
import { GENERATED, SITE } from './generate/project.js';
import { writeWorker } from './generate/worker.js';

rmSync(GENERATED, { recursive: true, force: true });
writePages();
await writeReference();
await writeWorker();
await build(SITE);
