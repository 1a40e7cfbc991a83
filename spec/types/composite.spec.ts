import { expect } from 'chai';
import { z } from 'zod';
import { date, directory, duration, file, json, keyValue, oneOf, subOptions } from '../../lib/types/index.js';
import { issueOf, mistakeOf, prog, textOf } from '../support/parse.js';
import { anySize, awkward, reads, refusalOf, refuses, roundTrips } from './support.js';

const asyncSchema = z.string().refine(async () => true);
const offered = (type, word: string) => type.complete(word, {});

describe('keyValue()', () => {
  it('cuts at the first separator', () => {
    reads(keyValue(), [
      ['a=b=c', ['a', 'b=c']],
      ['a=', ['a', '']],
      ['__proto__=1', ['__proto__', '1']],
    ]);
    reads(keyValue('string', { separator: ': ' }), [['Host: a:1', ['Host', 'a:1']]]);
    refuses(keyValue(), 'not-pair', ['', 'a', '=b']);
    expect(mistakeOf(() => keyValue('int', { separator: '' }))).to.include('separator');
  });

  it('converts the value', () => {
    reads(keyValue('int'), [['a=0x10', ['a', 16]]]);
    reads(keyValue(['on', 'off']), [['a=on', ['a', 'on']]]);
    refuses(keyValue('int'), 'not-int', ['a=b']);
    refuses(keyValue(['on', 'off']), 'not-word', ['a=b']);
  });

  it('keeps pairs whole under append, extend and split', () => {
    const pairs = [
      ['a', 1],
      ['b', 2],
    ];
    const option = () => prog().addArgument('-D').type(keyValue('int'));
    expect(option().action('append').parseArgs('-Da=1 -D b=2').D).to.eql(pairs);
    expect(option().action('extend').parseArgs('-Da=1 -D b=2').D).to.eql(pairs);
    expect(option().split().parseArgs('-Da=1,b=2').D).to.eql(pairs);
  });

  it('shows the kind of value in help', () => {
    const types = [keyValue(), keyValue('int'), keyValue('boolean'), keyValue(duration()), keyValue(Number)];
    expect(types.map((type) => type.placeholder)).to.eql([
      'KEY=VALUE',
      'KEY=N',
      'KEY=BOOLEAN',
      'KEY=DURATION',
      'KEY=VALUE',
    ]);
  });

  it('round-trips', () => {
    roundTrips(keyValue(), (random) => [`k${random.int(0, 9)}`, awkward(random)]);
    roundTrips(keyValue(duration()), (random) => ['k', anySize(random)]);
  });
});

describe('oneOf()', () => {
  it('tries the words, then each type in order', () => {
    reads(
      oneOf('int', duration(), 'string', 'auto'),
      Object.entries({ '5': 5, '5s': 5000, auto: 'auto', x: 'x' }),
    );
    reads(oneOf('int', '007', 'constructor'), [
      ['007', '007'],
      ['07', 7],
      ['constructor', 'constructor'],
    ]);
  });

  it('takes a list as words, even those that name a type', () => {
    reads(oneOf(['int', 'float']), [['int', 'int']]);
    refuses(oneOf(['int', 'float']), 'not-word', ['5']);
  });

  it('gives every reason, and suggests a word', () => {
    const parser = prog()
      .addArgument('-j')
      .type(oneOf('int', 'auto', 'none'));
    expect(issueOf(parser, '-j atuo')).to.deep.include({
      code: 'invalid-value',
      message: "'atuo' is not valid for -j: expected an integer; or one of: auto, none",
      suggestions: ['auto'],
    });
    expect(refusalOf(oneOf('int', keyValue()), 'x').message).to.equal(
      'expected an integer; expected a key and a value, as in KEY=VALUE',
    );
  });

  it("does not hide the program's own mistakes", () => {
    expect(mistakeOf(() => oneOf(asyncSchema, 'string').parse('x'))).to.include('async');
    expect(mistakeOf(() => oneOf(...([] as unknown as ['int'])))).to.include('empty');
    expect(mistakeOf(() => oneOf('int', []))).to.include('one or more strings');
  });

  it('completes words, or else paths', async () => {
    const own = { parse: String, complete: async () => [{ value: 'x', description: 'why' }] };
    expect(await offered(oneOf('int', 'auto', own), '')).to.eql(['auto', { value: 'x', description: 'why' }]);
    expect(
      [oneOf('int'), oneOf(directory(), file()), oneOf('none', directory())].map((type) => type.complete),
    ).to.eql([undefined, 'file', 'directory']);
  });

  it('joins the placeholders', () => expect(oneOf('int', 'float', 'auto').placeholder).to.equal('N|auto'));

  it('writes a value that no word gives as plain text', () =>
    expect(oneOf(date()).format(5 as never)).to.equal('5'));

  it('round-trips, whichever type a value came from', () => {
    roundTrips(oneOf(date(), duration(), keyValue(json()), 'never'), (random) =>
      random.pick([new Date(random.int(0, 1e12)), anySize(random), ['k', [awkward(random)]], 'never']),
    );
  });
});

