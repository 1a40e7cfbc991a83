import { expect } from 'chai';
import { codesOf, mistakeOf, prog } from '../support/parse.js';

describe('afterDashes', () => {
  const serve = (parser) =>
    parser
      .addArgument('-v')
      .action('storeTrue')
      .addArgument('dir')
      .nargs('?')
      .addArgument('child')
      .afterDashes();

  it('gets the words after the first --, and no other positional does', () => {
    expect(serve(prog()).parseArgs('-- --slot 3')).to.eql({
      v: false,
      dir: undefined,
      child: ['--slot', '3'],
    });
    expect(serve(prog()).parseArgs('a -v -- -v -- -h')).to.eql({
      v: true,
      dir: 'a',
      child: ['-v', '--', '-h'],
    });
    expect(codesOf(prog().addArgument('file').addArgument('child').afterDashes(), '-- a')).to.eql([
      'missing-argument',
    ]);
  });

  it('gets no others, so that the words before -- are checked as usual', () => {
    expect(codesOf(serve(prog()), 'a b')).to.eql(['unexpected-argument']);
    expect(codesOf(serve(prog()), '--slot=3 -- a')).to.eql(['unknown-option']);
    expect(serve(prog()).parseArgs('a --').child).to.eql([]);
  });

  it('ends a remainder, and follows the first positional in POSIX order', () => {
    const parser = prog().addArgument('words').nargs('remainder').addArgument('child').afterDashes();
    expect(parser.parseArgs('a -b -- c')).to.eql({ words: ['a', '-b'], child: ['c'] });
    expect(serve(prog({ syntax: { stopAtPositional: true } })).parseArgs('a -- b').child).to.eql(['b']);
  });

  it('works in a default command, and above commands', () => {
    const bare = prog()
      .addCommand('', (main) => main.addArgument('child').afterDashes())
      .addCommand('build');
    expect(bare.parseArgs('-- build')).to.eql({ command: '', child: ['build'] });
    expect(codesOf(bare, 'biuld')).to.eql(['unknown-command']);
    const above = prog()
      .addArgument('child')
      .afterDashes()
      .addCommand('run', (run) => run.addArgument('task').nargs('?'));
    expect(above.parseArgs('run -- a')).to.eql({ command: 'run', task: undefined, child: ['a'] });
  });

  it('may be required, and shows its dashes in the usage line', () => {
    expect(serve(prog()).formatUsage()).to.equal('usage: prog [-h] [-v] [dir] [-- child...]');
    const parser = prog().addArgument('child').afterDashes().nargs('+');
    expect(parser.formatUsage()).to.equal('usage: prog [-h] -- child...');
    expect(codesOf(parser, [])).to.eql(['missing-argument']);
  });

  it('is for one plain list positional', () => {
    expect(mistakeOf(() => prog().addArgument('--x').afterDashes().parseArgs([]))).to.include(
      'plain list positional',
    );
    expect(mistakeOf(() => serve(prog()).addArgument('rest').leftovers().parseArgs([]))).to.include(
      'keep one',
    );
  });
});
