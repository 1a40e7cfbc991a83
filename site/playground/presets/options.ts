import { Parser } from 'argwright';

export default new Parser({ name: 'enc', version: '1.2.0', description: 'Encode a video.' })
  .addArgument('input').help('file to encode')
  .addArgument('-j', '--jobs').type('int').range(1, 64).defaults(4).help('workers')
  .addArgument('--size').nargs(2).type('int').metavar('W', 'H').help('scale the picture')
  .addArgument('-c', '--codec').choices('h264', 'vp9').defaults('h264').help('video codec')
  .addArgument('-v', '--verbose').action('count').help('say more');
