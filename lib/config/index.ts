export { dumpConfig } from './writing/dump.js';
export { configFiles } from './config-files.js';
export { envFiles } from './env-files.js';
export { saveConfig } from './writing/save.js';

export type { ConfigFormat } from '../plugin.js';
export type { ConfigOptions } from './options.js';
export type { SaveOptions } from './writing/save.js';
