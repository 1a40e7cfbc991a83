export { dumpConfig } from './dump.js';
export { configFiles } from './plugin.js';
export { saveConfig } from './save.js';

export type { ConfigFormat } from './formats/own.js';
export type { ConfigOptions } from './options.js';
export type { SaveOptions } from './save.js';
