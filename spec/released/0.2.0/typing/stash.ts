import type { Parser } from 'argwright';

export default (stash: Parser) =>
  stash.addCommand('pop', (pop) => pop.addArgument('index').type('int').defaults(0));
