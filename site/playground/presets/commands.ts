import { Parser } from 'argwright';

const tasks = ['Call mum', 'Call the bank', 'Water the plants'];

export default new Parser({ name: 'todo', description: 'Keep a list of tasks.' })
  .addCommand('add', { help: 'add a task' }, (add) => add
    .addArgument('text').help('what to do')
    .addArgument('-p', '--priority').choices('low', 'high').defaults('low').help('how urgent')
    .handler(({ text, priority }) => console.log(`added: ${text} (${priority})`)))
  .addCommand('list', { help: 'show the tasks' }, (list) => list
    .handler(() => console.log(tasks.join('\n'))))
  .addCommand('done', { help: 'tick a task off' }, (done) => done
    .addArgument('task').complete(() => tasks).help('which one')
    .handler(({ task }) => console.log(`done: ${task}`)));
