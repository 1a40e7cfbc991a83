import { expect } from 'chai';
import { extend } from '../../lib/model/definition.js';
import { seeded } from '../support/random.js';
import { bare, offers, replyTo, table, tabbed } from './ask.js';

describe('completion: commands', () => {
  const parser = tabbed()
    .addArgument('--token')
    .required()
    .addArgument('--region')
    .choices('eu', 'us')
    .global()
    .addCommand('install', { aliases: ['i', 'add'], help: 'fetch it' }, (c) =>
      c.addArgument('--save').action('storeTrue'),
    )
    .addCommand('debug', { hidden: true }, (c) => c.addArgument('what').choices('heap'))
    .addCommand('remote', (c) => c.addCommand('rename', (d) => d).addCommand('show', (d) => d));
  table(parser, {
    '': ['install', 'remote', 'completion', 'help'],
    i: ['install'],
    a: ['add'],
    d: [],
    'debug ': ['heap'],
    '--token x ': ['install', 'remote', 'help'],
    '-- ': ['install', 'remote'],
    'remote ': ['rename', 'show'],
    'add --': ['--save', '--region', '--help'],
    'remote show --region ': ['eu', 'us'],
    '--region eu install --': ['--save', '--help'],
    'help ': ['install', 'remote'],
    'help remote s': ['show'],
    'help install ': [],
    'nope ': [],
    '--help ': [],
    '--typo r': ['remote'],
    'completion ': ['bash', 'zsh', 'fish', 'powershell', 'nushell'],
  });

  it('describes each', () => {
    expect(replyTo(parser, 'i')[0]).to.eql(['word', 'install', 'fetch it']);
  });

  it('builds only the command that the words reach', () => {
    const lazy = tabbed()
      .addCommand('a', () => expect.fail('built'))
      .addCommand('b', (c) => c);
    expect(offers(lazy, '')).to.eql(['a', 'b', 'completion', 'help']);
    expect(offers(lazy, 'b --')).to.eql(['--help']);
  });

  describe('after a positional', () => {
    table(
      bare()
        .addArgument('host')
        .choices('one', 'two')
        .addCommand('up', { isDefault: true }, (c) => c.addArgument('--fast')),
      {
        '': ['one', 'two'],
        '--': [],
        'one ': ['up'],
        'one --': ['--fast'],
        'completion ': ['bash', 'zsh', 'fish', 'powershell', 'nushell'],
      },
    );
  });

  describe('with a default', () => {
    const serving = bare()
      .addArgument('--quiet')
      .action('storeTrue')
      .addCommand('serve', { isDefault: true }, (c) =>
        c.addArgument('--port').type('int').addArgument('site').choices('blog', 'shop'),
      )
      .addCommand('build', (c) => c);
    table(serving, {
      b: ['build', 'blog'],
      '--': ['--quiet', '--port'],
      '--port 1 ': ['blog', 'shop'],
      '--port 1 --': ['--quiet'],
      'serve --': ['--port'],
      '-- b': ['blog'],
    });
    table(
      bare().addCommand('db', { isDefault: true }, (c) =>
        c.addCommand('up', { isDefault: true }, (d) => d.addArgument('--to')),
      ),
      {
        '': ['db', 'completion', 'up'],
        '-': ['--to'],
      },
    );
    table(
      bare().addCommand('db', { isDefault: true }, (c) =>
        c
          .addArgument('name')
          .choices('main')
          .addCommand('up', { isDefault: true }, (d) => d.addArgument('--to')),
      ),
      {
        '': ['db', 'completion', 'main'],
        '-': [],
      },
    );
  });

  describe('where the program has none', () => {
    table(tabbed(), { '': ['-h', '--help'], c: ['completion'], 'x c': [] });
    table(tabbed().addArgument('words').nargs('*').choices('fig'), {
      c: [],
      'completion f': ['fish', 'fig'],
    });
  });
});

describe('completion: flags', () => {
  const parser = bare()
    .addArgument('-v', '--verbose')
    .action('count')
    .addArgument('--color')
    .negatable()
    .addArgument('--tag')
    .action('append')
    .addArgument('--only')
    .action('append')
    .once()
    .addArgument('--tune')
    .advanced()
    .addArgument('--trace')
    .hidden()
    .choices('all')
    .addArgument('--temp')
    .deprecated('gone');
  table(parser, {
    '': ['-v', '--verbose', '--color', '--tag', '--only', '--tune', '--no-color'],
    '--t': ['--tag', '--tune'],
    '--no': ['--no-color'],
    '-v --no-color --tag a --only a --tune 1 -': ['-v', '--verbose', '--tag'],
    '--trace ': ['all'],
    '--color=': ['--color=true', '--color=false'],
    '--verbose=': [],
    '--nope=': [],
    '-- -': [],
    '-- ': [],
  });

  describe('under rules', () => {
    const flags = (...names: string[]) => {
      const ruled = bare();
      for (const name of names) ruled.addArgument(name).action('storeTrue');
      return ruled;
    };
    const conflicting = flags('--a', '--b')
      .addArgument('--c')
      .action('storeTrue')
      .conflicts('a')
      .requires('b');
    table(conflicting, { '--a --': ['--b'], '--c --': ['--b'], '--a=false --': ['--b', '--c'] });
    table(flags('--a', '--b', '--c', '--d').atMostOne('a', 'b', 'c'), { '--b --': ['--d'] });
    table(flags('--a', '--b').atLeastOne('a', 'b'), { '--a --': ['--b'] });
    table(flags('--all', '--z').addArgument('names').nargs('*').choices('x').exactlyOne('all', 'names'), {
      '--all ': ['--z'],
      'x --': ['--z'],
      'x ': ['x'],
    });

    it('offers what only the environment gives or excludes', () => {
      const sourced = flags('--a').addArgument('--b').env('B').conflicts('a');
      expect(offers(sourced, '--', { B: '1' })).to.eql(['--a', '--b']);
    });
  });

  it('describes them by the first paragraph of their help, as plain text', () => {
    const described = tabbed().addArgument('--x').help('\x1b[1mone\x1b[22m\n\ttwo\x07\n\nmore');
    expect(replyTo(described, '--').slice(0, 2)).to.eql([
      ['word', '--x', 'one two\\x07'],
      ['word', '--help', 'show this help and exit'],
    ]);
  });
});

