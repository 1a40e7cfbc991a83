export { toJsonSchema } from './json-schema.js';
export { loadCommands } from './commands.js';
export { toManPage } from './man-page.js';
export { toMarkdown } from './markdown.js';

export type { ManPageOptions } from './man-page.js';
export type { MarkdownOptions } from './markdown.js';
export type { JsonSchema } from './value-schema.js';
