import { join } from 'node:path';
import { expect } from 'chai';
import * as types from '../../lib/types/index.js';
import { issueOf, prog } from '../support/parse.js';
import { ROOT, execute, project } from '../support/project.js';

const all = Object.entries(types).map(([name, make]) => ({
  name,
  type: name === 'oneOf' ? types.oneOf('int', 'auto') : (make as () => types.FullType<unknown>)(),
}));

const EXACT = `
import { type Infer, Parser } from 'argwright';
import * as t from 'argwright/types';
import { z } from 'zod';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const parser = new Parser()
  .addArgument('file').type(t.file())
  .addArgument('url').type(t.url())
  .addArgument('date').type(t.date())
  .addArgument('peer').type(t.address())
  .addArgument('listen').type(t.address({ defaultPort: 80 }))
  .addArgument('json').type(t.json())
  .addArgument('checked').type(t.json(z.object({ a: z.number() })))
  .addArgument('pair').type(t.keyValue())
  .addArgument('--limits').type(t.keyValue('int')).action('append')
  .addArgument('--jobs').type(t.oneOf('int', 'auto', ['float'], t.date())).defaults('auto')
  .addArgument('free').type(t.subOptions())
  .addArgument('--mount').type(t.subOptions({ ro: 'boolean', mode: t.cInt(), on: ['a', 'b'] })).defaults({})
  .addArgument('span').type([t.duration(), t.bytes()]);

export const isExact: Same<Infer<typeof parser>, {
  file: string;
  url: URL;
  date: Date;
  peer: t.Address<number | undefined>;
  listen: t.Address<number>;
  json: t.Json;
  checked: { a: number };
  pair: [string, string];
  limits: [string, number][];
  jobs: number | 'auto' | 'float' | Date;
  free: Record<string, string | boolean>;
  mount: { ro?: boolean; mode?: number; on?: 'a' | 'b' };
  span: [number, number];
}> = true;

new Parser().addArgument('--set').type(t.json()).defaults({ a: [1, null] });
// @ts-expect-error a default is a value, not a word
new Parser().addArgument('--wait').type(t.duration()).defaults('5s');
// @ts-expect-error there is no such type
t.subOptions({ uid: 'integer' });
`;

describe('argwright/types', () => {
  it('exports the types, each named after its function', () => {
    const names = 'address bytes cInt date directory duration email file json keyValue oneOf subOptions url';
    expect(all.map(({ name }) => name)).to.eql(names.split(' '));
    for (const { name, type } of all) expect(type.name).to.equal(name);
  });

  it('reports a refusal as an issue at its word, in a sentence that can be replaced', () => {
    const parser = prog({ messages: { 'not-email': 'keine Adresse' } })
      .addArgument('--to')
      .type(types.email());
    expect(issueOf(parser, '--to x')).to.include({
      code: 'invalid-value',
      key: 'to',
      index: 1,
      message: "'x' is not valid for --to: keine Adresse",
    });
  });

  // A pattern that backtracks would not finish at this size.
  it('reads a word of a megabyte, or refuses it in a short sentence of its own', () => {
    const starts = ['', 'http://', 'a@', '[', '2024-01-01T00:00:00.', '1.', 'a="'];
    const long = ['0', '1', 'a.', ':', '1s', '\\"', '""', ' '].map((piece) =>
      piece.repeat(2 ** 20 / piece.length),
    );
    long.push(
      Array.from({ length: 2 ** 20 }, (_, at) => String.fromCharCode(0x4e00 + (at % 20_000))).join(''),
    );
    for (const word of starts.flatMap((start) => long.map((text) => `${start}${text}1`))) {
      for (const { name, type } of all) {
        try {
          type.parse(word);
        } catch (error) {
          expect(error.id, `${name}: ${word.slice(0, 30)}`).to.be.a('string');
          expect(error.message.length).to.be.below(200);
        }
      }
    }
  });

  it('gives exact types with no annotation', () => {
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const flags =
      '--strict --noEmit --skipLibCheck --module nodenext --target es2023 --lib es2023 --types node';
    const { stdout, status } = execute(
      process.execPath,
      [tsc, '--ignoreConfig', ...flags.split(' '), 'exact.ts'],
      {
        cwd: project({ 'exact.ts': EXACT }),
      },
    );
    expect({ stdout, status }).to.eql({ stdout: '', status: 0 });
  });
});
