import { join } from 'node:path';
import { expect } from 'chai';
import { responseFiles } from '../../lib/argv/index.js';
import { configFiles } from '../../lib/config/index.js';
import { codesOf, errorOf, prog, successOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';

describe('a command that a config file selects', () => {
  const folder = scratch({ 'build.ini': 'command = build', 'deep.ini': 'command = remote add' });
  const withFiles = (command) => command.addArgument('files').nargs('*');
  const define = (file, isDefault) =>
    prog()
      .use(configFiles({ search: [join(folder, file)] }))
      .addCommand('list', { isDefault }, withFiles)
      .addCommand('build', (build) => withFiles(build).addArgument('--fast').action('storeTrue'))
      .addCommand('remote', (remote) => remote.addCommand('add', withFiles));

  for (const isDefault of [true, false]) {
    it(`takes the words of the line, ${isDefault ? 'ahead of' : 'without'} a default command`, () => {
      const parser = define('build.ini', isDefault);
      expect(parser.parseArgs('a --fast')).to.eql({ command: 'build', files: ['a'], fast: true });
      expect(parser.parseArgs('--fast').fast).to.equal(true);
      expect(successOf(parser, 'a').source('command')).to.include({ kind: 'config', line: 1 });
      expect(parser.parseArgs('list a')).to.eql({ command: 'list', files: ['a'] });
      expect(codesOf(parser, '--nope')).to.eql(['unknown-option']);
      expect(define('deep.ini', isDefault).parseArgs('a')).to.eql({ command: 'remote add', files: ['a'] });
    });
  }

  it('still reads a file that is named among those words', () => {
    const more = join(scratch({ 'more.ini': '[build]\nfast' }), 'more.ini');
    expect(define('build.ini', false).parseArgs(['a', '--config', more]).fast).to.equal(true);
    expect(codesOf(define('build.ini', true), ['a', '--config='])).to.eql(['bad-file']);
  });

  it('does not echo what may be the secret of a misspelt command', () => {
    const report = errorOf(define('build.ini', false), 'remtoe --token hunter2').format();
    expect(report).to.include('remtoe --token ...').and.not.include('hunter2');
  });

  it('leaves the default command alone where no file selects one', () => {
    expect(define('absent.ini', true).parseArgs('a')).to.eql({ command: 'list', files: ['a'] });
  });
});

describe('a response file that cannot be read', () => {
  it('is the one mistake, where an option waits for its words', () => {
    const parser = prog().use(responseFiles()).addArgument('--pkg');
    expect(codesOf(parser, ['--pkg', `@${join(scratch(), 'absent')}`])).to.eql(['bad-file']);
  });
});
