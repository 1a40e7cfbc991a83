import { expect } from 'chai';
import { z } from 'zod';
import { json } from '../../lib/types/index.js';
import { mistakeOf } from '../support/parse.js';
import type { Random } from '../support/random.js';
import { awkward, reads, refusalOf, refuses, roundTrips } from './support.js';

function anyJson(random: Random, depth = 3) {
  const kind = random.int(0, depth === 0 ? 2 : 4);
  if (kind === 0) return random.pick([null, true, false, 0, -0, Number.MAX_VALUE, Number.MIN_VALUE]);
  if (kind === 1) return (random.int(-999, 999) / 7) * 10 ** random.int(-30, 30);
  if (kind === 2) return awkward(random);
  const items = random.list(0, 3, () => anyJson(random, depth - 1));
  return kind === 3 ? items : Object.fromEntries(items.map((item) => [awkward(random), item]));
}

describe('json()', () => {
  it('reads any JSON value', () => {
    reads(json(), [
      ['null', null],
      [' [0.1, 1.50, 15E-1, -0.0, 1e+21, 9007199254740991] ', [0.1, 1.5, 1.5, -0, 1e21, 9007199254740991]],
      ['{"a":{"a":1},"b":[{"a":2},{"a":3}]}', { a: { a: 1 }, b: [{ a: 2 }, { a: 3 }] }],
      ['["9007199254740993 \\" 1e999 \\\\", ":"]', ['9007199254740993 " 1e999 \\', ':']],
    ]);
  });

  it('refuses what is not JSON', () =>
    refuses(json(), 'not-json', ['', '{a:1}', "'a'", '[1,]', 'NaN', '01']));

  it('refuses a number that would be rounded', () => {
    refuses(json(), 'json-inexact', [
      '9007199254740993',
      '[-1e999]',
      '1e-999',
      '{"a":0.12345678901234567890}',
      '["\\\\",1e400]',
    ]);
  });

  it('refuses a key that would be dropped', () => {
    refuses(json(), 'json-repeated-key', ['{"a":1,"a":2}', '{"a":{"b":[]},"\\u0061":2}']);
  });

  it('limits nesting', () => {
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect(json().format(json().parse(nested(500)))).to.equal(nested(500));
    refuses(json(), 'json-too-deep', [nested(501)]);
  });

  it('keeps __proto__ an ordinary key', () => {
    const value = json().parse('{"__proto__":{"isAdmin":true}}');
    expect(Object.keys(value)).to.eql(['__proto__']);
    expect(Object.getPrototypeOf(value)).to.equal(Object.prototype);
  });

  it('checks the value with a schema', () => {
    const type = json(
      z.object({ retries: z.number('retries is a number'), since: z.coerce.date().optional() }),
    );
    reads(type, [['{"retries":2}', { retries: 2 }]]);
    expect(refusalOf(type, '{"retries":"2"}').message).to.equal('retries is a number');
    expect(type.format({ retries: 1, since: undefined })).to.equal('{"retries":1}');
    roundTrips(type, (random) => ({ retries: 1, since: new Date(random.int(0, 1e12)) }));
  });

  it('names the remedy when it is passed without being called', () => {
    expect(mistakeOf(() => json('{}' as never))).to.include('type(json())');
  });

  it('round-trips', () => roundTrips(json(), anyJson));
});
