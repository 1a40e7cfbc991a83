import { expect } from 'chai';
import { HelpError, InfoError, ParseError } from '../../lib/index.js';
import { issueOf, mistakeOf, prog, recorder, successOf } from '../support/parse.js';

describe('the parsing verbs', () => {
  it('split a string by shell quoting, and expand nothing', () => {
    const parser = prog().addArgument('words').nargs('*');
    expect(parser.parseArgs(`a\\ b "c \\"d\\n" '' $HOME * #x`).words).to.eql([
      'a b',
      'c "d\\n',
      '',
      '$HOME',
      '*',
      '#x',
    ]);
    expect(issueOf(parser, "a 'b c")).to.eql({
      code: 'invalid-value',
      index: 1,
      message: "a ' quote is never closed",
    });
  });

  describe('parseKnownArgs', () => {
    const parser = prog().addArgument('-n').type('int').addArgument('file').nargs('?');

    it('leaves unknown words in order', () => {
      expect(parser.parseKnownArgs('--a=1 f -n 2 -z x y')).to.eql({
        values: { n: 2, file: 'f' },
        rest: ['--a=1', '-z', 'x', 'y'],
      });
      expect(parser.parseKnownArgs('').rest).to.eql([]);
      expect(prog().parseKnownArgs('help').rest).to.eql(['help']);
    });

    it('keeps -- only where the next parser needs it', () => {
      expect(parser.parseKnownArgs('-z -- f a -n').rest).to.eql(['-z', '--', 'a', '-n']);
      expect(parser.parseKnownArgs('f --list a -- b').rest).to.eql(['--list', 'a', '--', 'b']);
      expect(parser.parseKnownArgs('-- f a').rest).to.eql(['a']);
    });

    it('still refuses a bad value', () => {
      expect(() => parser.parseKnownArgs('-n x')).to.throw(ParseError);
    });
  });

  describe('tryParse', () => {
    const parser = prog()
      .addArgument('-n', '--num')
      .type('int')
      .addArgument('-d')
      .defaults('d')
      .addArgument('-e')
      .env('E')
      .addArgument('-z')
      .addArgument('files')
      .nargs('*');

    it('gives every occurrence, weakest source first', () => {
      expect(successOf(parser, 'a -n1 b', { E: 'e' }).occurrences).to.eql([
        { key: 'e', value: 'e', words: ['e'], source: { kind: 'env', name: 'E' } },
        { key: 'files', index: 0, value: 'a', words: ['a'], source: { kind: 'argv', index: 0 } },
        {
          key: 'num',
          flag: '-n',
          index: 1,
          value: 1,
          words: ['1'],
          source: { kind: 'argv', index: 1, name: '-n' },
        },
        { key: 'files', index: 2, value: 'b', words: ['b'], source: { kind: 'argv', index: 2 } },
      ]);
    });

    it('tells sources and counts', () => {
      const { source, count } = successOf(parser, '-n 1 --num 2', { E: 'e' });
      expect(['num', 'e', 'd', 'z'].map((key) => [source(key).kind, count(key)])).to.eql([
        ['argv', 2],
        ['env', 1],
        ['default', 0],
        ['none', 0],
      ]);
      expect(mistakeOf(() => count('nope'))).to.include('count()');
    });

    it("knows the command, and other commands' keys", () => {
      const commands = prog()
        .addCommand('a')
        .addCommand('b', (c) => c.addArgument('-x'));
      const { source, count } = successOf(commands, 'a');
      expect([source('command'), count('command'), source('x'), count('x')]).to.eql([
        { kind: 'argv', index: 0 },
        1,
        { kind: 'none' },
        0,
      ]);
      expect(mistakeOf(() => source('y'))).to.include("'y'");
    });

    it('returns mistakes and requests for help', () => {
      expect(parser.tryParse('-n x').error)
        .to.be.instanceOf(ParseError)
        .and.include({ name: 'ParseError', exitCode: 2 });
      expect(parser.tryParse('-h').error)
        .to.be.instanceOf(HelpError)
        .and.instanceOf(InfoError)
        .and.include({ name: 'HelpError', exitCode: 0 });
    });
  });

  describe('parseOrExit', () => {
    function outcome(line, env = {}) {
      const { seen, output } = recorder();
      const parser = prog({ output })
        .addArgument('--old')
        .deprecated('use --new')
        .env('OLD')
        .addArgument('--gone')
        .action('count')
        .deprecated()
        .addArgument('--license')
        .prints('MIT\n');
      try {
        return { values: parser.parseOrExit(line, { env }), ...seen };
      } catch (error) {
        return { thrown: error.name, ...seen };
      }
    }

    it('returns values and prints warnings', () => {
      expect(outcome('--gone --gone', { OLD: 'a' })).to.eql({
        values: { old: 'a', gone: 2 },
        stdout: '',
        code: undefined,
        stderr: 'warning: --old is deprecated: use --new (from OLD)\nwarning: --gone is deprecated\n',
      });
    });

    it('prints a text and exits with 0', () => {
      expect(outcome('--nope --license')).to.eql({
        thrown: 'InfoError',
        stdout: 'MIT\n',
        stderr: '',
        code: 0,
      });
    });

    it('prints errors and exits with 2', () => {
      expect(outcome('--nope')).to.include({ thrown: 'ParseError', stdout: '', code: 2 });
      expect(outcome('--nope').stderr).to.match(/^error: unknown option '--nope'\n/);
    });
  });
});
