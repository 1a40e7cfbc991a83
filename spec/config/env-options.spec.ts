import { expect } from 'chai';
import { parse } from 'dotenv';
import { envFiles } from '../../lib/config/index.js';
import type { Settings } from '../../lib/index.js';
import { issueOf, mistakeOf, prog, successOf, textOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';
import { fileOf, inFolder } from './support.js';

describe('config: envFiles with a flag', () => {
  // prettier-ignore
  const parser = prog({ envArgs: 'OPTS' }).use(envFiles(['.env'], { flag: '--dotenv' }))
    .addArgument('-a').env('A').addArgument('-b').env('B')
    .addCommand('go', (go) => go.addArgument('rest').nargs('*'));
  const folder = scratch({ '.env': 'A=1\nB=1', two: 'B=2', three: 'B=3' });
  const valuesOf = (line: string, env = {}) => inFolder(folder, () => successOf(parser, line, env).values);

  it('reads the named file over the others, wherever the flag stands', () => {
    expect(valuesOf('--dotenv two go')).to.eql({ a: '1', b: '2', command: 'go', rest: [] });
    expect(valuesOf('go --dotenv=two --dotenv three').b).to.equal('3');
    expect(valuesOf('go -- --dotenv two').b).to.equal('1');
    expect(valuesOf('go', { OPTS: '--dotenv two' }).b).to.equal('2');
    expect(valuesOf('go --dotenv two', { B: 'real' }).b).to.equal('real');
  });

  it('needs the file even where no variable is missing, but not for help', () => {
    const env = { A: '1', B: '1', OPTS: ' ' };
    expect(issueOf(parser, 'go --dotenv none', env)).to.include({
      code: 'bad-file',
      message: 'none: no such file',
    });
    expect(issueOf(parser, ['go', '--dotenv', folder]).message).to.contain('this is a folder');
    expect(issueOf(parser, 'go --dotenv=').message).to.contain('--dotenv needs the path of a file');
    expect(textOf(parser, '--dotenv none --help')).to.match(/--dotenv FILE.*read variables from this file/);
  });

  it('refuses options that it does not have', () => {
    expect(mistakeOf(() => envFiles([], { override: true } as never))).to.contain(
      "envFiles() has no option 'override'",
    );
    expect(mistakeOf(() => prog().use(envFiles([], { flag: 'dotenv' })))).to.contain(
      "envFiles(): 'dotenv' is no flag",
    );
  });
});

describe('config: envFiles with expand', () => {
  const parserOf = (...texts: string[]) =>
    prog()
      .use(
        envFiles(
          texts.map((text) => fileOf('.env', text)),
          { expand: true },
        ),
      )
      .addArgument('-v')
      .env('V');

  const readings: [text: string, value: string | undefined][] = [
    ['A=a\nV=$A/${A}b/$NONE.', 'a/ab/.'],
    ['V="$A $REAL"\nA=`$REAL`\nREAL=file', '$A $A'],
    ["A=a\nV='$A ${'", '$A ${'],
    ["A='$B'\nB=b\nV=$A", '$B'],
    ['A=a\nV=${A:-x}-${NONE:-y z}', 'a-y z'],
    ['A=\nB=b\nV=${A:-<${NONE:-$B}>}!', '<b>!'],
    ['A=a\nV=${A:-${NONE:-$A}x}}', 'a}'],
    ['A=a\nV=\\$A $1 $ $$', '$A $1 $ $$'],
    ['V=a\nV=$V:b', 'a:b'],
    ['A=$V\nV=$A', undefined],
  ];
  for (const [text, value] of readings)
    it(`reads ${JSON.stringify(text)}`, () =>
      expect(successOf(parserOf(text), [], { REAL: '$A' }).values.v).to.equal(value));

  it("takes a later file's value, and expands nothing unless asked", () => {
    expect(successOf(parserOf('A=1\nV=$A', 'A=2'), []).values.v).to.equal('2');
    const plain = prog()
      .use(envFiles([fileOf('.env', 'A=1\nV=$A')]))
      .addArgument('-v')
      .env('V');
    expect(successOf(plain, []).values.v).to.equal('$A');
  });

  it('refuses a reference that it cannot fill in, and a faulty line that one leads to', () => {
    for (const value of ['${A', '${A:-b', '${A:?b}', '${}', '${A:-#fff}'])
      expect(issueOf(parserOf(`\nV=${value}`), []).message).to.contain(".env:2: the value of V has a '${'");
    expect(issueOf(parserOf('A="a\nV=$A$A'), []).message).to.contain('.env:1: the quote');
  });

  it('stops at a limit where references multiply or go on and on', () => {
    const chain = (count: number, value: (next: string) => string) =>
      `V=$A0\n${Array.from({ length: count }, (_, n) => `A${n}=${value(`$A${n + 1}`)}\n`).join('')}A${count}=x`;
    expect(issueOf(parserOf(chain(40, (next) => next + next)), []).code).to.equal('limit');
    expect(issueOf(parserOf(chain(5000, (next) => next)), []).code).to.equal('limit');
  });
});

describe("config: a '#' in a .env value", () => {
  const parsed = (text: string, settings: Settings = {}, env = {}) =>
    successOf(
      prog(settings)
        .use(envFiles([fileOf('.env', text)]))
        .addArgument('-v')
        .env('V')
        .defaults('none'),
      [],
      env,
    );

  for (const line of ['V=otter#42', 'V=#aa3300', 'export V = a b#c # why'])
    it(`keeps dotenv's value of ${line}, and warns without showing it`, () => {
      const { values, warnings } = parsed(`\n${line}`, { syntax: { doubtfulWords: 'error' } });
      expect(values.v).to.equal(parse(line).V || 'none');
      expect(warnings.map(({ code, source }) => [code, source.line])).to.eql([['doubtful-word', 2]]);
      expect(warnings[0].message)
        .to.contain("'#' starts a comment")
        .and.not.match(/otter|aa33/);
    });

  it('is silent for a comment, quotes, a variable that is not read from there, and when told to be', () => {
    for (const text of ['V=a #b#c', 'V= #b', 'V="a#b"#c', 'W=a#b', 'V=a#b\nV=c'])
      expect(parsed(text).warnings, text).to.eql([]);
    expect(parsed('V=a#b', {}, { V: 'real' }).warnings).to.eql([]);
    expect(parsed('V=a#b', { syntax: { doubtfulWords: 'ignore' } }).warnings).to.eql([]);
  });
});
