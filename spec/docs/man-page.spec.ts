import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { toManPage } from '../../lib/docs/index.js';
import { mistakeOf, prog } from '../support/parse.js';
import { execute } from '../support/project.js';
import { seeded } from '../support/random.js';
import { scratch } from '../support/scratch.js';
import { awkwardProgram, awkwardText, deploy } from './programs.js';

/** Skips the specs that need a formatter where it is missing, unless this is CI. */
function needs(tool: string) {
  before(function () {
    if (!spawnSync(tool, ['-Z'], { input: '' }).error) return;
    if (process.env.CI === 'true') throw new Error(`${tool} is not installed`);
    this.skip();
  });
}

/** The page as a terminal shows it, less bold and underline. */
function rendered(page: string, width = 78) {
  const { stdout } = execute('mandoc', ['-Tutf8', `-Owidth=${width}`], { input: page });
  return stdout.replace(/.[\b]/gu, '').replaceAll('\u00a0', ' ');
}

const squeezed = (text: string) => text.replace(/\s/g, '');

describe('toManPage', () => {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  beforeEach(() => delete process.env.SOURCE_DATE_EPOCH);
  after(() =>
    epoch === undefined ? delete process.env.SOURCE_DATE_EPOCH : (process.env.SOURCE_DATE_EPOCH = epoch),
  );
  const headerOf = (parser, options = {}) => toManPage(parser, options).split('\n')[0];

  it('takes its date from the options, else SOURCE_DATE_EPOCH, and never from the clock', () => {
    expect(headerOf(prog())).to.equal('.TH "PROG" 1 1970-01-01 "prog"');
    process.env.SOURCE_DATE_EPOCH = '1700000000';
    expect(headerOf(prog({ version: 'prog 3\nmore' }))).to.equal('.TH "PROG" 1 2023-11-14 "prog 3"');
    expect(headerOf(deploy(), { date: '2024-02-29', section: 8, manual: 'Ops' })).to.equal(
      '.TH "SHIP" 8 2024-02-29 "ship 2.1.0" "Ops"',
    );
  });

  it('refuses a bad date, section or exit code', () => {
    for (const date of ['today', '2023-02-29', '2023-13-01'])
      expect(mistakeOf(() => toManPage(prog(), { date }))).to.include('YYYY-MM-DD');
    expect(mistakeOf(() => toManPage(prog(), { section: '1\n.SH' }))).to.include('not a section');
    expect(mistakeOf(() => toManPage(prog(), { exitCodes: { [-1]: 'x' } }))).to.include('no exit code');
    process.env.SOURCE_DATE_EPOCH = 'yesterday';
    expect(mistakeOf(() => toManPage(prog()))).to.include('SOURCE_DATE_EPOCH');
  });

  it('sets flags in bold and placeholders in italics', () => {
    expect(toManPage(deploy()))
      .to.include('\n\\fB\\-\\-token\\fR \\fITOKEN\\fR\n')
      .and.include('\\fB\\-\\-[no\\-]color\\fR');
  });

  it('shows no secret and nothing hidden', () => {
    expect(toManPage(deploy())).not.to.match(/hunter2|insiders|debug|internal|inner/i);
  });

  it("uses the program's own sentences and usage", () => {
    const page = toManPage(
      prog({ usage: 'prog a\nprog b', messages: { 'doc-synopsis': 'Aufruf', options: 'Optionen:' } }),
    );
    expect(page).to.include('.SH "AUFRUF"').and.include('.SH "OPTIONEN"').and.include('\\fBprog\\fR b');
  });

  const pages = () => {
    const random = seeded(2);
    const all = [
      deploy(),
      prog({ helpFlags: [] }),
      ...Array.from({ length: 150 }, () => awkwardProgram(random)),
    ];
    return scratch(
      Object.fromEntries(
        all.map((parser, at) => [`${at}.1`, toManPage(parser, { exitCodes: { 3: awkwardText(random) } })]),
      ),
    );
  };

  describe('under mandoc', () => {
    needs('mandoc');

    it('covers commands, defaults, variables, files and exit codes', () => {
      const lines = rendered(toManPage(deploy(), { exitCodes: { 1: 'The service failed.' } }), 140).split(
        '\n',
      );
      const flat = lines.map((line) => line.trim().replace(/ +/g, ' '));
      expect(lines.filter((line) => /^[A-Z][A-Z ]*$/.test(line))).to.eql([
        'NAME',
        'SYNOPSIS',
        'DESCRIPTION',
        'COMMANDS',
        'OPTIONS',
        'ACCESS',
        'SHIP UP',
        'SHIP REMOTE',
        'SHIP REMOTE ADD',
        'ENVIRONMENT',
        'FILES',
        'EXIT STATUS',
        'NOTES',
      ]);
      expect(flat).to.include.members([
        'ship - Deploy a service',
        'ship up [-h] [--help-all] [--copies COPIES] service',
        'up, u start a service',
        '--trace',
        '(int; 1 to 9; default: 2; env: SHIP_COPIES)',
        'Stop it with down.',
        'Sets --copies of ship up, --copies of ship remote add.',
        'SHIP_ARGS',
        'Names a config file.',
        '~/.ship.toml',
        'A config file in the folder of service of ship up, read if it exists.',
        '1 The service failed.',
        'Report bugs to the owner.',
      ]);
      expect(lines.join('\n')).to.match(/\n( +)Steps:\n\1 {2}1\. build\n\1 {2}2\. upload\n/);
    });

    it('is clean, whatever the texts', () => {
      const cwd = pages();
      expect(execute('mandoc', ['-Tlint', ...readdirSync(cwd)], { cwd })).to.eql({
        status: 0,
        stdout: '',
        stderr: '',
      });
    });

    it('shows help text as it was written', () => {
      const random = seeded(4);
      // Control characters are shown as escapes, which is not as written.
      const texts = Array.from({ length: 400 }, () => awkwardText(random)).filter(
        (text) => !/[^\P{C}\n\r\t]/u.test(text),
      );
      const parser = prog();
      texts.forEach((text, at) => parser.addArgument(`--o${at}`).action('storeTrue').help(text));
      const page = squeezed(rendered(toManPage(parser)));
      expect(texts.length).to.be.above(200);
      texts.forEach((text, at) =>
        expect(page).to.include(`--o${at}${squeezed(text)}${at < texts.length - 1 ? '--o' : 'EXIT'}`),
      );
    });
  });

  describe('under groff', () => {
    needs('groff');

    it('is clean, whatever the texts', () => {
      const cwd = pages();
      for (const name of readdirSync(cwd)) {
        const { status, stderr } = execute('groff', ['-man', '-ww', '-Tutf8', '-z', name], { cwd });
        expect({ name, status, stderr }).to.eql({ name, status: 0, stderr: '' });
      }
    });

    it('is clean for print too, and keeps quotes and dashes fit to paste', () => {
      expect(execute('groff', ['-man', '-ww', '-z'], { input: toManPage(deploy()) }).stderr).to.equal('');
      const text = `'a' "b" \`c\` --d ~e ^f \\g`;
      expect(
        execute('groff', ['-man', '-Tutf8'], { input: toManPage(prog({ epilog: text })) }).stdout,
      ).to.include(text);
    });
  });
});
