import { expect } from 'chai';
import { Parser, option } from '../../lib/index.js';
import { definitionOf } from '../../lib/model/definition.js';
import { mistakeOf, prog } from '../support/parse.js';

const x = () => prog().addArgument('--x');
const same = (command) => command;

describe('definition mistakes', () => {
  const atTheCall = [
    [() => x().addArgument('-y', '--x'), 'declared twice: rename'],
    [() => x().flag('--x'), 'declared twice'],
    [() => prog().addArgument(), 'takes names'],
    [() => prog().addArgument(['-x']), 'takes names'],
    ...['-', '--', '---x', '--a b', '-a,', '--a=b', '/', '--a\n'].map((flag) => [
      () => prog().addArgument(flag),
      'is not a flag',
    ]),
    [() => prog().addArgument('-x', 'y'), 'is not a flag'],
    [() => prog().addArgument(''), 'cannot name a positional'],
    [() => prog().addArgument('a').flag('-a'), 'add positional()'],
    [() => prog().addArgument('a').action('storeTrue'), 'start its name with --'],
    [() => x().action('storeTrue').nargs(2), 'remove nargs()'],
    [() => x().nargs(1).action('count'), 'remove nargs()'],
    [() => x().choices('a').action('storeTrue'), 'remove choices()'],
    [() => prog().addArgument('a').nargs('?').negatable(), 'is for options'],
    [() => prog({ syntax: { unknownOptions: 'ignore' } }), "'error' or 'warn'"],
    [() => x().action('count').split(), 'remove split()'],
    [() => x().action('count').type(['int']), 'remove type()'],
    [
      () =>
        x()
          .action('count')
          .match(() => true),
      'remove match()',
    ],
    [() => x().action('count').positional(), 'remove positional()'],
    [() => x().action('count').negatable(), 'remove action()'],
    ...[[-1], [1.5], ['many'], [2, 1], [0, 0], ['+', 2]].map((nargs) => [
      () => x().nargs(...nargs),
      'nargs() takes',
    ]),
    [() => x().action('store_true'), 'storeTrue'],
    [() => x().type('number'), 'int, float'],
    [() => x().type('constructor'), 'int, float'],
    [() => x().type(undefined), 'a function'],
    [() => x().type({}), 'a function'],
    [() => x().type([]), 'one type for each word'],
    [() => x().choices([]), 'at least one'],
    [() => x().choices('a', 'b').defaults('c'), 'use one of a, b'],
    [() => x().defaults(['a', 'c']).choices('a', 'b'), 'use one of a, b'],
    [() => x().defaults(0).range(1, 2), 'change defaults() or range()'],
    [() => x().range(2, 1), 'smaller number first'],
    [() => x().validate('a'), 'a RegExp or a function'],
    [() => x().required().defaults('a'), 'remove required() or defaults()'],
    [() => x().defaults('a').required(), 'remove required() or defaults()'],
    [() => x().dest('__proto__'), 'dest()'],
    [() => x().bind({}, '__proto__'), 'cannot be a key'],
    [() => x().split(''), 'not empty'],
    [() => x().getArgument('--y'), 'declared key or flag'],
    [() => x().removeArgument('y'), 'declared key or flag'],
    [() => x().exactlyOne(), 'needs keys'],
    [() => x().exactlyOne(['a', 'b']), 'a string of its own'],
    [() => x().conflicts(['a']), 'a string of its own'],
    [() => x().match(/a/), 'takes a function'],
    [() => x().deprecated(true), 'needs a string'],
    [() => x().use(() => same), 'call it'],
    [() => x().use(() => prog()), 'the one that it is given'],
    [() => Parser.from({ a: option().dest('b') }), 'remove dest()'],
    [
      () =>
        prog()
          .addCommand('a', same)
          .addCommand('b', { aliases: ['a'] }, same),
      'declared twice',
    ],
    [() => prog().addCommand('a b', same), 'one word'],
    [() => prog().addCommand('a', prog()), 'pass () => parser'],
    [() => prog().addCommand('a', {}, prog()), 'pass () => parser'],
    [() => prog().addCommand('a', { load: same }, same), 'keep one'],
    [
      () => prog().addCommand('a', { isDefault: true }).addCommand('b', { isDefault: true }),
      'keep isDefault on one',
    ],
    [() => new Parser({ width: 0 }), 'width'],
    [() => new Parser({ helpFlags: ['help'] }), 'is not a flag'],
    [() => new Parser({ syntax: { separators: ['=:'] } }), 'single punctuation'],
    [() => new Parser({ syntax: { separators: [] } }), 'single punctuation'],
    [() => Parser.from({ a: { b: 1 } }), 'option().type()'],
    [() => Parser.from({ a: [1, 'b'] }), 'option().type()'],
    [() => Parser.from({ a: null }), 'option().type()'],
    [() => Parser.from({ a: option('-x'), b: option('-x') }), 'declared twice'],
    [() => definitionOf({}), 'a Parser'],
  ];
  for (const [attempt, remedy] of atTheCall) {
    it(`at the call: ${remedy}`, () => expect(mistakeOf(attempt)).to.include(remedy));
  }

  const beforeTheParse = [
    [() => prog().addArgument('--__proto__'), 'dest()'],
    [() => x().addArgument('x'), 'use dest()'],
    [() => x().action('storeConst'), 'add constant()'],
    [() => x().nargs(0), "such as 'storeTrue'"],
    [() => x().action('storeTrue').type('int'), 'remove type()'],
    [() => x().action('count').range(0, 3), 'use check()'],
    [() => x().type(['int', 'int']).nargs(3), 'make it agree'],
    [() => x().range(1, 2), "add type('int')"],
    [() => x().type('string').range(1, 2), "add type('int')"],
    [() => x().action('append').defaults('a'), 'give defaults() an array'],
    [() => x().nargs(2).defaults(['a']), 'an array of 2'],
    [() => x().choices('1', '2').type('int'), 'list values, or remove type()'],
    [() => x().composing(), 'joins lists'],
    [() => x().attachedOnly(), "add nargs('?')"],
    [() => x().action('version'), 'set version'],
    [() => prog().addArgument('-x').negatable(), 'add one with flag()'],
    [() => prog().addArgument('a').global(), 'are for options'],
    [() => prog().addArgument('a').nargs('remainder').addArgument('b'), 'declare it last'],
    [() => prog().addArgument('a').nargs('*').addArgument('b').nargs('remainder'), 'declare it last'],
    [() => prog().addArgument('a').nargs('?').addCommand('go'), 'move it into a command'],
    [() => prog().addArgument('--command').addCommand('go'), 'rename this one with dest()'],
    [
      () => x().addCommand('go', (command) => command.addArgument('--x').nargs(2)),
      'make them agree, or rename one with dest()',
    ],
    [() => prog().addCommand('go', async (command) => command), 'use load'],
    [() => prog().addCommand('go', { load: same }), 'run()'],
    [() => x().conflicts('y'), "no argument is called 'y'"],
    [() => x().requires('--help'), "no argument is called '--help'"],
    [() => x().conflicts('x'), 'its own key'],
    [() => x().atMostOne('x', 'constructor'), "no argument is called 'constructor'"],
    [
      () =>
        prog()
          .addArgument('a')
          .validate(async () => true),
      'in the handler',
    ],
    [
      () =>
        prog()
          .addArgument('a')
          .check(async () => true),
      'in the handler',
    ],
  ];
  for (const [define, remedy] of beforeTheParse) {
    it(`from tryParse too: ${remedy}`, () => {
      const parser = define();
      expect(mistakeOf(() => parser.tryParse('go'))).to.include(remedy);
    });
  }

  it('refuses words that are not strings', () => {
    for (const argv of [['--x', 1], null, {}])
      expect(mistakeOf(() => x().parseArgs(argv))).to.include('String()');
  });

  it('frees the flags of a call that it refuses', () => {
    const parser = x();
    mistakeOf(() => parser.addArgument('-y', '--x'));
    expect(parser.addArgument('-y').parseArgs('-y a').y).to.equal('a');
  });
});
