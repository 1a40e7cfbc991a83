import { writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { configFiles, dumpConfig } from '../../../lib/config/index.js';
import { duration, json, subOptions } from '../../../lib/types/index.js';
import { mistakeOf, prog, successOf, textOf } from '../../support/parse.js';
import { seeded } from '../../support/random.js';
import { app, awkward, fileOf } from '../support.js';

describe('config: dumpConfig', () => {
  it('prints each value with its source, and no secret', () => {
    const parser = app({ dump: true })
      .addArgument('--token')
      .secret()
      .env('TOKEN')
      .addArgument('--pin')
      .secret()
      .defaults('1234')
      .addArgument('--wait')
      .type(duration())
      .defaults(90_000)
      .addArgument('--user')
      .env('WHO');
    const file = fileOf('a.ini', '\nlog.level = a');
    expect(
      textOf(parser, ['--dump-config', '-p80', '--config', file], { TOKEN: 'hunter2', WHO: 'me' }).split(
        '\n',
      ),
    ).to.eql([
      '# name: not set',
      'port = 80  # command line',
      '# dryRun = false  # default',
      '# tags = []  # default',
      `log.level = "a"  # ${file}:2`,
      '# token: secret, left out: variable TOKEN',
      '# pin: secret, left out: default',
      '# wait = "1m30s"  # default',
      'user = "me"  # variable WHO',
    ]);
  });

  it('shows a default that its type cannot write', () => {
    const type = { parse: Number, format: (value: number) => value.toFixed(1) };
    const parser = prog()
      .addArgument('--zoom')
      .type(type)
      .defaults('auto' as never);
    expect(dumpConfig(parser, successOf(parser, ''))).to.equal('# zoom = "auto"  # default\n');
  });

  it('shows a default that is an object or a date', () => {
    const parser = prog().addArgument('--at').defaults(new Date(0)).addArgument('--box').defaults({ a: 1 });
    expect(dumpConfig(parser, successOf(parser, '')))
      .to.contain('"1970-01-01T00:00:00.000Z"')
      .and.contain('{\\"a\\":1}');
  });

  it('has a flag only when asked', () => {
    expect(app().hasArgument('--dump-config')).to.equal(false);
    expect(textOf(app({ dump: '--show' }), '--show -p1')).to.contain('port = 1');
    expect(successOf(app({ dump: true }), '--dump-config=false').values).to.not.have.property('dumpConfig');
  });

  it("refuses a failed parse, and another parser's", () => {
    expect(mistakeOf(() => dumpConfig(app(), app().tryParse('-x') as never))).to.contain('result.ok');
    expect(mistakeOf(() => dumpConfig(app(), successOf(app(), '')))).to.contain('dumpConfig()');
  });

  it('loads back to the same values, from any mix of sources', () => {
    const parser = prog({ envPrefix: 'P' })
      .use(configFiles())
      .addArgument('--text')
      .global()
      .addArgument('--out')
      .defaults('a')
      .conflicts('check')
      .addArgument('--check')
      .action('storeTrue')
      .addArgument('--color')
      .negatable()
      .addArgument('--no-cache')
      .action('storeFalse')
      .dest('cache')
      .addArgument('--cache')
      .action('storeTrue')
      .dest('cache')
      .addArgument('--plain')
      .action('storeTrue')
      .dest('bare')
      .addArgument('--fancy')
      .action('storeFalse')
      .dest('bare')
      .addArgument('-v')
      .action('count')
      .defaults(1)
      .dest('loud')
      .addArgument('--quiet')
      .action('storeConst')
      .constant(0)
      .dest('loud')
      .addArgument('--fast')
      .action('storeConst')
      .constant({ speed: 2 })
      .dest('mode')
      .addArgument('--slow')
      .action('storeConst')
      .constant({ speed: 1 })
      .dest('mode')
      .requires('--text')
      .addArgument('--mode')
      .dest('mode')
      .addArgument('--lone')
      .action('storeConst')
      .constant('x')
      .addArgument('-a')
      .action('appendConst')
      .constant('a')
      .dest('marks')
      .addArgument('-b')
      .action('appendConst')
      .constant('b')
      .dest('marks')
      .addArgument('--add')
      .type('int')
      .action((n, sum) => sum + n)
      .defaults(1)
      .dest('total')
      .addArgument('--mul')
      .type('int')
      .action((n, sum: number) => sum * n)
      .dest('total')
      .addArgument('--size')
      .type(['string', 'float'])
      .addArgument('--pair')
      .nargs(2)
      .action('append')
      .addArgument('--list')
      .nargs('*')
      .defaults(['d'])
      .addArgument('--more')
      .nargs('*')
      .action('extend')
      .addArgument('--ids')
      .split()
      .composing()
      .addArgument('--sets')
      .split()
      .action('append')
      .addArgument('--zip')
      .nargs('?')
      .constant('gz')
      .addArgument('--tidy')
      .nargs('?')
      .type('boolean')
      .constant(false)
      .addArgument('--path')
      .type((word) => ({ word }))
      .configKey('a.b c')
      .addArgument('--big')
      .type('bigint')
      .addArgument('--data')
      .type(json())
      .addArgument('-W')
      .type(subOptions())
      .addCommand('get', { isDefault: true }, (get) => get.addArgument('files').nargs('*'))
      .addCommand('remote', (remote) =>
        remote.addArgument('--host').addCommand('add', (add) => add.addArgument('url')),
      );

    const random = seeded(8);
    const text = () => `x${awkward(random)}`;
    const some = (min: number) => random.list(min, 3, text);
    const flags =
      '--check --color --no-color --no-cache --cache --plain --fancy -v -v --quiet --fast --slow --lone -a -b --zip --tidy'.split(
        ' ',
      );
    const uses = [
      ...flags.map((flag) => () => [flag]),
      ...['text', 'text', 'out', 'mode', 'ids', 'sets', 'zip', 'path'].map((name) => () => [
        `--${name}=${awkward(random)}`,
      ]),
      ...['add', 'mul', 'big'].map((name) => () => [`--${name}=${random.pick(['2', '-3', '010', '0x1f'])}`]),
      () => ['--size', text(), random.pick(['-0', '.5', '1e3'])],
      () => ['--pair', text(), text()],
      () => ['--list', ...some(0)],
      () => ['--more', ...some(0)],
      () => [`--data=${JSON.stringify(random.pick([text(), [1, text()], { a: null }, 1.5, true]))}`],
      () => [random.pick(['-Wall', '-Wno-all', '-Wlevel=3'])],
    ];
    const stored = [
      'list = []',
      'ids = ["a,b", c]',
      'loud = 4',
      'marks = [b, a]',
      'out = b',
      'lone = false',
      'sets = [[a], []]',
      'add = 2',
    ];
    const variables = [
      ['P_LOUD', '3'],
      ['P_IDS', 'e,f'],
      ['P_CHECK', 'no'],
      ['P_CACHE', 'off'],
    ];
    const [input, dump] = [fileOf('input.ini', ''), fileOf('dump', '')];

    let checked = 0;
    for (let round = 0; round < 800; round++) {
      writeFileSync(input, stored.filter(() => random.chance(0.3)).join('\n'));
      const command = random.pick([[], ['get', ...some(0)], ['remote', '--host', text(), 'add', text()]]);
      const argv = [...random.list(0, 10, () => random.pick(uses)()).flat(), '--config', input, ...command];
      const result = parser.tryParse(argv, {
        env: Object.fromEntries(variables.filter(() => random.chance(0.2))),
      });
      if (!result.ok) continue;
      checked++;
      const dumped = dumpConfig(parser, result);
      writeFileSync(dump, dumped);
      const again = parser.tryParse(['--config', dump], { env: {} });
      expect(again.ok ? again.values : again.error.message, `${JSON.stringify(argv)}\n${dumped}`).to.eql(
        result.values,
      );
    }
    expect(checked).to.be.above(600);
  });
});
