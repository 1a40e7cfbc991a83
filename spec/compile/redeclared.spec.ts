import { expect } from 'chai';
import { codesOf, errorOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';

describe("a command that declares a parent's option again", () => {
  const tool = () =>
    prog()
      .addArgument('-C', '--cwd')
      .defaults('.')
      .env('CWD')
      .help('where to work')
      .addArgument('--jobs')
      .type('int')
      .range(1, 8)
      .addCommand('build', (build) =>
        build
          .addArgument('--cwd')
          .defaults('src')
          .help('the sources')
          .addArgument('--jobs')
          .type('int')
          .range(1, 2),
      )
      .addCommand('test', (test) => test.addArgument('--cwd'))
      .addCommand('list');

  it("has the command's default, else the parent's", () => {
    expect(['build', 'test', 'list'].map((line) => tool().parseArgs(line, { env: {} }).cwd)).to.eql([
      'src',
      '.',
      '.',
    ]);
  });

  it('reads it on both sides of the command word, in any of its spellings', () => {
    for (const line of ['--cwd x build', 'build --cwd x', 'build -C x', '-C y build --cwd x'])
      expect(tool().parseArgs(line).cwd, line).to.equal('x');
    expect(tool().parseArgs('build', { env: { CWD: 'x' } }).cwd).to.equal('x');
    expect(successOf(tool(), '-C y build --cwd x').count('cwd')).to.equal(2);
  });

  it("applies the command's checks on both sides", () => {
    for (const line of ['--jobs 4 build', 'build --jobs 4'])
      expect(codesOf(tool(), line)).to.eql(['invalid-value']);
    expect(tool().parseArgs('--jobs 4 test').jobs).to.equal(4);
  });

  it("lists it once, with the command's help", () => {
    const help = textOf(tool(), 'build --help');
    expect(help).to.include('the sources (default: src; env: CWD)').and.not.to.include('global options');
  });

  it('adds up a list from both sides, at any depth', () => {
    const tags = (parser, ...defaults) => parser.addArgument('--tag').action('append').defaults(defaults);
    const parser = tags(prog(), 'a').addCommand('x', (x) =>
      tags(x, 'b').addCommand('y', (y) => tags(y, 'c')),
    );
    expect(parser.parseArgs('--tag 1 x --tag 2 y --tag 3').tag).to.eql(['1', '2', '3']);
    expect(parser.parseArgs('x y').tag).to.eql(['c']);
  });

  it("keeps the parent's rules, callbacks and hidden flags", () => {
    const seen = [];
    const parser = prog()
      .addArgument('--a')
      .hiddenFlag('--old')
      .notify((value) => seen.push(value))
      .addArgument('--b')
      .conflicts('--a')
      .addCommand('x', (x) => x.addArgument('--a').notify((value) => seen.push(value)));
    expect(codesOf(parser, '--b 1 x --a 2')).to.eql(['conflict']);
    parser.parseArgs('x --old 3');
    expect(seen).to.eql(['3', '3']);
    expect(textOf(parser, 'x --help')).not.to.include('--old');
  });

  it('is required as the command says', () => {
    const parser = prog()
      .addArgument('--a')
      .required()
      .addCommand('x', (x) => x.addArgument('--a').defaults('1'))
      .addCommand('y', (y) => y.addArgument('--a'));
    expect(parser.parseArgs('x').a).to.equal('1');
    expect(codesOf(parser, 'y')).to.eql(['missing-argument']);
  });

  it('is secret if either is, also in a default command that no word enters', () => {
    for (const isParents of [true, false]) {
      const pin = (parser, isSecret) =>
        (isSecret ? parser.addArgument('--pin').secret() : parser.addArgument('--pin')).type('int');
      const parser = pin(prog(), isParents).addCommand('x', { isDefault: true }, (x) => pin(x, !isParents));
      for (const line of ['--pin hunter2', '--pin hunter2 x', 'x --pin hunter2'])
        expect(errorOf(parser, line).format()).not.to.include('hunter2');
    }
  });

  it('tells options that share a key apart by their flags', () => {
    const formats = (parser) =>
      parser
        .addArgument('--json')
        .action('storeConst')
        .constant('json')
        .dest('format')
        .addArgument('--yaml')
        .action('storeConst')
        .constant('yaml')
        .dest('format');
    const parser = formats(prog()).addCommand('x', (x) =>
      formats(x).addArgument('--a').dest('b').addArgument('--c').dest('b'),
    );
    expect(parser.parseArgs('--json x --yaml --c 1')).to.eql({ format: 'yaml', b: '1', command: 'x' });
  });

  it('keeps one flag with two keys apart', () => {
    const parser = prog()
      .addArgument('-n')
      .addCommand('x', (x) => x.addArgument('-n').dest('own'));
    expect(parser.parseArgs('-n 1 x -n 2')).to.eql({ n: '1', own: '2', command: 'x' });
  });

  it('refuses one key with two shapes', () => {
    const shapes = [
      (a) => a.type('int'),
      (a) => a.nargs(2),
      (a) => a.action('append'),
      (a) => a.action('storeTrue'),
      (a) => a.choices(1, 2),
    ];
    for (const shape of shapes) {
      const parser = prog()
        .addArgument('--a')
        .addCommand('x', (x) => shape(x.addArgument('--a')));
      expect(mistakeOf(() => parser.parseArgs('x'))).to.include('dest()');
    }
  });
});
