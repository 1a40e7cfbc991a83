import { TSC } from '../support/typescript.js';
import { describeTypes } from './suite.js';

describeTypes('6', () => TSC);
