import { expect } from 'chai';
import { codesOf, issueOf, prog, successOf, textOf } from '../support/parse.js';

const tool = (syntax) =>
  prog({ syntax })
    .addArgument('-v', '--verbose')
    .action('storeTrue')
    .addArgument('-o', '--output', '--out-file')
    .addArgument('--size')
    .type('int')
    .addArgument('--size-max')
    .type('int')
    .addArgument('--bind-address')
    .addArgument('--cache')
    .negatable()
    .addArgument('-d')
    .addArgument('--dim')
    .nargs('+')
    .addArgument('--mode')
    .choices('Fast', 'slow')
    .addArgument('data')
    .nargs('*');

function given(parser, line) {
  const { values, count } = successOf(parser, line);
  return Object.fromEntries(Object.entries(values).filter(([key]) => count(key) > 0));
}

describe('dialects', () => {
  const rows = [
    [
      { allowAbbrev: true },
      '--verb --ou=x --size 1 --size-m 2 --no-c',
      { verbose: true, output: 'x', size: 1, sizeMax: 2, cache: false },
    ],
    [{ singleDashLong: true }, '-output x -size=1 -vd y', { output: 'x', size: 1, verbose: true, d: 'y' }],
    [
      { ignoreCase: true },
      '--OUTPUT X --mode fAST -VDy',
      { output: 'X', mode: 'Fast', verbose: true, d: 'y' },
    ],
    [
      { looseNames: true },
      '--bind_address a --sizeMax=1 --noCache',
      { bindAddress: 'a', sizeMax: 1, cache: false },
    ],
    [
      { separators: ['=', ':'] },
      '--output:a=b -d:c --bind-address=h:1',
      { output: 'a=b', d: 'c', bindAddress: 'h:1' },
    ],
    [{ shortEquals: false }, '-d= -vo=x --size=1', { d: '=', verbose: true, output: '=x', size: 1 }],
    [
      { valueForms: 'strict' },
      '-vo x --size=1 --dim=a b',
      { verbose: true, output: 'x', size: 1, dim: ['a'], data: ['b'] },
    ],
    [{ bundleValues: 'following' }, '-odv x y z', { output: 'x', d: 'y', verbose: true, data: ['z'] }],
    [{ bundleValues: 'following' }, '-o10', { output: '10' }],
    [{ endMarkers: true }, '--dim a b --end c --dim d --end-of-dim e', { dim: ['d'], data: ['c', 'e'] }],
    [{ stopAtPositional: true }, '-o x a -v -- b', { output: 'x', data: ['a', '-v', '--', 'b'] }],
    [{ autoShort: true }, '-s 1 -b a -c', { size: 1, bindAddress: 'a', cache: true }],
    [
      { singleDashLong: true, allowAbbrev: true },
      '-out x -bind y -vd z',
      { output: 'x', bindAddress: 'y', verbose: true, d: 'z' },
    ],
    [
      {
        singleDashLong: true,
        ignoreCase: true,
        looseNames: true,
        allowAbbrev: true,
        separators: [':'],
        endMarkers: true,
      },
      '-BIND_ADD:x -SizeMax 1 -DIM a -END b',
      { bindAddress: 'x', sizeMax: 1, dim: ['a'], data: ['b'] },
    ],
  ];
  for (const [syntax, line, values] of rows) {
    it(`${Object.keys(syntax).join(' + ')} reads ${line}`, () =>
      expect(given(tool(syntax), line)).to.eql(values));
  }

  it('has each of them off by default', () => {
    for (const word of ['--verb', '-size', '--OUTPUT', '--sizeMax', '--size:1', '--end', '-s']) {
      expect(codesOf(tool({}), word), word).to.eql(['unknown-option']);
    }
  });

  it('lists the candidates of an ambiguous prefix, as one issue', () => {
    expect(issueOf(tool({ allowAbbrev: true }), '--si 4')).to.eql({
      code: 'ambiguous-option',
      index: 0,
      suggestions: ['--size', '--size-max'],
      message: "option '--si' is ambiguous: it could be --size or --size-max",
    });
    expect(issueOf(tool({ allowAbbrev: true }), '--si=4').message).to.include("'--si'");
    expect(codesOf(tool({ allowAbbrev: true }), '--=x')).to.eql(['unknown-option']);
  });

  it('gives a hidden option no abbreviation and no short flag', () => {
    const parser = prog({ syntax: { allowAbbrev: true, autoShort: true } })
      .addArgument('--sizzle')
      .hidden()
      .addArgument('--size');
    expect(['--si 1', '-s 1', '--sizzle 1'].map((line) => parser.parseArgs(line).size)).to.eql([
      '1',
      '1',
      undefined,
    ]);
  });

  it('keeps apart names that differ only in case', () => {
    const parser = prog({ syntax: { ignoreCase: true } })
      .addArgument('-v')
      .action('count')
      .addArgument('-V')
      .action('count')
      .addArgument('--aB')
      .addArgument('--Ab')
      .addArgument('-c')
      .choices('aB', 'Ab');
    expect(parser.parseArgs('-vVV')).to.include({ v: 1, V: 2 });
    expect(codesOf(parser, '--ab x -c ab')).to.eql(['ambiguous-option', 'invalid-choice']);
  });

  it('returns the declared spelling of a command', () => {
    const parser = prog({ syntax: { ignoreCase: true } }).addCommand('Build', { aliases: ['b'] });
    expect(['BUILD', 'B'].map((line) => parser.parseArgs(line).command)).to.eql(['Build', 'Build']);
    expect(textOf(parser, 'HELP build')).to.include('prog Build');
    expect(codesOf(parser, 'x')).to.eql(['unknown-command']);
    expect(codesOf(parser.addCommand('build'), 'BUILD')).to.eql(['unknown-command']);
  });

  it('reads /x and +x flags, and a declared name with a separator in it', () => {
    const parser = prog({ syntax: { separators: ['=', ':'] } })
      .addArgument('/out')
      .addArgument('+x')
      .action('storeTrue')
      .addArgument('-std')
      .addArgument('-c')
      .addArgument('-c:v')
      .dest('video')
      .addArgument('data')
      .nargs('*');
    expect(parser.parseArgs(['/out:C:\\x', '+x', '-std:c++17', '-c:v=vp9', '-c:a', '/usr', '+y'])).to.eql({
      out: 'C:\\x',
      x: true,
      std: 'c++17',
      video: 'vp9',
      c: 'a',
      data: ['/usr', '+y'],
    });
  });

  it('names the form that strict wants', () => {
    const parser = tool({ valueForms: 'strict' });
    expect(issueOf(parser, '--output x').message).to.equal(
      '--output needs its value attached: write --output=VALUE',
    );
    for (const line of ['-d=x', '-dx'])
      expect(issueOf(parser, line).message).to.equal('-d needs its value as the next word: write -d VALUE');
    expect(issueOf(parser, '-d -v').message).to.equal('-d needs a value');
    expect(parser.formatHelp()).to.include('--size=SIZE');
    expect(issueOf(tool({ shortEquals: false }), '-d -v').message).to.include('-dVALUE');
  });

  it('does not take an end marker as a value, or one that closes nothing', () => {
    const parser = tool({ endMarkers: true });
    expect(issueOf(parser, '--dim --end').message).to.equal('--dim needs a value');
    expect(codesOf(parser, '--dim a --end-of-size')).to.eql(['unknown-option']);
    expect(parser.addArgument('--end').parseArgs('--dim a --end b')).to.deep.include({
      dim: ['a'],
      end: 'b',
    });
  });

  it('refuses repeats of single values, once each', () => {
    const parser = tool({ repeats: 'error' })
      .addArgument('-I')
      .action('append')
      .addArgument('-q')
      .action('count');
    expect(issueOf(parser, '-o a --output b -o c')).to.include({
      code: 'repeated-option',
      index: 2,
      key: 'output',
    });
    expect(parser.parseArgs('-I a -I b -qq')).to.deep.include({ I: ['a', 'b'], q: 2 });
  });

  it('gives short flags only where they are free', () => {
    const parser = prog({ syntax: { autoShort: true } })
      .addArgument('--host')
      .addArgument('--port')
      .addArgument('--path')
      .addArgument('--3d');
    expect(parser.formatUsage()).to.equal('usage: prog [-h] [--host HOST] [-p PORT] [--path PATH] [--3d 3D]');
  });
});
