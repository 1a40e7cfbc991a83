import { bare, table } from './ask.js';

// prettier-ignore
describe('completion: the forms of other parsers', () => {
  describe('a nameless command', () => {
    table(
      bare()
        .addArgument('--mode').choices('a', 'b')
        .addCommand('', (main) => main.addArgument('--mode').choices('a', 'c').addArgument('--fast').action('storeTrue').addArgument('page').choices('one'))
        .addCommand('init'),
      { '': ['init', 'completion', 'one'], '--': ['--mode', '--fast'], '--mode a --': ['--fast'], 'one --mode ': ['a', 'c'], '-- ': ['one'] },
    );
  });

  describe('commands that start with a dash', () => {
    table(
      bare().addArgument('--bare').action('storeTrue').addCommand('--build', { aliases: ['-B'] }, (build) => build.addArgument('--jobs')).addCommand('init'),
      { '-': ['--bare', '--build'], '--bu': ['--build'], '-B': ['-B'], '--build -': ['--jobs'], '': ['--build', 'init', 'completion'] },
    );
  });

  describe('the --no- form of an option with a value', () => {
    table(
      bare().addArgument('--open').nargs('?').choices('tab').attachedOnly().negatable().addArgument('--tag').choices('x').negatable().addArgument('page').choices('one'),
      { '--no': ['--no-open', '--no-tag'], '--no-tag ': ['one'], '--tag ': ['x'], '--no-tag --': ['--open', '--open=…', '--no-open'] },
    );
  });

  describe('afterDashes', () => {
    table(
      bare().addArgument('-q').action('storeTrue').addArgument('page').choices('one').addArgument('child').afterDashes().choices('--slot', 'go'),
      { '': ['one'], 'one ': ['-q'], '-- ': ['--slot', 'go'], 'one -- go -': ['--slot'] },
    );
  });

  describe('optionsAnywhere', () => {
    table(
      bare({ optionsAnywhere: true })
        .addArgument('-q').action('storeTrue')
        .addCommand('build')
        .addCommand('dev', (dev) => dev.addArgument('--mode').choices('a', 'b').addArgument('--size').nargs(2).addArgument('--hot').action('storeTrue')),
      {
        '-': ['-q'],
        '--mode ': ['a', 'b'],
        '--mode=': ['--mode=a', '--mode=b'],
        '--size 1 2 d': ['dev'],
        '--hot d': ['dev'],
        '--mode a dev -': ['--size', '--hot', '-q'],
        '--nope d': ['dev'],
      },
    );
  });
});
