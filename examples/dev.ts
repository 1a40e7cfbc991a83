// A dev server for a folder of pages.
//
//   dev site --port 3000 --no-open
//   dev --out public build site
//   dev site -- npm test
import { program } from './dev/program.js';

await program.run();
