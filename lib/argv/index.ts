export { parseLoose } from './parse-loose.js';
export { responseFiles } from './response-files.js';
export { splitWords } from './split-words.js';
export { toArgv } from './to-argv/to-argv.js';

export type { LooseArgs, LooseValue } from './parse-loose.js';
export type { SplitWordsOptions } from './split-words.js';
export type { ToArgvOptions } from './to-argv/to-argv.js';
