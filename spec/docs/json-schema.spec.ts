import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect } from 'chai';
import { configFiles } from '../../lib/config/index.js';
import { toJsonSchema } from '../../lib/docs/index.js';
import { duration, json, keyValue, subOptions } from '../../lib/types/index.js';
import { prog } from '../support/parse.js';
import { seeded } from '../support/random.js';
import { scratch } from '../support/scratch.js';
import { deploy } from './programs.js';

const file = join(scratch(), 'config.json');
const one = (options = {}) => prog().use(configFiles(options)).addArgument('--x');
const entryOf = (parser) => toJsonSchema(parser).properties.x;

/** What the schema and the parser each say of a file. */
function judge(parser) {
  const validate = new Ajv({ strict: true }).compile(toJsonSchema(parser));
  return (content: unknown, line: string[] = []) => {
    writeFileSync(file, JSON.stringify(content));
    return {
      schema: validate(content),
      parser: parser.tryParse(['--config', file, ...line], { env: {} }).ok,
    };
  };
}
const BOTH = { schema: true, parser: true };
const NEITHER = { schema: false, parser: false };

describe('toJsonSchema', () => {
  // prettier-ignore
  const rows: Record<string, [parser: unknown, good: unknown[], bad: unknown[], isExact?: false]> = {
    string: [one(), ['a', ''], [['a'], {}]],
    patterns: [one().validate(/^a/).validate(/z$/g), ['az'], ['a', 'z']],
    int: [one().type('int'), [0, -3], [1.5, 'a', true, 2 ** 53, []]],
    range: [one().type('int').range(1, 9).range(2), [2, 9], [1, 10]],
    float: [one().type('float').range(0, 1), [0, 0.5, 1e-7], [1.5, -1, 'a']],
    bigint: [one().type('bigint'), [5, '-90071992547409930'], [1.5, 'a']],
    boolean: [one().type('boolean').nargs('?'), [true, false], ['maybe', 2]],
    choices: [one().choices('a', 'b'), ['a'], ['c', 1]],
    'numeric choices': [one().choices(1, 2, 3).range(2), [2], [1, 4]],
    enum: [one().choices({ Low: 0, High: 1 }), ['Low'], ['Mid', 5]],
    flag: [one().action('storeTrue'), [true, false], ['a', [true]]],
    negatable: [one().negatable(), [true, false], [2]],
    count: [one().action('count'), [0, 3], [-1, 1.5, 1e15]],
    constant: [one().action('storeConst').constant(7), [7, true, false], [8]],
    constants: [one().action('storeConst').constant('a').addArgument('-b').action('storeConst').constant(2n).dest('x'), ['a', '2'], ['c', true]],
    'constant or value': [one().action('storeConst').constant('max').addArgument('-n').type('int').dest('x'), ['max', 3], ['min']],
    'appended constants': [one().action('appendConst').constant('a').addArgument('-b').action('appendConst').constant('b').dest('x'), [[], ['b', 'a']], [['c']]],
    'optional value': [one().nargs('?').type('int'), [1, true], [false, 'a']],
    tuple: [one().nargs(2).type('int'), [[1, 2]], [[1], [1, 2, 3], [], 1]],
    'mixed tuple': [one().type(['string', 'int']), [['a', 1]], [['a', 'b'], ['a']]],
    list: [one().nargs('+').type('int'), [[], [1, 2]], [['a'], [[1]]]],
    'bounded list': [one().nargs(2, 3), [[], ['a', 'b']], [['a'], ['a', 'b', 'c', 'd']]],
    split: [one().split().type('int'), [[], [1, 2]], [['a']]],
    append: [one().action('append').type('int'), [[], [1]], [['a'], [[1]]]],
    'appended pairs': [one().action('append').nargs(2), [[['a', 'b']]], [[['a']]]],
    'appended lists': [one().action('append').nargs('*'), [[['a'], []]], [[[['a']]]]],
    extend: [one().action('extend').nargs('+').type('int'), [[1, 2]], [['a']]],
    'extend with split': [one().action('extend').split(), [['a', 'b']], [{}]],
    'custom action': [one().type('int').action((value, sum = 0) => sum + value), [1, [1, 2]], ['a']],
    'custom flag': [one().nargs(0).action(() => 1), [true], ['a']],
    json: [one().type(json()), [{ a: [1] }, [1], 2], [], false],
    duration: [one().type(duration()), ['90s'], [['1s'], {}], false],
    pairs: [one().type(keyValue()).action('append'), [['a=1'], { a: 1 }], [1], false],
    'sub-options': [one().type(subOptions()), ['a,b', { a: true }], [], false],
  };

  for (const [title, [parser, good, bad]] of Object.entries(rows)) {
    it(`agrees with the parser on: ${title}`, () => {
      const verdictOn = judge(parser);
      for (const x of good) expect(verdictOn({ x }), JSON.stringify(x)).to.eql(BOTH);
      for (const x of bad) expect(verdictOn({ x }), JSON.stringify(x)).to.eql(NEITHER);
    });
  }

  it('passes no file that the parser refuses, unless only a value type can tell', () => {
    const random = seeded(9);
    const scalars = ['a', 'b', 'az', '', '2', 'Low', 'max', 0, 1, 2, 7, -1, 0.5, 10, true, false, null, {}];
    const value = (depth: number) =>
      depth > 0 && random.chance() ? random.list(0, 3, () => value(depth - 1)) : random.pick(scalars);
    let passed = 0;
    for (const [title, [parser, , , isExact = true]] of Object.entries(rows)) {
      const verdictOn = judge(parser);
      for (let left = isExact ? 80 : 0; left > 0; left--) {
        const x = value(2);
        const verdict = verdictOn({ x });
        if (verdict.schema) expect(verdict, `${title}: ${JSON.stringify(x)}`).to.eql(BOTH);
        passed += Number(verdict.schema);
      }
    }
    expect(passed).to.be.above(200);
  });

  it('agrees on sections, the command key, global options and unknown keys', () => {
    const verdictOn = judge(deploy());
    const good = [
      {
        $schema: './schema.json',
        command: 'up',
        region: 'us',
        debug: true,
        up: { service: 'web', copies: 3, region: 'eu' },
      },
      { command: 'remote add', remote: { add: { copies: 1 } } },
      { command: 'remote', remote: { command: 'add' } },
      { command: 'internal', internal: { inner: 'a' } },
    ];
    for (const content of good) expect(verdictOn(content), JSON.stringify(content)).to.eql(BOTH);
    expect(verdictOn({ command: 'down' })).to.eql(NEITHER);
    for (const content of [
      { regoin: 'us' },
      { config: 'a' },
      { up: 1 },
      { up: { copies: 10 } },
      { up: { token: 'a' } },
    ])
      expect(verdictOn(content, ['up', 'web']), JSON.stringify(content)).to.eql(NEITHER);
  });

  it('allows unknown keys where the parser does', () => {
    expect(judge(one({ unknownKeys: 'warn' }))({ y: 1 })).to.eql(BOTH);
  });

  it('nests a configKey, which may be a key and a section at once', () => {
    const verdictOn = judge(one().configKey('db.host').addArgument('--db').type('int'));
    for (const db of [1, { host: 'a' }]) expect(verdictOn({ db })).to.eql(BOTH);
    for (const content of [{ db: { port: 1 } }, { x: 'a' }]) expect(verdictOn(content)).to.eql(NEITHER);
  });

  it('requires nothing, because the command line may give it', () => {
    expect(judge(one().required())({}, ['--x', 'a'])).to.eql(BOTH);
  });

  it('leaves out a pattern that a validator would read in another way', () => {
    for (const pattern of [/^a$/i, new RegExp('\\-')])
      expect(entryOf(one().validate(pattern))).to.eql({ type: 'string' });
  });

  it('describes keys for editors', () => {
    const schema = toJsonSchema(deploy());
    expect(schema).to.include({ $schema: 'http://json-schema.org/draft-07/schema#', title: 'ship' });
    expect(schema.properties.region).to.eql({
      description: 'where to (default: eu; env: SHIP_REGION)',
      enum: ['eu', 'us'],
      default: 'eu',
    });
    expect(schema.properties.up.description).to.equal('start a service');
    expect(entryOf(one().deprecated())).to.include({ deprecated: true });
    expect(JSON.parse(JSON.stringify(schema))).to.eql(schema);
  });

  it('lets a duration be a number only where the type reads one', () => {
    const ways = (type) => toJsonSchema(one().type(type)).properties.x.anyOf;
    expect(ways(duration())).to.eql([{ type: 'string' }, { enum: [0] }]);
    expect(ways(duration({ defaultUnit: 's' }))).to.eql([{ type: 'string' }, { type: 'number', minimum: 0 }]);
  });

  it('writes a default as a file would hold it, where it can', () => {
    // prettier-ignore
    const defaults: [parser: unknown, written: unknown][] = [
      [one().type(duration()).defaults(90_000), '1m30s'],
      [one().type('bigint').defaults(5n), '5'],
      [one().choices({ Low: 0, High: 1 }).defaults(1), 'High'],
      [one().type(['string', 'int']).action('append').defaults([['a', 1]]), [['a', 1]]],
      [one().nargs('+').action('extend').defaults(['a']), ['a']],
      [one().negatable().defaults(true), true],
      [one().type(['string', 'int']).action('extend').defaults(['a', 1]), undefined],
      [one().defaults(() => 'computed'), undefined],
      [one().defaults({ a: 1 }), undefined],
      [one().type('float').defaults(Infinity), undefined],
      [one().nargs('*').defaults(() => ['a']), undefined],
    ];
    for (const [parser, written] of defaults) {
      expect(entryOf(parser).default).to.eql(written);
      if (written !== undefined) expect(judge(parser)({ x: written })).to.eql(BOTH);
    }
  });

  it('shows no secret, and explains nothing hidden', () => {
    const schema = toJsonSchema(deploy().addArgument('--pin').choices('hunter2', 'b').secret());
    expect(JSON.stringify(schema)).not.to.match(/hunter2|insiders/);
    expect(schema.properties.token).to.include({ writeOnly: true });
  });

  it('makes __proto__ an ordinary key', () => {
    const { properties } = toJsonSchema(prog().addArgument('--x').configKey('__proto__.polluted'));
    expect(Object.keys(properties)).to.eql(['$schema', '__proto__']);
    expect({}).not.to.have.property('polluted');
  });
});

describe('the schema of a file that may extend others', () => {
  it('allows that key', () => {
    const isValid = (options, data) =>
      new Ajv().validate(toJsonSchema(prog().use(configFiles(options))), data);
    expect([
      isValid({ extends: true }, { extends: 'a.json' }),
      isValid({ extends: 'base' }, { base: ['a'] }),
    ]).to.eql([true, true]);
    expect([isValid({}, { extends: 'a.json' }), isValid({ extends: true }, { extends: 1 })]).to.eql([
      false,
      false,
    ]);
  });
});
