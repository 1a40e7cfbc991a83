import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { responseFiles, toArgv } from '../../lib/argv/index.js';
import { codesOf, errorOf, issueOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';
import { seeded } from '../support/random.js';
import { scratch } from '../support/scratch.js';

// prettier-ignore
const options = (parser) => parser
  .addArgument('-n', '--dry-run').action('storeTrue')
  .addArgument('-v').action('count')
  .addArgument('-o', '--out').env('OUT')
  .addArgument('--tags').nargs('+')
  .addArgument('--color').nargs('?')
  .addArgument('--mode').choices('dry-run', 'real')
  .addArgument('files').nargs('*');
const tool = (settings = {}) => options(prog(settings));
// prettier-ignore
const ship = () => prog({ version: '1.0' })
  .addCommand('deploy', { isDefault: true }, (deploy) => options(deploy).addArgument('--env'))
  .addCommand('status', (status) => status.addArgument('--env'))
  .addCommand('roll-back', options);
const warningsOf = (parser, words, env = {}) =>
  successOf(parser, words, env).warnings.map(({ message }) => message);

describe('a damaged word', () => {
  for (const [word, character, clean = '--dry-run'] of [
    ['--dry-run\r', 'a carriage return: the script has Windows line ends'],
    ['–dry-run', 'an en dash'],
    ['—dry-run', 'an em dash'],
    ['－－dry-run', 'a full-width character, U+FF0D'],
    ['−−dry-run=true', 'a minus sign, U+2212'],
    ['‐‐dry‐run', 'a dash that is no plain hyphen, U+2010'],
    ['--dry–run', 'an en dash'],
    ['--ｄry-run', 'a full-width character, U+FF44'],
    ['--𝐝ry-run', 'a look-alike character, U+1D41D'],
    [' --dry-run', 'a space at its start or end'],
    ['\ufeff--dry-run', 'an invisible character, U+FEFF'],
    ['--dry-run\u200b', 'an invisible character, U+200B'],
    ['--out\u00a0x', 'a no-break space', '--out'],
    ['-o\u3000x', 'a special space, U+3000', '-o'],
    ['--out\tx', 'a tab', '--out'],
    ['–nv', 'an en dash', '-nv'],
    ['–help', 'an en dash', '--help'],
  ]) {
    it(`is refused, and its odd character named: ${JSON.stringify(word)}`, () => {
      const issue = issueOf(tool(), ['a.txt', word]);
      expect(issue).to.deep.include({ code: 'unknown-option', index: 1, suggestions: [clean] });
      expect(issue.message).to.include(`(it holds ${character})`);
    });
  }

  it('is shown in the echoed line', () => {
    expect(errorOf(tool(), ['a', '--out\u00a0x']).format().split('\n').slice(0, 3)).to.eql([
      "error: unknown option '--out\\u00a0' (it holds a no-break space)",
      '  prog a --out\\u00a0x',
      "         ^^^^^^^^^^^^ did you mean '--out'?",
    ]);
    expect(errorOf(tool(), ['--dry-run\r']).format()).to.include('\n  prog --dry-run\\r\n');
  });

  it('does not become a value that an option can do without, or a word for the next parser', () => {
    expect(codesOf(tool(), ['--tags', 'a', '–dry-run'])).to.eql(['unknown-option']);
    expect(codesOf(tool(), ['--color', '–dry-run'])).to.eql(['unknown-option']);
    expect(() => prog().addArgument('--out').parseKnownArgs(['–out', 'x'])).to.throw('en dash');
  });

  it('is one mistake', () => {
    const parser = prog().addArgument('--jobs').type('int').required();
    expect(issueOf(parser, ['–jobs', '4']).suggestions).to.eql(['--jobs']);
    expect(issueOf(ship(), ['roll–back', '-n'])).to.deep.include({
      code: 'unknown-command',
      suggestions: ['roll-back'],
    });
  });

  it('is refused from a string, envArgs and a response file', () => {
    const file = join(scratch(), 'words');
    writeFileSync(file, 'a\r\n–dry-run\r\n');
    const parser = tool({ envArgs: 'OPTS' }).use(responseFiles());
    expect(issueOf(parser, 'a –dry-run').message).to.include('en dash');
    expect(issueOf(parser, [], { OPTS: '–dry-run' }).message).to.match(/en dash\) \(from OPTS\)$/);
    expect(issueOf(parser, [`@${file}`]).message).to.match(/words:2: .*en dash/);
  });

  it('gets the same hint where it was refused anyway', () => {
    const jobs = prog().addArgument('--jobs').type('int');
    expect(issueOf(jobs, ['--jobs', '4\r']).message).to.match(
      /expected an integer \(it holds a carriage return/,
    );
    expect(issueOf(jobs, ['--jobs', '−4']).message).to.include('a minus sign');
    expect(issueOf(tool(), ['--mode', 'dry–run'])).to.deep.include({
      message: "'dry–run' is not a choice for --mode (dry-run, real) (it holds an en dash)",
      suggestions: ['dry-run'],
    });
    expect(issueOf(jobs, ['--jobs', '四十、五十']).message).not.to.include('holds');
  });

  it('is a long flag with one dash, where a letter would take the rest', () => {
    const parser = prog().addArgument('-d').addArgument('--dry-run').action('storeTrue');
    expect(issueOf(parser, '-dry-run')).to.deep.include({
      code: 'unknown-option',
      suggestions: ['--dry-run'],
    });
    expect(parser.parseArgs('-dry').d).to.equal('ry');
    expect(parser.parseArgs('-d ry-run').d).to.equal('ry-run');
  });

  it("is a command's name as the first data of a default command", () => {
    expect(issueOf(ship(), '--env prod status').message).to.equal(
      "'status' could be a command or data for 'deploy': put it first to run it, or after '--' to keep it as data",
    );
    expect(ship().parseArgs('status --env prod').command).to.equal('status');
    for (const line of ['--env prod -- status', 'deploy --env prod status', 'a status'])
      expect(ship().parseArgs(line).files.at(-1)).to.equal('status');
  });

  it("is a flag of a command whose own word follows '--'", () => {
    const parser = prog().addCommand('rm', options);
    expect(issueOf(parser, '-- rm x --dry-run')).to.include({ code: 'unexpected-argument', index: 3 });
    expect(parser.parseArgs('rm x -- --dry-run').files).to.eql(['x', '--dry-run']);
    expect(parser.parseArgs('-- rm x --other').files).to.eql(['x', '--other']);
  });

  it('is a value on the flag for the version', () => {
    expect(codesOf(ship(), 'status --version=2.0')).to.eql(['unexpected-value']);
    expect(textOf(ship(), 'status --version=true')).to.equal('1.0');
  });

  it("is left alone in a remainder, by match and after '--'", () => {
    const parser = prog().addArgument('--dry-run').action('storeTrue');
    parser
      .addArgument('marks')
      .nargs('*')
      .match((word) => word.startsWith('—'));
    parser.addArgument('rest').nargs('remainder');
    const { values, warnings } = successOf(parser, ['—dry-run', 'ls', '–dry-run', 'x\r']);
    expect([values, warnings]).to.eql([
      { dryRun: false, marks: ['—dry-run'], rest: ['ls', '–dry-run', 'x\r'] },
      [],
    ]);
    expect(toArgv(tool(), { files: ['–dry-run'] })).to.eql(['--', '–dry-run']);
  });
});

describe('a doubtful word', () => {
  for (const [words, text, values, env] of [
    [['--dry-run --out x'], 'to give --dry-run, make it a word of its own', { files: ['--dry-run --out x'] }],
    [['-o x'], 'to give -o, make it a word of its own', { out: ' x' }],
    [['--dry-run', 'false'], 'write --dry-run=false', { dryRun: true, files: ['false'] }],
    [['--out', '=', 'x'], "write no spaces around '='", { out: '=', files: ['x'] }],
    [['--out', '“my', 'file”'], 'write straight quotes', { out: '“my', files: ['file”'] }],
    [['--out', 'C:\\My Dir" --dry-run'], 'double the backslash', { out: 'C:\\My Dir" --dry-run' }],
    [['--out=x\r'], 'Windows line ends', { out: 'x\r' }],
    [['–ofile'], 'start it with plain hyphens', { files: ['–ofile'] }],
    [['–out x'], 'start it with plain hyphens', { files: ['–out x'] }],
    [['“--dry-run”'], 'no curly quote', { dryRun: false }],
    [['-o', '–dry-run'], 'start it with plain hyphens', { out: '–dry-run' }],
    [['a\u00a0--dry-run'], 'to give --dry-run', { dryRun: false }],
    [['-o', 'C:\\a" -n D:\\b"'], 'double the backslash', { dryRun: false }],
    [[], 'Windows line ends (from OUT)', { out: 'x\r' }, { OUT: 'x\r' }],
  ]) {
    it(`keeps its value, with a warning: ${JSON.stringify(env ?? words)}`, () => {
      const result = successOf(tool(), words, env);
      expect(result.values).to.deep.include(values);
      expect(result.warnings.map(({ code }) => code)).to.eql(['doubtful-word']);
      expect(result.warnings[0].message).to.include(text);
      expect(warningsOf(tool({ syntax: { doubtfulWords: 'ignore' } }), words, env)).to.eql([]);
      const issue = issueOf(tool({ syntax: { doubtfulWords: 'error' } }), words, env);
      expect(issue).to.include({ code: 'doubtful-word', message: result.warnings[0].message });
    });
  }

  it('is not one that is merely unusual', () => {
    for (const words of [
      ['-5 degrees'],
      ['— a dash of prose'],
      ['--out=='],
      ['-o '],
      ['“whole”'],
      ['git commit -m "x" -n'],
      ['--out', 'a "b" c'],
      ['--out', '--dry-run -v'],
    ])
      expect(warningsOf(tool(), words), words.join()).to.eql([]);
  });

  it('takes only its three settings', () => {
    expect(mistakeOf(() => prog({ syntax: { doubtfulWords: 'off' } }))).to.include(
      "'warn', 'error' or 'ignore'",
    );
  });
});

describe('words as people produce them', () => {
  const characters = (pattern: RegExp) =>
    Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((char) =>
      pattern.test(char),
    );
  const DASHES = characters(/(?!-)[\p{Pd}\u2212]/u);
  const SPACES = characters(/\p{White_Space}/u);
  const INVISIBLE = characters(/\p{Cf}/u);
  const PROSE = [
    ...'the quick—and dry—run of it|– he said|— ¿Qué tal?|« bonjour\u00a0! »|„gut“|Привет, мир — да|می\u200cخواهم'.split(
      '|',
    ),
    ...'日本語の\u3000文章ー|（ｆｕｌｌ）|שלום־עולם|👨\u200d👩\u200d👧|it’s|—|–|…|1–2|a=b|x - y|- item|status report|—only|“a b”'.split(
      '|',
    ),
    ...'-5|-.5|-1e3|−5|-5 degrees|./-n|../a b/c.txt|/usr/bin|C:\\My Dir\\a|\\\\host\\share|~/–notes.txt|+1|-|true love'.split(
      '|',
    ),
  ];

  it('keep their values, with no issue and no warning, where they could be meant', () => {
    const random = seeded(12);
    for (let round = 0; round < 1500; round++) {
      const files = random.list(1, 3, () => random.pick(PROSE));
      const out = random.pick(PROSE);
      const late = random.list(0, 2, () =>
        random.pick(['–dry-run', '--dry-run\r', '=', 'false', '“a', 'b”', 'status']),
      );
      const words = ['-n', '--out', out, ...files, '--', ...late];
      const { values, warnings } = successOf(random.chance() ? tool() : ship(), words);
      expect(values, words.join(' ')).to.deep.include({ dryRun: true, out, files: [...files, ...late] });
      expect(warnings, words.join(' ')).to.eql([]);
    }
  });

  it('never give another success without a warning, where a flag or a command is damaged', () => {
    const random = seeded(13);
    const fullWidth = (char: string) => String.fromCharCode(char.charCodeAt(0) + 0xfee0);
    const DAMAGES = [
      (word) => word.replace(/^-+/, () => random.pick(DASHES)),
      (word) => word.replace(/^-+/, (dashes) => random.pick(DASHES).repeat(dashes.length)),
      (word) => word.replace(/^-/, () => random.pick(DASHES)),
      (word) => word.replace(/(?<=\w)-/, () => random.pick(DASHES)),
      (word) => word.replace(/(?<!=)./g, (char) => (random.chance(0.4) ? fullWidth(char) : char)),
      (word) => random.pick([...SPACES, ...INVISIBLE]) + word,
      (word) =>
        word.includes('=')
          ? `${word}\r`
          : word + random.pick(word === '-o' ? ['\r', '\u00a0', '\u200b'] : [...SPACES, ...INVISIBLE]),
      (word) => word.replace(/(?<=^--.)|(?<=^\w)/, () => random.pick(INVISIBLE)),
    ];
    const PARTS = [
      ['--dry-run'],
      ['-n'],
      ['-v'],
      ['--out', 'x'],
      ['--out=x'],
      ['-o', 'x'],
      ['--tags', 'x', 'y'],
      ['--color'],
      ['x'],
    ];
    let refused = 0;
    for (let round = 0; round < 4000; round++) {
      const lead = random.pick([undefined, [], ['deploy'], ['roll-back']]);
      const parser = lead ? ship() : tool();
      const good = [...(lead ?? []), ...random.list(1, 3, () => random.pick(PARTS)).flat()];
      const at = random.pick([...good.keys()].filter((place) => !/^[xy]$/.test(good[place])));
      if (at === undefined) continue;
      const isGlued =
        random.chance(0.1) && good[at][0] === '-' && !good[at].includes('=') && at < good.length - 1;
      const words = isGlued
        ? good.toSpliced(at, 2, good[at] + random.pick(SPACES) + good[at + 1])
        : good.with(at, random.pick(DAMAGES)(good[at]));
      const result = parser.tryParse(words, { env: {} });
      if (!result.ok) refused++;
      else if (result.warnings.length === 0)
        expect(result.values, JSON.stringify(words)).to.eql(parser.parseArgs(good, { env: {} }));
    }
    expect(refused).to.be.above(2000);
  });
});
