import { Parser } from 'argwright';
import { bytes, date, duration, url } from 'argwright/types';

export default new Parser({ name: 'fetch', description: 'Download a page.' })
  .addArgument('address').type(url()).help('what to download')
  .addArgument('--timeout').type(duration()).defaults(30_000).help('when to give up')
  .addArgument('--limit').type(bytes()).help('the most to download')
  .addArgument('--since').type(date()).help('only if it changed after this day')
  .addArgument('-H', '--header').action('append').help('send a header; may repeat');