describe('completion: dialects', () => {
  const dialect = (syntax) =>
    bare(syntax)
      .addArgument('-b', '--bind-address')
      .choices('Any', 'lo')
      .addArgument('-l', '--list')
      .nargs('+')
      .choices('x')
      .addArgument('rest')
      .nargs('*')
      .choices('r');
  table(dialect({ allowAbbrev: true }), { '--bi ': ['Any', 'lo'], '--bi=l': ['--bi=lo'], '-bi': [] });
  table(dialect({ singleDashLong: true }), { '-bi': ['-bind-address'], '-bind-address ': ['Any', 'lo'] });
  table(dialect({ ignoreCase: true }), {
    '--BI': ['--bind-address'],
    '-B a': ['Any'],
    'COMPLETION Z': ['zsh'],
  });
  table(dialect({ looseNames: true }), { '--bind_': ['--bind_address'], '--bindA': ['--bindAddress'] });
  table(dialect({ separators: ['=', ':'] }), {
    '-b:l': ['-b:lo'],
    '--bind-address:A': ['--bind-address:Any'],
  });
  table(dialect({ shortEquals: false }), { '-b=l': [], '-bl': ['-blo'] });
  table(dialect({ valueForms: 'strict' }), {
    '--b': ['--bind-address=…'],
    '--bind-address=l': ['--bind-address=lo'],
    '--bind-address ': [],
    '-b ': ['Any', 'lo'],
    '-bA': [],
  });
  table(dialect({ bundleValues: 'following' }), { '-bl ': ['Any', 'lo'], '-bl lo ': ['x'] });
  table(dialect({ endMarkers: true }), {
    '-l x --e': ['--end'],
    '-l x --end-': ['--end-of-list'],
    '-l x --end ': ['r'],
    '--e': [],
  });
  table(dialect({ stopAtPositional: true }), { 'r -': [], 'r -b ': ['r'] });
  table(dialect({ autoShort: true }).addArgument('--zip'), { '-z': ['-z'] });
  table(
    bare({ separators: [':'] })
      .addArgument('/out')
      .choices('a'),
    { '/o': ['/out:…'], '/out:': ['/out:a'] },
  );
});

describe('completion: agreement with the parse', () => {
  it('reads the words that an extension puts in', () => {
    const parser = tabbed().addCommand('go', (c) => c.addArgument('where').choices('home'));
    extend(parser, {
      expand: (line) => ({ ...line, words: line.words.map((word) => word.replace('@saved', 'go')) }),
    });
    expect(offers(parser, '@saved ')).to.eql(['home']);
  });

  it('never leads to a word that the parse refuses', () => {
    const random = seeded(5);
    const parser = bare({ repeats: 'error' })
      .addArgument('-v')
      .action('count')
      .global()
      .addArgument('--mode')
      .choices('a', 'b')
      .global()
      .addCommand('one', { isDefault: true }, (c) =>
        c
          .addArgument('--x')
          .negatable()
          .addArgument('--y')
          .action('storeTrue')
          .conflicts('x')
          .addArgument('--z')
          .nargs('?')
          .choices('z')
          .addArgument('names')
          .nargs('*')
          .choices('n'),
      )
      .addCommand('two', (c) =>
        c
          .addArgument('--size')
          .nargs(2)
          .choices(1, 2)
          .addCommand('deep', (d) => d.addArgument('p').choices('p')),
      );
    let longest = 0;
    for (let round = 0; round < 200; round++) {
      const words: string[] = [];
      for (let step = 0; step < 6; step++) {
        const next = offers(parser, [...words, random.pick(['', '-'])].join(' ')).filter(
          (word) => word !== 'completion',
        );
        if (next.length > 0) words.push(random.pick(next));
      }
      longest = Math.max(longest, words.length);
      const result = parser.tryParse(words, { env: {} });
      const codes = result.ok ? [] : result.error.issues.map(({ code }) => code);
      expect(
        codes.filter((code) => !code.startsWith('missing-')),
        words.join(' '),
      ).to.eql([]);
    }
    expect(longest).to.equal(6);
  });
});