describe('subOptions()', () => {
  const mount = subOptions({
    ro: 'boolean',
    uid: 'int',
    label: 'string',
    errors: ['continue', 'panic'],
    wait: duration(),
  });
  const parser = (settings = {}) => prog(settings).addArgument('-o').type(mount);

  it('gives one object, in which the last mention of a name wins', () => {
    expect(parser().parseArgs('-o ro,uid=5').o).to.eql({ ro: true, uid: 5 });
    expect(parser().parseArgs('-o ro,uid=5 -owait=1s,no-ro -o uid=6').o).to.eql({
      ro: false,
      uid: 6,
      wait: 1000,
    });
    reads(mount, [
      ['', {}],
      ['ro=off', { ro: false }],
      ['label=a=b', { label: 'a=b' }],
      ['label=', { label: '' }],
    ]);
  });

  it('leaves each occurrence and the default as they were', () => {
    const withDefault = parser().defaults({ ro: true });
    const result = withDefault.tryParse('-o uid=1 -o label=x');
    expect(result.ok && result.occurrences.map(({ value }) => value)).to.eql([{ uid: 1 }, { label: 'x' }]);
    expect(withDefault.parseArgs([]).o).to.eql({ ro: true });
  });

  it('lets quotes hold a separator', () => {
    reads(mount, [
      ['label="a,""b""",ro', { label: 'a,"b"', ro: true }],
      ['label=""', { label: '' }],
    ]);
    refuses(mount, 'sub-option-quote', ['label="a', 'label="a""', 'label="a"b']);
  });

  it('suggests a name or a value', () => {
    expect(issueOf(parser(), '-o ro,lable=x')).to.deep.include({
      message: "'ro,lable=x' is not valid for -o: unknown sub-option 'lable' (ro, uid, label, errors, wait)",
      suggestions: ['label'],
    });
    expect(issueOf(parser(), '-o noro').suggestions).to.eql(['no-ro']);
    expect(issueOf(parser(), '-o errors=panik').suggestions).to.eql(['panic']);
  });

  it('refuses a sub-option in the wrong form', () => {
    refuses(mount, 'unknown-sub-option', ['no-uid', 'constructor', '__proto__=1']);
    refuses(mount, 'sub-option-needs-value', ['uid']);
    refuses(mount, 'sub-option-takes-none', ['no-ro=true']);
    refuses(mount, 'unnamed-sub-option', [',', 'ro,', 'ro,,uid=1', '=1']);
  });

  it('names the sub-option whose value is bad, in words that can be replaced', () => {
    expect(issueOf(parser(), '-o uid=x').message).to.equal(
      "'uid=x' is not valid for -o: uid: expected an integer",
    );
    const messages = { 'bad-sub-option': '{reason} ({name})', 'not-int': 'keine Zahl' };
    expect(issueOf(parser({ messages }), '-o uid=x').message).to.equal(
      "'uid=x' is not valid for -o: keine Zahl (uid)",
    );
  });

  it('takes any name when none is declared', () => {
    reads(subOptions(), [
      ['a,no-b,c=007,no-d=1,no-', { a: true, b: false, c: '007', 'no-d': '1', 'no-': true }],
    ]);
  });

  it('changes no prototype', () => {
    const { o } = prog().addArgument('-o').type(subOptions()).parseArgs('-o __proto__=x -o constructor');
    expect(Object.entries(o)).to.eql([
      ['__proto__', 'x'],
      ['constructor', true],
    ]);
    expect(Object.getPrototypeOf(o)).to.equal(Object.prototype);
  });

  it('has a choice of separator and negation, and a declared name beats a negation', () => {
    const type = subOptions(
      { atime: 'boolean', tify: 'boolean', notify: 'boolean' },
      { separator: ':', negation: 'no' },
    );
    reads(type, [['noatime:notify', { atime: false, notify: true }]]);
    expect(type.format({ atime: false, tify: false, notify: undefined })).to.equal('noatime:tify=false');
  });

  it('lists the names in help', () => {
    expect(textOf(parser({ width: 200 }), '-h')).to.include(
      '[no-]ro, uid=N, label=VALUE, errors=continue|panic, wait=DURATION',
    );
  });

  it('completes the last name or value of a word', async () => {
    expect(await offered(mount, 'uid=1,')).to.eql(
      ['ro', 'no-ro', 'uid=', 'label=', 'errors=', 'wait='].map((name) => `uid=1,${name}`),
    );
    expect(await offered(mount, 'ro,errors=p')).to.eql(['ro,errors=continue', 'ro,errors=panic']);
    expect([await offered(mount, 'uid='), await offered(mount, 'x=')]).to.eql([[], []]);
  });

  it('refuses a definition that cannot work', () => {
    expect(mistakeOf(() => subOptions({}))).to.include('allows nothing');
    expect(mistakeOf(() => subOptions({ 'a,b': 'int' }))).to.include("'a,b'");
    expect(mistakeOf(() => subOptions(undefined, { separator: '=' }))).to.include('separator');
    expect(mistakeOf(() => subOptions({ a: asyncSchema }).parse('a=1'))).to.include('async');
  });

  it('round-trips', () => {
    roundTrips(mount, (random) => {
      const all = {
        ro: random.chance(),
        uid: random.int(-9, 9),
        label: awkward(random),
        errors: 'panic',
        wait: anySize(random),
      };
      return Object.fromEntries(Object.entries(all).filter(() => random.chance()));
    });
    roundTrips(subOptions(), (random) =>
      Object.fromEntries(
        random.list(0, 4, () => [
          random.pick(['a', 'b', '__proto__']),
          random.pick([true, false, awkward(random)]),
        ]),
      ),
    );
  });
});
