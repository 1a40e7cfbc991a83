// Each cell of the README's table is worked out from the installed parser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as optique from '@optique/core';
import { expect } from 'chai';
import { Command } from 'commander';
import yargs from 'yargs';
import { Parser } from '../../lib/index.js';
import { ROOT } from '../support/project.js';

/** One program for each: it gives its values, or throws what it would print. */
const PARSERS = {
  argwright(words: string[]) {
    // prettier-ignore
    const result = new Parser({ name: 'prog' })
      .addArgument('--jobs').type('int')
      .addArgument('--dry-run').action('storeTrue')
      .addArgument('--token').secret()
      .addArgument('files').nargs('*')
      .tryParse(words);
    if (result.ok) return result.values;
    throw new Error(result.error.format());
  },
  commander(words: string[]) {
    const program = new Command()
      .exitOverride()
      .configureOutput({ writeErr() {} })
      .option('--jobs <n>', '', (word) => parseInt(word, 10))
      .option('--dry-run')
      .option('--token <text>')
      .argument('[files...]')
      .parse(words, { from: 'user' });
    return { ...program.opts(), files: program.args };
  },
  yargs(words: string[]) {
    const { _: files, ...values } = yargs(words)
      .options({ jobs: { type: 'number' }, 'dry-run': { type: 'boolean' }, token: { type: 'string' } })
      .strictOptions()
      .fail(false)
      .parseSync();
    return { ...values, files };
  },
  optique(words: string[]) {
    const { object, option, optional, multiple, argument, integer, string, parse, formatMessage } = optique;
    const parser = object({
      jobs: optional(option('--jobs', integer())),
      dryRun: option('--dry-run'),
      token: optional(option('--token', string())),
      files: multiple(argument(string())),
    });
    const result = parse(parser, words);
    if (result.success) return result.value;
    throw new Error(formatMessage(result.error));
  },
};

function attempt(name: string, ...words: string[]) {
  try {
    return { values: PARSERS[name](words) };
  } catch (error) {
    return { text: error.message };
  }
}

const asFile = (word: string) => (name: string) => {
  const { values } = attempt(name, 'a', word);
  return !values ? 'refused' : values.dryRun ? 'the flag' : values.files.includes(word) && 'a file';
};
const manifestOf = (name: string) =>
  JSON.parse(
    readFileSync(
      join(
        ROOT,
        name === 'argwright' ? '' : `node_modules/${name === 'optique' ? '@optique/core' : name}`,
        'package.json',
      ),
      'utf8',
    ),
  );

const ROWS = {
  '`--jobs 4x`, for a number': (name) => String(attempt(name, '--jobs', '4x').values?.jobs ?? 'refused'),
  'a file named `0x10`': (name) => (attempt(name, '0x10').values.files[0] === '0x10' ? 'kept' : 'a number'),
  '`–dry-run`, pasted with an en dash': asFile('–dry-run'),
  '`--dry-run` at the end of a CRLF line': asFile('--dry-run\r'),
  'a misspelt `--tokn=VALUE`': (name) =>
    attempt(name, '--tokn=hunter2').text.includes('hunter2') ? 'value shown' : 'value hidden',
  'an unknown option and a missing value': (name) => {
    const lines = attempt(name, '--unheard-of', '--jobs')
      .text.split('\n')
      .filter((line) => !/^(?: |usage:)/.test(line));
    return ['unheard-of', 'jobs'].every((word) => lines.join().includes(word))
      ? 'both reported'
      : 'one reported';
  },
  'packages that it depends on': (name) => String(Object.keys(manifestOf(name).dependencies ?? {}).length),
};

describe("the README's table of parsers", () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const names = Object.keys(PARSERS);

  it('names the installed versions', () => {
    const titles = names.slice(1).map((name) => `${name} ${manifestOf(name).version.split('.')[0]}`);
    expect(readme).to.include(`| argwright | ${titles.join(' | ')} |`);
  });

  for (const [title, cellOf] of Object.entries(ROWS)) {
    it(title, () => {
      expect(readme.split(/\r?\n/).find((line) => line.startsWith(`| ${title} |`))).to.equal(
        `| ${title} | ${names.map(cellOf).join(' | ')} |`,
      );
    });
  }
});
