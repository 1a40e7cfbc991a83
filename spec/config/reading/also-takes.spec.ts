import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { toArgv } from '../../../lib/argv/index.js';
import { configFiles, dumpConfig, saveConfig } from '../../../lib/config/index.js';
import { DefinitionError } from '../../../lib/index.js';
import { prog } from '../../support/parse.js';
import { fileOf, loaded, refusalOf, rejection } from '../support.js';

describe('config: alsoTakes', () => {
  const isPattern = (value: unknown) => value instanceof RegExp;
  const isFunction = (value: unknown): value is () => number => typeof value === 'function';
  const isList = (value: unknown): value is unknown[] => Array.isArray(value);
  // prettier-ignore
  const tool = () => prog().use(configFiles({ modules: true }))
    .addArgument('--jobs').type('int').range(1, 8).alsoTakes(isFunction).alsoTakes(isPattern)
    .addArgument('--skip').action('append').alsoTakes(isList)
    .addArgument('--name');
  const parsed = (parser: ReturnType<typeof tool>, text: string, ...words: string[]) => {
    const result = parser.tryParse(['--config', fileOf('a.cjs', text), ...words], { env: {} });
    if (!result.ok) throw result.error;
    return result;
  };

  it('hands over what a guard accepts, and counts it as given', () => {
    const { values, source, count } = parsed(tool(), 'exports.jobs = () => 99;');
    expect((values.jobs as () => number)()).to.equal(99);
    expect([source('jobs').kind, count('jobs')]).to.eql(['config', 1]);
    expect(loaded('a.cjs', 'exports.jobs = /a/g;', tool())).to.eql({ jobs: /a/g });
  });

  it('hands over a list whole, even one that holds itself', () => {
    const { skip } = parsed(tool(), 'const list = exports.skip = ["a", /b/]; list.push(list);').values;
    expect(skip.slice(0, 2)).to.eql(['a', /b/]);
    expect(skip[2]).to.equal(skip);
  });

  it('converts and checks any other value, and names the key of one that it cannot', () => {
    expect(loaded('a.cjs', 'exports.jobs = "2";', tool())).to.eql({ jobs: 2 });
    expect(refusalOf('a.cjs', 'exports.jobs = 9;', tool())).to.match(/^invalid-value /);
    expect(refusalOf('a.cjs', 'exports.jobs = new Set();', tool())).to.contain("the key 'jobs' cannot hold");
    expect(refusalOf('a.cjs', 'exports.name = /a/;', tool())).to.contain("the key 'name' cannot hold");
  });

  it('does not ask the guard about a data file', () => {
    expect(loaded('a.json', '{ "skip": [1] }', tool())).to.eql({ skip: ['1'] });
  });

  it('gives way to the words', () => {
    const text = 'exports.jobs = () => 1; exports.skip = [/a/];';
    expect(parsed(tool(), text, '--jobs', '3', '--skip', 'b').values).to.deep.include({
      jobs: 3,
      skip: ['b'],
    });
  });

  it('leaves such a value out of a dump, which still loads', () => {
    const parser = tool();
    const dump = dumpConfig(parser, parsed(parser, 'exports.jobs = () => 1; exports.name = "a";'));
    expect(dump).to.match(/^# jobs: code, left out: .*a\.cjs$/m);
    expect(loaded('a.conf', dump, parser)).to.eql({ name: 'a' });
  });

  it('is refused by a save and by toArgv, which name the key', async () => {
    const file = fileOf('a.json', '{}');
    for (const changes of [{ jobs: () => 1 }, { jobs: /a/ }, { skip: [/a/] }]) {
      const [key] = Object.keys(changes);
      expect(() => toArgv(tool(), changes)).to.throw(DefinitionError, `'${key}'`);
      const error = await rejection(saveConfig(file, changes, { parser: tool() }));
      expect(error).to.be.instanceOf(DefinitionError).with.property('message').that.contains(`'${key}'`);
    }
    expect(readFileSync(file, 'utf8')).to.equal('{}');
  });

  it('takes only a function', () => {
    expect(() => tool().alsoTakes(/a/ as never)).to.throw(DefinitionError, 'alsoTakes');
  });
});
