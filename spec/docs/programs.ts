// Programs to document: one with every kind of part, and ones whose every text is awkward.
import { responseFiles } from '../../lib/argv/index.js';
import { configFiles } from '../../lib/config/index.js';
import { prog } from '../support/parse.js';
import type { Random } from '../support/random.js';

// prettier-ignore
export const deploy = (settings = {}) => prog({
  name: 'ship',
  version: '2.1.0',
  description: 'Deploy a service. It takes a while.\n\nSteps:\n  1. build\n  2. upload',
  epilog: 'Report bugs to the owner.',
  envArgs: 'SHIP_ARGS',
  ...settings,
})
  .use(responseFiles())
  .use(configFiles({ env: 'SHIP_CONFIG', search: ['/etc/ship.toml', '~/.ship.toml'], beside: { key: 'service', file: 'ship.json' } }))
  .addArgument('-r', '--region').choices('eu', 'us').defaults('eu').env('SHIP_REGION').global().help('where to')
  .addArgument('--token').defaults('hunter2').env('SHIP_TOKEN').secret().group('access').help('the key')
  .addArgument('--color').negatable()
  .addArgument('--trace').action('storeTrue').advanced()
  .addArgument('--debug').action('storeTrue').env('SHIP_DEBUG').hidden().help('for insiders')
  .addCommand('up', { help: 'start a service', aliases: ['u'], epilog: 'Stop it with down.' }, (up) => up
    .addArgument('service').env('SHIP_SERVICE').help('its folder')
    .addArgument('--copies').type('int').range(1, 9).defaults(2).env('SHIP_COPIES'))
  .addCommand('remote', { help: 'manage remotes' }, (remote) => remote
    .addCommand('add', (add) => add.addArgument('--copies').type('int').env('SHIP_COPIES')))
  .addCommand('internal', { hidden: true, help: 'for insiders' }, (command) => command.addArgument('--inner'));

// prettier-ignore
const PIECES = [
  'word', 'Word.', 'word', ' ', ' ', ' ', '  ', '\n', '\n', '\n\n', '\n  ', '\n     ', '\t', '\r\n',
  '.', '.SH X', '.so nothing', "'", "'br", '"', '\\', '\\fB', '\\"', '\\n(x', '\\*(x', '\\c', '-', '--', '---', '~', '~~', '^', '%',
  '`', '```', '*', '**b**', '_', '_i_', 'a_b', '#', '# ', '> ', '<b>', '</ul>', '<!--', '&amp;', '&', '[a](b)', '![a](b)', '[a]: b', '|', '|-|',
  '1. ', '2) ', '+ ', '===', '$x$', ':', 'https://a.example/b_c*', 'www.a.example', 'a@b.example', '@',
  '\u00e9', '\u2014', '\u{1f600}', '\u65e5\u672c\u8a9e\u306e\u6587\u3002'.repeat(9), 'x'.repeat(120), '\x1b[1m', '\x07', '\0', '\u202e', '\ud800',
];

export const awkwardText = (random: Random) => random.list(0, 12, () => random.pick(PIECES)).join('');

export function awkwardProgram(random: Random) {
  const text = () => awkwardText(random);
  const name = (id: string) =>
    id +
    text()
      .replace(/[\0- =,]/g, '')
      .slice(0, 50);
  let keys = 0;
  const declare = (parser) => {
    for (let left = random.int(0, 3); left > 0; left--) {
      const argument = parser
        .addArgument(name(`${random.pick(['--', '-', '/', ''])}a${left}`))
        .dest(`k${keys++}`);
      argument.help(text());
      if (random.chance(0.3)) argument.metavar(text());
      if (random.chance(0.3)) argument.group(text());
      if (random.chance(0.3)) argument.env(`E${text()}`);
      if (random.chance(0.3)) argument.choices([text(), text()]);
    }
    return parser;
  };
  const root = prog({
    name: name(random.pick(['p', '.', "'", '#'])),
    ...(random.chance() && { version: text(), epilog: text() }),
    ...(random.chance(0.8) && { description: text() }),
    ...(random.chance(0.2) && { usage: text() }),
    ...(random.chance(0.2) && { helpFlags: [] }),
  });
  declare(root);
  for (let left = random.int(0, 2); left > 0; left--) {
    const options = { help: text(), epilog: text(), ...(random.chance(0.2) && { usage: text() }) };
    root.addCommand(name(`c${left}`), options, declare);
  }
  // Builds the commands now, so that the texts do not depend on who asks first.
  root.describe();
  return root;
}
