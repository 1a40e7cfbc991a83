import { join } from 'node:path';
import { expect } from 'chai';
import { toArgv } from '../../lib/argv/index.js';
import { completion } from '../../lib/completion/index.js';
import { configFiles, dumpConfig } from '../../lib/config/index.js';
import { Parser, option } from '../../lib/index.js';
import { errorOf, issueOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';

describe('split', () => {
  const list = (...how) =>
    prog()
      .use(configFiles())
      .addArgument('--x')
      .split(...how);

  for (const [how, word, items] of [
    [[/\s*[,;]\s*/], 'a , b;c', ['a', 'b', 'c']],
    [[/( +)/gy], 'a  b', ['a', 'b']],
    [[/\+*/], 'ab+c', ['ab', 'c']],
    [[',', { escape: '\\' }], 'a\\,b,C:\\dir,c\\,\\,', ['a,b', 'C:\\dir', 'c,,']],
    [[/[,;]/, { escape: '^' }], 'a^;b;c', ['a;b', 'c']],
  ]) {
    it(`cuts ${word} at ${how[0]}, in a file too, and finds the way back`, () => {
      const parser = list(...how);
      const result = successOf(parser, ['--x', word]);
      expect(result.values.x).to.eql(items);
      expect(parser.parseArgs(toArgv(parser, result.values)).x).to.eql(items);
      const folder = scratch({
        'dump.conf': dumpConfig(parser, result),
        'plain.ini': `x = ${word.replace(' ,', ',')}`,
      });
      for (const file of ['dump.conf', 'plain.ini'])
        expect(parser.parseArgs(['--config', join(folder, file)]).x).to.eql(items);
    });
  }

  it('points at the piece, and shows a separator in help', () => {
    const parser = list(/[,;] */).type('int');
    expect(errorOf(parser, ['--x=1;x;3']).format()).to.include('--x=1;x;3\n             ^\n');
    expect(parser.formatUsage()).to.include('[--x X,...]');
  });
});

describe('booleanWords', () => {
  // prettier-ignore
  const parser = prog({ syntax: { booleanWords: true } })
    .addArgument('-a').action('storeTrue')
    .addArgument('-c', '--color').negatable()
    .addArgument('-v').action('count')
    .addArgument('files').nargs('*');

  it('lets a boolean flag take true or false, and nothing else', () => {
    expect(parser.parseArgs('--color false -a true no')).to.eql({
      a: true,
      color: false,
      v: 0,
      files: ['no'],
    });
    expect(parser.parseArgs('-ac false -v true')).to.eql({ a: true, color: false, v: 1, files: ['true'] });
    expect(parser.parseArgs('--no-color false --color=true false')).to.deep.include({
      color: true,
      files: ['false'],
    });
    expect(parser.parseArgs(toArgv(parser, { a: true, files: ['false'] }))).to.deep.include({
      a: true,
      files: ['false'],
    });
  });
});

describe('hiddenFlag', () => {
  const define = (syntax = {}) =>
    prog({ syntax })
      .use(completion())
      .addArgument('-c')
      .hiddenFlag('--colour')
      .flag('--tint')
      .negatable()
      .global()
      .addCommand('go');

  it('works, in a command and as a negation too, and leaves the key alone', () => {
    expect([define().parseArgs('--colour go').tint, define().parseArgs('go --no-colour').tint]).to.eql([
      true,
      false,
    ]);
    expect(Parser.from({ color: option().hiddenFlag('--colour') }).parseArgs('--colour red')).to.eql({
      color: 'red',
    });
    expect(define().hasArgument('--colour')).to.equal(true);
    expect(mistakeOf(() => define().addArgument('--colour'))).to.include('declared twice');
  });

  it('is never shown, suggested, abbreviated or offered', () => {
    const texts = [
      textOf(define(), '-h'),
      textOf(define(), 'go -h'),
      textOf(define(), '--argwright-complete fish --'),
    ];
    expect(texts.join()).to.include('tint').and.not.include('colour');
    expect(issueOf(define(), '--colou go')).not.to.have.property('suggestions');
    expect(issueOf(define({ allowAbbrev: true }), '--col go').code).to.equal('unknown-option');
  });
});

describe('a mistake that only JavaScript can make', () => {
  function warningsOf(attempt: () => unknown) {
    const { emitWarning } = process;
    const warnings: string[] = [];
    process.emitWarning = (message) => void warnings.push(message);
    try {
      attempt();
    } finally {
      process.emitWarning = emitWarning;
    }
    return warnings;
  }

  for (const [attempt, warning] of [
    [() => new Parser({ prog: 'x' }), "new Parser() has no setting 'prog': write 'name'"],
    [() => new Parser({ descripton: 'y' }), "new Parser() has no setting 'descripton': write 'description'"],
    [() => new Parser({ allow_abbrev: true }), 'write syntax: { allowAbbrev }'],
    [() => new Parser({ zzz: 1 }), 'it takes name, version,'],
    [() => new Parser('tool'), 'has no settings but in an object'],
    [
      () => new Parser({ syntax: { ignorecase: true } }),
      "syntax has no setting 'ignorecase': write 'ignoreCase'",
    ],
    [() => prog().addCommand('a', { alias: 'b' }), "addCommand() has no option 'alias': write 'aliases'"],
    [
      () =>
        prog()
          .addArgument('all')
          .nargs('remainder')
          .parseArgs([...process.argv]),
      'process.argv.slice(2)',
    ],
  ]) {
    it(`gets a process warning: ${warning}`, () => {
      const warnings = warningsOf(attempt);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(warning);
    });
  }

  it('is none where all is well', () => {
    expect(
      warningsOf(() => prog({ version: undefined }).addCommand('a', { help: '' }).parseArgs('a')),
    ).to.eql([]);
  });
});
