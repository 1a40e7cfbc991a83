import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { expect } from 'chai';
import { responseFiles } from '../../lib/argv/index.js';
import { configFiles, dumpConfig } from '../../lib/config/index.js';
import { ParseError } from '../../lib/index.js';
import { errorOf, prog, successOf } from '../support/parse.js';
import { type Random, seeded } from '../support/random.js';
import { scratch } from '../support/scratch.js';

const MARK = 'S3CRET';

// prettier-ignore
const options = (parser, isSecret = true) => {
  const password = parser
    .addArgument('--port').type('int')
    .addArgument('-v', '--verbose').action('storeTrue')
    .addArgument('--mode').choices('fast', 'safe')
    .addArgument('--name')
    .addArgument('-p', '--password');
  return isSecret ? password.secret() : password;
};
const db = (settings = {}) => options(prog(settings)).addArgument('host');

/** Every text that a parse makes of a line. */
function textsOf(parser, words, env = {}) {
  const result = parser.tryParse(words, { env });
  if (result.ok) return JSON.stringify(result.warnings);
  const { error } = result;
  return inspect(error, { depth: null }) + (error instanceof ParseError ? error.format() : '');
}

describe('secrets on a damaged line', () => {
  for (const words of [
    ['--password=', MARK, 'db'],
    ['--password=', `--${MARK}`, 'db'],
    [`–password=${MARK}`, 'db'],
    [`--password ${MARK}`, 'db'],
    ['--port', `--pasword=${MARK}`, 'db'],
    [`--p${MARK}`, 'db'],
    ['--password', '=', MARK, 'db'],
    [`--password${MARK}`, 'db'],
    [`--password=${MARK}`, MARK, 'db'],
  ]) {
    it(`are masked in ${JSON.stringify(words)}`, () => {
      expect(textsOf(db(), words)).to.include('ParseError').and.not.include(MARK);
    });
  }

  it('are masked in a variable and in a key', () => {
    const parser = db({ envPrefix: 'DB' }).use(configFiles());
    expect(errorOf(parser, 'db', { DB_PORT: `1 --password=${MARK}` }).message).to.equal(
      "'1 --password=***' is not valid for --port: expected an integer (from DB_PORT)",
    );
    const file = join(scratch({ 'a.ini': `password${MARK}\n` }), 'a.ini');
    expect(errorOf(parser, ['db', '--config', file]).message).to.match(/unknown key 'password\*\*\*'$/);
  });

  it('are left out of a dump, also where another argument got them', () => {
    const parser = db().use(configFiles());
    const dump = dumpConfig(parser, successOf(parser, ['--name', `x --password=${MARK}`, 'db']));
    expect(dump).to.include('host = "db"').and.include('# name: secret').and.not.include(MARK);
  });

  it('take nothing else out of the dump of a good line', () => {
    const define = (command) => options(command).addArgument('files').nargs('*');
    const parser = prog()
      .use(configFiles())
      .addCommand('send', { isDefault: true }, define)
      .addCommand('status');
    const dump = dumpConfig(
      parser,
      successOf(parser, ['stats', 'password', 'a', '--name', 'password reset']),
    );
    expect(dump).to.include('files = ["stats", "password", "a"]').and.include('name = "password reset"');
  });

  it('leave the rest of a line readable', () => {
    expect(errorOf(db(), `--port x --password ${MARK} -v db --nme`).format()).to.include(
      'prog --port x --password *** -v db --nme',
    );
  });
});

/** The ways in which people damage a line. Each changes one place. */
const DAMAGES: Record<string, (words: string[], random: Random) => string[]> = {
  'a misspelt word': (words, random) =>
    change(words, random, /^(?:--\w|[a-z])/, (word) => {
      const at = random.int(word[0] === '-' ? 2 : 0, word.split('=')[0].length - 1);
      return [word.slice(0, at) + random.pick(['', 'x', word[at].repeat(2)]) + word.slice(at + 1)];
    }),
  'other dashes': (words, random) =>
    change(words, random, /^-/, (word) => [
      word.replace(/^-+/, random.pick(['', '-', '--', '---', '–', '—'])),
    ]),
  'another letter': (words, random) => change(words, random, /^-\w/, (word) => [`-z${word.slice(2)}`]),
  'another separator': (words, random) =>
    change(words, random, /=/, (word) =>
      word.replace('=', random.pick(['', ':', '= ', ' =', ' = '])).split(' '),
    ),
  'a lost space': (words, random) => joined(words, random, ''),
  'quotes around two words': (words, random) => joined(words, random, random.pick([' ', '\u00a0'])),
  'a space in a flag': (words, random) =>
    change(words, random, /^-/, (word) => {
      const at = random.int(1, word.split(/=|S3/)[0].length - 1);
      return [word.slice(0, at), word.slice(at)];
    }),
  'a lost word': (words, random) => change(words, random, /./, () => []),
  'a swapped order': (words, random) => {
    const at = random.int(0, words.length - 2);
    return words.toSpliced(at, 2, words[at + 1], words[at]);
  },
  'a wrong command': (words, random) =>
    change(words, random, /^login$/, () => [random.pick(['status', 'nope'])]),
};

function change(words: string[], random: Random, pattern: RegExp, damage: (word: string) => string[]) {
  const at = random.pick([...words.keys()].filter((place) => pattern.test(words[place])));
  return at === undefined ? words : words.toSpliced(at, 1, ...damage(words[at]));
}

function joined(words: string[], random: Random, joint: string) {
  const at = random.int(0, words.length - 2);
  return words.toSpliced(at, 2, words[at] + joint + words[at + 1]);
}

