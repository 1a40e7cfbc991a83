// For `node --import`: lets Node run the specs and examples from their TypeScript source.
import { register } from 'node:module';

register('ts-node/esm', import.meta.url);
