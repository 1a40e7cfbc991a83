import { bare, table } from './ask.js';

describe('completion: values', () => {
  const path = { parse: String, complete: 'directory' } as const;
  const side = { parse: String, complete: () => ['left', 'right'] };
  const parser = bare()
    .addArgument('-v')
    .action('count')
    .addArgument('-c', '--codec')
    .choices('h264', 'vp9', '-raw')
    .addArgument('-cpu')
    .action('storeTrue')
    .addArgument('--on')
    .type('boolean')
    .addArgument('--jobs')
    .type('int')
    .addArgument('--name')
    .addArgument('--in')
    .type(path)
    .addArgument('--mine')
    .type(path)
    .complete('file')
    .addArgument('--key')
    .choices('hunter2')
    .secret()
    .addArgument('--pair')
    .type([path, side, 'boolean'])
    .addArgument('--spot')
    .type([side, 'boolean'])
    .split(':')
    .addArgument('--tags')
    .split()
    .choices('a', 'b', 'c')
    .addArgument('--when')
    .nargs('?')
    .choices('always', 'never')
    .addArgument('--glued')
    .nargs('?')
    .attachedOnly()
    .choices('x')
    .addArgument('--many')
    .nargs('+')
    .choices('m', 'n')
    .addArgument('--dash')
    .nargs('?')
    .allowDashValue()
    .choices('-v1')
    .addArgument('--exec')
    .nargs('remainder')
    .choices('-e')
    .addArgument('--lines')
    .choices('one\nline', 'two', '')
    .addArgument('level')
    .choices('low', -1);
  table(parser, {
    '--codec ': ['h264', 'vp9', '-raw'],
    '--codec -': ['-raw'],
    '--codec=v': ['--codec=vp9'],
    '-cv': ['-cvp9'],
    '-vch': ['-vch264'],
    '-c=h': ['-c=h264'],
    '-c': ['-c', '-cpu'],
    '-vc ': ['h264', 'vp9', '-raw'],
    '--on ': ['true', 'false'],
    '--jobs ': [],
    '--name ': ['<file>'],
    '--in ': ['<directory>'],
    '--in=': ['<directory>'],
    '--mine ': ['<file>'],
    '--key ': [],
    '--key=h': [],
    '--pair ': ['<directory>'],
    '--pair x ': ['left', 'right'],
    '--pair=x left t': ['true'],
    '--pair x left true ': ['low', '-1'],
    '--spot l': ['left:…'],
    '--spot left:': ['left:true', 'left:false'],
    '--spot left:true:': [],
    '--tags a,c,': ['a,c,b'],
    '--tags=b,a': ['--tags=b,a'],
    '--when ': ['always', 'never'],
    '--when --j': ['--jobs'],
    '--gl': ['--glued', '--glued=…'],
    '--glued ': ['low', '-1'],
    '--glued=': ['--glued=x'],
    '--many m ': ['m', 'n'],
    '--many m --j': ['--jobs'],
    '--many=m ': ['low', '-1'],
    '--dash -': ['-v1'],
    '--exec a -': ['-e'],
    '--lines ': ['two'],
    '-1': ['-1'],
    '-- -': ['-1'],
    '-- --codec ': [],
  });
});

describe('completion: positionals', () => {
  table(bare().addArgument('from').nargs('+').choices('src').addArgument('to').choices('dst'), {
    '': ['src'],
    'src ': ['dst', 'src'],
  });
  table(
    bare()
      .addArgument('pair')
      .type([{ parse: String, complete: 'directory' }, 'boolean'])
      .addArgument('--x')
      .type('int'),
    {
      '': ['<directory>'],
      'a --x 1 ': ['true', 'false'],
      'a true ': ['--x'],
    },
  );
  table(bare().addArgument('--input').positional().choices('in').addArgument('output').choices('out'), {
    '--input in ': ['out'],
    'in out --': [],
  });
  table(bare().addArgument('--x').addArgument('tool').choices('git').addArgument('rest').nargs('remainder'), {
    'git --': ['--x'],
    'git log --': ['<file>'],
  });
  table(bare().addArgument('--x').addArgument('inner').hidden().choices('a'), { '': ['--x'] });
  table(bare().addArgument('/w').action('storeTrue').addArgument('path'), { '/': ['/w'], '/us': ['<file>'] });

  const sets = (match: (word: string) => boolean) =>
    bare()
      .addArgument('sets')
      .nargs('*')
      .match(match)
      .complete(() => ['cc=', 'cc=gcc']);
  table(
    sets((word) => word.includes('='))
      .addArgument('goal')
      .choices('clean')
      .addArgument('rest')
      .nargs('remainder')
      .type('int'),
    {
      c: ['clean', 'cc=…', 'cc=gcc'],
      'cc=x cl': ['clean'],
      'clean 1 c': [],
    },
  );
  table(
    sets(() => true),
    { 'cc=g': ['cc=gcc'] },
  );
});
