import { describePipes } from './pipes.js';

describePipes('Node', () => [process.execPath]);
