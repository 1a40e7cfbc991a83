import { type } from 'arktype';
import { expect } from 'chai';
import * as v from 'valibot';
import { z } from 'zod';
import { invoke } from '../../lib/testing/index.js';
import { cInt, date, json, oneOf } from '../../lib/types/index.js';
import { issueOf, mistakeOf, prog } from '../support/parse.js';

const one = (kind) => prog().addArgument('--x').type(kind);
const read = (kind, word: string) => one(kind).parseArgs([`--x=${word}`]).x;
const refusalOf = (kind, word: string) => {
  const { code, message } = issueOf(one(kind), [`--x=${word}`]);
  expect(code).to.equal('invalid-value');
  return message;
};

describe("a program's own type", () => {
  it('may not give NaN or an invalid date', () => {
    const kinds = [
      Number,
      parseInt,
      (word) => new Date(word),
      { parse: Number },
      z.string().transform(Number),
    ];
    for (const kind of kinds) expect(refusalOf(kind, 'abc')).to.equal("'abc' is not valid for --x");
    expect(read(oneOf(Number, 'string'), 'abc')).to.equal('abc');
    expect([read(Number, '1e3'), read(parseInt, '10')]).to.eql([1000, 10]);
  });

  it('reads a boolean where it is Boolean', () => {
    expect(['false', 'no', '0', '', 'true', 'y'].map((word) => read(Boolean, word))).to.eql([
      false,
      false,
      false,
      false,
      true,
      true,
    ]);
    expect(refusalOf(Boolean, 'flase')).to.include('expected true or false');
  });

  it('gives an issue where a transform throws', () => {
    const toUrl = (word: string) => new URL(word);
    for (const schema of [
      z.string().transform(toUrl),
      v.pipe(v.string(), v.transform(toUrl)),
      type('string').pipe(toUrl),
    ]) {
      expect(refusalOf(schema, 'nope')).to.include('Invalid URL');
      expect(read(schema, 'https://example.com').host).to.equal('example.com');
    }
  });

  it("names the path of a schema's reason, once", () => {
    for (const schema of [
      z.object({ db: z.object({ hosts: z.array(z.string()) }) }),
      v.object({ db: v.object({ hosts: v.array(v.string()) }) }),
      type({ db: { hosts: 'string[]' } }),
    ]) {
      expect(refusalOf(json(schema), '{"db":{}}').match(/db\.hosts/g)).to.have.length(1);
      expect(refusalOf(json(schema), '{"db":{"hosts":[1]}}')).to.match(
        /: db\.hosts(\.0|\[0\])[: ](?!.*hosts)/,
      );
    }
  });

  it('is sent to resolve() where a schema is async', () => {
    const schemas = [
      z.string().refine(async () => true),
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
    ];
    for (const schema of schemas)
      expect(mistakeOf(() => read(schema, 'a'))).to.include('pass it to resolve()');
  });

  it('gives an issue and runs no handler where it rejects, and else keeps its promise', async () => {
    const load = async (word: string) =>
      word === 'bad' ? Promise.reject(new Error('no such thing')) : word.length;
    const parser = one(load)
      .split()
      .handler(async ({ x }, { stdout }) => stdout(`${x[0] instanceof Promise} ${await x[0]}`));
    expect(await invoke(parser, '--x good')).to.eql({ exitCode: 0, stdout: 'true 4', stderr: '' });
    const { exitCode, stdout, stderr } = await invoke(parser, '--x good,bad');
    expect([exitCode, stdout]).to.eql([2, '']);
    expect(stderr).to.include(
      "'bad' is not valid for --x: no such thing\n  prog --x good,bad\n                ^^^",
    );
    expect(issueOf(parser, '--x bad --nope').code).to.equal('unknown-option');
  });
});

describe('values as people write them', () => {
  it('may group digits with underscores', () => {
    expect([
      read('int', '600_000'),
      read('int', '-0xff_ff'),
      read('float', '1_000.5'),
      read('bigint', '1_0'),
      read(cInt(), '0_644'),
    ]).to.eql([600000, -65535, 1000.5, 10n, 420]);
    expect(prog().addArgument('n').choices(1000, -2000).parseArgs('-2_000').n).to.equal(-2000);
    for (const word of ['1_.5', '1._5', '1_e3'])
      expect(refusalOf('float', word)).to.include('expected a number');
  });

  it('may have a space before the zone, as git and date print it', () => {
    expect(read(date(), '2024-03-01 10:00:00 +0100')).to.eql(new Date('2024-03-01T09:00:00Z'));
    expect(read(date(), '2024-03-01 10:00:00 UTC')).to.eql(new Date('2024-03-01T10:00:00Z'));
  });

  it("may be 'true' in a variable, for an option without its value", () => {
    const parser = prog().addArgument('--log').nargs('?').constant('app.log').env('LOG');
    const logOf = (LOG: string) => parser.parseArgs([], { env: { LOG } }).log;
    expect([logOf('true'), logOf('x.log')]).to.eql(['app.log', 'x.log']);
  });
});
