import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles, saveConfig } from '../../lib/config/index.js';
import { fileOf, loaded } from '../config/support.js';
import { prog, successOf, textOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';

describe('parity: config files', () => {
  describe('JSON config (Yocto/Cli)', () => {
    const parser = prog()
      .use(configFiles({ beside: { key: 'scene', file: 'render.json' } }))
      .addCommand('render', (render) =>
        render.addArgument('scene').addArgument('--samples').type('int').range(1, 4096),
      )
      .addCommand('view', (view) => view.addArgument('--zoom').type('float'));
    const file = () =>
      fileOf(
        'a.json',
        '{ "command": "render", "render": { "scene": "s", "samples": 16 }, "view": { "zoom": 2 } }',
      );

    it('selects the command, whose values sit in an object of its name', () => {
      expect(successOf(parser, ['--config', file()]).values).to.eql({
        command: 'render',
        scene: 's',
        samples: 16,
      });
    });

    it('lets argv beat --config', () => {
      expect(successOf(parser, ['render', '--samples', '4', '--config', file()]).values.samples).to.equal(4);
      expect(successOf(parser, ['--config', file(), 'view']).values).to.eql({ command: 'view', zoom: 2 });
    });

    it('finds config beside an input file', () => {
      const folder = scratch({ 'render.json': '{ "render": { "samples": 64 } }' });
      expect(successOf(parser, ['render', join(folder, 'scene.ply')]).values.samples).to.equal(64);
    });
  });

  it('keeps the order of rc values (Yagol)', () => {
    const order: string[] = [];
    const parser = prog()
      .use(
        configFiles({ search: [fileOf('.progrc', 'time = 1\nheaders = b.h\nmemory = 2\nheaders = a.h\n')] }),
      )
      .addArgument('--headers')
      .nargs('+')
      .addArgument('--memory')
      .action(() => order.push('memory'))
      .addArgument('--time')
      .action(() => order.push('time'));
    expect(successOf(parser, []).values.headers).to.eql(['b.h', 'a.h']);
    expect(order).to.eql(['time', 'memory']);
  });

  it('tells a value from a file from a default (optionslib)', () => {
    const parser = prog().use(configFiles()).addArgument('-a').defaults('x').addArgument('-b').defaults('x');
    const file = fileOf('a.conf', 'a = x');
    const { source } = successOf(parser, ['--config', file]);
    expect([source('a'), source('b')]).to.eql([
      { kind: 'config', name: 'a', file, line: 1 },
      { kind: 'default' },
    ]);
  });

  describe('conf dialects (advgetopt)', () => {
    const parser = prog()
      .use(configFiles())
      .addArgument('--text')
      .addArgument('--ports')
      .nargs('+')
      .type('int')
      .addArgument('--db.host');

    it('has three comment styles', () => {
      expect(loaded('a.conf', '# one\n; two\n// three\ntext = a', parser)).to.eql({ text: 'a' });
    });

    it('continues lines by a trailing \\ or &, a leading & or an indent', () => {
      for (const text of ['a \\\nb', 'a &\nb', 'a\n& b', 'a\n  b'])
        expect(loaded('a.conf', `text = ${text}\n`, parser)).to.eql({ text: 'a b' });
    });

    it('has sections, blocks and arrays', () => {
      for (const text of ['[db]\nhost = h', 'db {\n  host = h\n}'])
        expect(loaded('a.conf', `ports = [1, 2]\n${text}`, parser)).to.eql({ ports: [1, 2], 'db.host': 'h' });
    });

    it('saves with a backup', async () => {
      const file = fileOf('a.conf', '# mine\ntext = a\n');
      await saveConfig(file, { text: 'b' });
      expect(readFileSync(file, 'utf8')).to.equal('# mine\ntext = b\n');
      expect(readFileSync(`${file}.bak`, 'utf8')).to.equal('# mine\ntext = a\n');
    });
  });

  it('dumps each value and its source, in a form that loads back (libyaarg)', () => {
    const parser = prog()
      .use(configFiles({ dump: true }))
      .addArgument('--jobs')
      .type('int')
      .addArgument('--user')
      .env('WHO');
    const dump = textOf(parser, '--dump-config --jobs 3', { WHO: 'me' });
    expect(dump).to.equal('jobs = 3  # command line\nuser = "me"  # variable WHO');
    for (const name of ['a.conf', 'a.toml'])
      expect(loaded(name, dump, parser)).to.eql({ jobs: 3, user: 'me' });
  });

  describe('INI sections and ranked sources (Boost.Program_options)', () => {
    const parser = prog()
      .use(configFiles())
      .addArgument('--gui.a.bell')
      .type('boolean')
      .addArgument('--log-level')
      .env('T_LOG')
      .configKey('t.log.level')
      .addArgument('-I')
      .action('append')
      .env('T_I')
      .composing();

    it('reads [gui.a] with bell=yes as gui.a.bell', () => {
      expect(loaded('a.cfg', '[gui.a]\nbell=yes', parser)).to.eql({ 'gui.a.bell': true });
    });

    it('gives one argument a name in each source', () => {
      const config = ['--config', fileOf('a.cfg', '[t.log]\nlevel = file')];
      expect(successOf(parser, config).values.logLevel).to.equal('file');
      expect(successOf(parser, config, { T_LOG: 'env' }).values.logLevel).to.equal('env');
      expect(successOf(parser, [...config, '--log-level=argv'], { T_LOG: 'env' }).values.logLevel).to.equal(
        'argv',
      );
    });

    it('composes lists from all sources, weakest first', () => {
      const argv = [
        '-Id',
        '--config',
        fileOf('a.cfg', 'I = a'),
        '--config',
        fileOf('b.json', '{ "I": ["b"] }'),
      ];
      expect(successOf(parser, argv, { T_I: 'c' }).values.I).to.eql(['a', 'b', 'c', 'd']);
    });
  });
});
