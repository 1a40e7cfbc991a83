import type { Parser } from 'argwright';
import { printInfo } from 'argwright/console';
import { date } from 'argwright/types';
import { Repository } from './repository.js';

/** Builds `vcs log`. The parameter's type names the values that it needs from its parent. */
// prettier-ignore
export default (log: Parser<{ directory: string }>) => log
  .addArgument('-n', '--max-count').type('int').range(1).metavar('N').help('stop after N commits')
  .addArgument('--since').type(date({ zone: 'local' })).help('leave out older commits')
  .addArgument('--oneline').action('storeTrue').help('print only the id and the message')
  .handler(({ directory, maxCount, since, oneline }) => {
    const commits = Repository.open(directory).commits.filter((commit) => !since || new Date(commit.date) >= since);
    for (const { id, date, author, message } of commits.slice(0, maxCount)) {
      printInfo(oneline ? `${id} ${message}` : `${id} ${date} ${author ?? '-'}\n    ${message}`);
    }
  });
