// Only what is named here goes into the bundle.
export { printParseErrorCode, visit } from 'jsonc-parser';
