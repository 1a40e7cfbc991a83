export { printError, printFatal, printInfo } from './print.js';
export { Timer } from './timer.js';

export type { FatalSettings, PrintSettings } from './print.js';
