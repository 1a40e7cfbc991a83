export { dumpConfig } from './writing/dump.js';
export { configFiles } from './config-files.js';
export { configFrom } from './config-from.js';
export { envFiles } from './env-files.js';
export { saveConfig } from './writing/save.js';

export type { ConfigFormat } from '../plugin.js';
export type { ConfigLoader } from './config-from.js';
export type { EnvOptions } from './env-files.js';
export type { ConfigOptions } from './options.js';
export type { SaveOptions } from './writing/save.js';
