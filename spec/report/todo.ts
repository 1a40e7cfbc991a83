import { prog } from '../support/parse.js';

/** A to-do program with commands and no secret. */
// prettier-ignore
export const todo = (settings = {}) => prog({ name: 'todo', version: '1.0.0', ...settings })
  .addArgument('-v', '--verbose').action('storeTrue')
  .addCommand('add', { help: 'add a task', aliases: ['a'] }, (add) => add
    .addArgument('text')
    .addArgument('-p', '--priority').choices('low', 'high')
    .addArgument('--note'))
  .addCommand('list', { help: 'list the tasks' }, (list) => list
    .addArgument('--all').action('storeTrue')
    .addArgument('--time').action('storeTrue'))
  .addCommand('config', { help: 'read or change a setting' }, (config) => config
    .addCommand('get', { help: 'print a setting' })
    .addCommand('set', { help: 'change a setting' }));
