// Runs a command until it succeeds. Every word from the command's name on is the command's.
//
//   retry -n 5 --wait 2s npm test -- --bail
import { program } from './retry/program.js';

await program.run();
