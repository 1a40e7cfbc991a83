export { invoke } from './invoke.js';
export { verify } from './verify.js';

export type { Invocation } from './invoke.js';
