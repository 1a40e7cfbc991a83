// Keeps snapshots of a folder. A program in several files: see backup/program.ts.
//
//   backup save src -m 'before the rewrite'
//   backup list
//   backup restore latest restored/
//   LANG=de_DE.UTF-8 backup --help
import { program } from './backup/program.js';

await program.run();
