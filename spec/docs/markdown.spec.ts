import { expect } from 'chai';
import { marked } from 'marked';
import { configFiles } from '../../lib/config/index.js';
import { toMarkdown } from '../../lib/docs/index.js';
import { mistakeOf, prog } from '../support/parse.js';
import { seeded } from '../support/random.js';
import { awkwardProgram, awkwardText, deploy } from './programs.js';

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' };
const htmlOf = (parser) => marked.parse(toMarkdown(parser)) as string;
const textIn = (html: string) =>
  html.replace(/<[^>]*>/g, '').replace(/&([#\w]+);/g, (_, name) => ENTITIES[name]);
const tagsIn = (html: string) => [...new Set(html.match(/(?<=<\/?)[^\s>/]+/g))];
const squeezed = (text: string) => text.replace(/\s/g, '');

describe('toMarkdown', () => {
  it('covers commands, defaults, variables, files and exit codes', () => {
    const lines = toMarkdown(deploy(), { exitCodes: { 2: 'Bad usage.', 10: 'Timed out.' } }).split('\n');
    expect(lines.filter((line) => /^##? /.test(line))).to.eql([
      '# ship',
      '## Commands',
      '## Options',
      '## Access',
      '## ship up',
      '## ship remote',
      '## ship remote add',
      '## Environment',
      '## Files',
      '## Exit status',
    ]);
    expect(lines).to.include.members([
      '- [`up, u`](#ship-up): start a service',
      '- [`add`](#ship-remote-add)',
      '- `-r, --region {eu,us}`: where to (default: eu; env: SHIP_REGION)',
      '- `--trace`',
      'ship up [-h] [--help-all] [--copies COPIES] service',
      '- `SHIP_SERVICE`: Sets service of ship up.',
      '- `/etc/ship.toml`: A config file, read if it exists.',
      '- `~/.ship.toml`: A config file, read if it exists. It overrides those above.',
      '&nbsp;&nbsp;1\\. build<br>',
    ]);
    expect(lines.slice(-4)).to.eql(['- `0`: Success.', '- `2`: Bad usage.', '- `10`: Timed out.', '']);
  });

  it('shows no secret and nothing hidden', () => {
    expect(toMarkdown(deploy())).not.to.match(/hunter2|insiders|debug|internal|inner/i);
  });

  it('depends on neither the width nor the colour of the terminal', () => {
    expect(toMarkdown(deploy({ width: 30, color: true }))).to.equal(toMarkdown(deploy()));
  });

  it('names the key of `beside` that only a hidden command has, and no flag where there is none', () => {
    const parser = prog()
      .use(configFiles({ flag: false, beside: { key: 'input', file: 'a.json' } }))
      .addCommand('a', { hidden: true }, (a) => a.addArgument('input'));
    expect(toMarkdown(parser)).to.include('in the folder of input,').and.not.include('names a config file');
  });

  it('starts at another heading level', () => {
    expect(toMarkdown(deploy(), { headingLevel: 4 })).to.match(/^#### ship\n.*\n###### Arguments\n/s);
    expect(mistakeOf(() => toMarkdown(deploy(), { headingLevel: 5 }))).to.include('headingLevel');
  });

  it('links to the right command where two headings have one anchor', () => {
    const text = toMarkdown(prog().addCommand('db:up').addCommand('dbup'));
    expect(text).to.include('[`db:up`](#prog-dbup)').and.include('[`dbup`](#prog-dbup-1)');
  });

  it('breaks long usage lines', () => {
    for (const name of ['p', 'p'.repeat(40)]) {
      const parser = prog({ name });
      for (let at = 0; at < 9; at++) parser.addArgument(`--option-${at}`);
      const lines = toMarkdown(parser).split('```')[1].trim().split('\n').slice(1);
      expect(lines.length).to.be.above(2);
      for (const line of lines) expect(line.length).to.be.at.most(80);
    }
  });

  it('shows help text as it was written', () => {
    const random = seeded(6);
    const texts = Array.from({ length: 1500 }, () => awkwardText(random)).filter(
      (text) => !/[^\P{C}\n\r\t]/u.test(text),
    );
    for (const text of texts) {
      const html = htmlOf(prog({ helpFlags: [], description: text }).addArgument('x').help(text));
      const help = text.trim() && `:${text}`;
      expect(squeezed(textIn(html)), text).to.equal(
        squeezed(
          `prog ${text} prog x Arguments x${help} Exit status 0: Success. 2: A mistake in the arguments.`,
        ),
      );
      expect(['h1', 'h2', 'p', 'br', 'pre', 'code', 'ul', 'li'], text).to.include.members(tagsIn(html));
    }
    expect(texts.length).to.be.above(700);
  });

  it('has only its own markup, whatever the names and texts', () => {
    const random = seeded(8);
    for (let left = 300; left > 0; left--) {
      const parser = awkwardProgram(random);
      const html = htmlOf(parser);
      expect(['h1', 'h2', 'h3', 'p', 'br', 'pre', 'code', 'ul', 'li', 'a'], html).to.include.members(
        tagsIn(html),
      );
      expect(html.match(/<a href="#/g) ?? [], html).to.have.length(parser.describe().commands.length);
      expect(html).not.to.match(/<a href="[^#]|[^\P{Cc}\n]/u);
    }
  });
});

describe('toMarkdown: what commands share', () => {
  // prettier-ignore
  const text = toMarkdown(prog()
    .addArgument('--color').negatable().env('NO_COLOR').global().help('use colour')
    .addArgument('-q').action('storeTrue').global()
    .addCommand('get'));

  it('explains a global option once, and names it under each command', () => {
    expect(text.match(/use colour/g)).to.have.length(1);
    expect(text).to.contain('### Global options\n\n\\--color, -q\n');
  });

  it('says which form a variable named after a negation sets', () => {
    expect(text).to.contain('`NO_COLOR`: Sets --no-color.');
  });
});