const OTHERS = [
  ['--port', '80'],
  ['--port=80'],
  ['-v'],
  ['--verbose'],
  ['--mode', 'fast'],
  ['--name', 'bob'],
];
const FORMS = [['--password', MARK], [`--password=${MARK}`], ['-p', MARK], [`-p${MARK}`], [`-vp${MARK}`]];

function shuffled(random: Random, ...parts: string[][]) {
  const all = [...random.list(0, 2, () => random.pick(OTHERS))];
  let from = 0;
  for (const part of parts) {
    from = random.int(from, all.length);
    all.splice(from++, 0, part);
  }
  return all.flat();
}

const withCommands = (parser, login, statusOptions = {}) =>
  parser
    .addCommand('login', login)
    .addCommand('status', statusOptions, (status) => status.addArgument('--all'));
const flagged = (random: Random) =>
  random.chance()
    ? shuffled(random, random.pick(FORMS), ['db'])
    : shuffled(random, ['db'], random.pick(FORMS));

/** A parser, made anew for each line so that no command is built yet, and its good lines. */
const PROGRAMS: Record<
  string,
  [(isSecret: boolean) => ReturnType<typeof options>, (random: Random) => string[]]
> = {
  'an option': [(isSecret) => options(prog(), isSecret).addArgument('host'), flagged],
  'an option beside a typed list': [
    (isSecret) =>
      options(prog(), isSecret)
        .addArgument('hosts')
        .nargs('+')
        .validate(/^[a-z]+$/),
    (random) => shuffled(random, random.pick(FORMS.slice(0, 2)), ['db']),
  ],
  'a positional': [
    (isSecret) => {
      const key = options(prog(), false).addArgument('host').addArgument('key');
      return isSecret ? key.secret() : key;
    },
    (random) => shuffled(random, ['db'], [MARK]),
  ],
  'an option of a command': [
    (isSecret) => withCommands(prog(), (login) => options(login, isSecret).addArgument('host')),
    (random) => ['login', ...flagged(random)],
  ],
  'an option beside a default command': [
    (isSecret) =>
      withCommands(prog(), (login) => options(login, isSecret).addArgument('host'), { isDefault: true }),
    (random) => ['login', ...flagged(random)],
  ],
  "an option of a command's parent": [
    (isSecret) => withCommands(options(prog(), isSecret), (login) => login.addArgument('host')),
    (random) => [...shuffled(random, random.pick(FORMS)), 'login', 'db'],
  ],
};

/** The command's own flags are not on the path, so nothing says that `-p` takes a value. */
const missesCommand = (_, words) =>
  !words.includes('login') && words.some((word) => new RegExp(`^(?:login)?-v?p${MARK}`).test(word));

/** The slips that the manual lists as beyond the rules. */
const UNCAUGHT = {
  'an option beside a typed list': (kind) => kind === 'a lost word' || kind === 'a swapped order',
  'an option of a command': missesCommand,
  'an option beside a default command': missesCommand,
  // The secret stands where the command should, and no flag of its own is left.
  "an option of a command's parent": (_, words) =>
    words.some((word) => /^v?p?S3CRET$/.test(word)) &&
    !words.some((word) => /-v?p/.test(word.replace('-port', ''))),
};

describe('a good line, damaged as people do', () => {
  for (const [name, [define, lineOf]] of Object.entries(PROGRAMS)) {
    it(`never shows the secret of ${name}`, () => {
      const random = seeded(10);
      const leaks = new Set();
      let refused = 0;
      for (let round = 0; round < 150; round++) {
        const good = lineOf(random);
        successOf(define(true), good);
        for (const [kind, damage] of Object.entries(DAMAGES)) {
          const words = damage(good, random);
          if (UNCAUGHT[name]?.(kind, words)) continue;
          const texts = textsOf(define(true), words);
          if (texts.includes('ParseError')) refused++;
          if (texts.includes(MARK)) leaks.add(JSON.stringify(words));
        }
      }
      expect([...leaks]).to.eql([]);
      expect(refused).to.be.above(700);
    });
  }

  it('never shows a secret from envArgs or a response file', () => {
    const random = seeded(11);
    const folder = scratch();
    const parser = db({ envArgs: 'OPTS' }).use(responseFiles());
    for (let round = 0; round < 300; round++) {
      const text = random
        .pick(Object.values(DAMAGES))(flagged(random), random)
        .map((word) => `'${word}'`)
        .join(' ');
      writeFileSync(join(folder, 'words'), text);
      expect(
        textsOf(parser, [], { OPTS: text }) + textsOf(parser, [`@${folder}/words`]),
        text,
      ).not.to.include(MARK);
    }
  });

  it('has no stars in a sentence of a program without a secret', () => {
    const random = seeded(12);
    for (const [define, lineOf] of Object.values(PROGRAMS)) {
      for (let round = 0; round < 200; round++) {
        const words = random.pick(Object.values(DAMAGES))(lineOf(random), random);
        const result = define(false).tryParse(words, { env: {} });
        const said = result.ok ? result.warnings : (result.error.issues ?? []);
        expect(JSON.stringify(said), words.join(' ')).not.to.include('***');
      }
    }
  });

  it('gives the same text whichever commands earlier parses have built', () => {
    const random = seeded(13);
    const reportOf = (parser, words) => {
      const { error, warnings } = parser.tryParse(words, { env: {} });
      return JSON.stringify([error?.issues, error?.format?.(), warnings]);
    };
    for (const [define, lineOf] of Object.values(PROGRAMS).slice(3)) {
      for (const isSecret of [true, false]) {
        const used = define(isSecret);
        used.describe();
        for (let round = 0; round < 100; round++) {
          const words = random.pick(Object.values(DAMAGES))(lineOf(random), random);
          expect(reportOf(used, words), words.join(' ')).to.equal(reportOf(define(isSecret), words));
        }
      }
    }
  });
});
