import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { toManPage } from '../../lib/docs/index.js';
import { prog } from '../support/parse.js';
import { cleanEnv, execute } from '../support/project.js';
import { seeded } from '../support/random.js';
import { scratch } from '../support/scratch.js';
import { needsCommand } from '../support/tools.js';
import { LANGUAGES, shop } from '../locales/support.js';
import { awkwardProgram, awkwardText, deploy } from '../docs/programs.js';

/** The page as a terminal shows it, less bold and underline. */
function rendered(page: string, width = 78) {
  const { stdout } = execute('mandoc', ['-Tutf8', `-Owidth=${width}`], { input: page });
  return stdout.replace(/.[\b]/gu, '').replaceAll('\u00a0', ' ');
}

const squeezed = (text: string) => text.replace(/\s/g, '');

describe('toManPage', () => {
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
    before(function () {
      needsCommand(this, 'mandoc');
    });

    for (const [tag, messages] of Object.entries(LANGUAGES)) {
      it(`passes lint in ${tag}`, () => {
        const input = toManPage(shop({ messages }));
        expect(execute('mandoc', ['-Tlint'], { input })).to.eql({ status: 0, stdout: '', stderr: '' });
        expect(squeezed(rendered(input))).to.include(squeezed(messages.help as string));
      });
    }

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

  describe('under man-db', () => {
    before(function () {
      needsCommand(this, 'mandb');
    });

    for (const description of [
      'Café au lait',
      'Жук, λόγος and 日本語の文。日本語の文',
      `Mirror https://example.com/${'long/'.repeat(9)}`,
      `It's "so" \\ --naïve ~ ^ \``,
      'Plain words',
    ]) {
      it(`man -k and man show: ${description}`, () => {
        const folder = scratch({ 'man1/prog.1': toManPage(prog({ description })) });
        const env = cleanEnv({ LC_ALL: 'C.UTF-8', MANPATH: folder, MANWIDTH: '200' });
        expect(execute('mandb', ['--quiet', folder], { env }).status).to.equal(0);
        const found = execute('man', ['-k', description.split(' ')[0]], { env }).stdout;
        expect(found.replace(/ +/g, ' ')).to.equal(`prog (1) - ${description}\n`);
        // groff picks another code point for the same Greek letter.
        const page = execute('man', ['prog'], { env }).stdout.normalize();
        expect(page.match(/^NAME\n.*/gm).map(squeezed)).to.eql([squeezed(`NAME prog - ${description}`)]);
      });
    }
  });

  describe('under groff', () => {
    before(function () {
      needsCommand(this, 'groff');
    });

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
