import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import type { ConfigOptions } from '../../../lib/config/index.js';
import { needsLinks } from '../../support/links.js';
import { issueOf, mistakeOf, successOf } from '../../support/parse.js';
import { scratch } from '../../support/scratch.js';
import { app, inFolder, refusalOf, saved } from '../support.js';

const ARGV = ['--config', 'a.ini'];
const parse = (files: Record<string, string>, options: ConfigOptions = { extends: true }) =>
  inFolder(scratch(files), () => successOf(app(options), ARGV));
function refusal(files: Record<string, string>, folder = scratch(files)) {
  const { code, message } = inFolder(folder, () => issueOf(app({ extends: true }), ARGV));
  return `${code} ${message}`;
}

describe('config: extends', () => {
  it('overrides files of any format, each relative to the one that names it', () => {
    const { values, source } = parse({
      'a.ini': 'extends = [x/b.json, c.toml]\nport = 1',
      'x/b.json': '{ "extends": "d.yaml", "port": 2, "name": "b" }',
      'x/d.yaml': 'name: d\ntags: [d]',
      'c.toml': 'name = "c"',
    });
    expect(values).to.include({ port: 1, name: 'c' });
    expect(source('tags')).to.include({ file: join('x', 'd.yaml'), line: 2 });
  });

  it('looks up a name that is no file as Node looks up a package', () => {
    const packages = {
      'node_modules/shared/package.json': '{ "main": "base.json" }',
      'node_modules/shared/base.json': '{ "extends": "@team/rules/strict", "name": "shared" }',
      'node_modules/@team/rules/package.json': '{ "exports": { "./strict": "./a/strict.toml" } }',
      'node_modules/@team/rules/a/strict.toml': 'port = 1',
    };
    expect(parse({ ...packages, 'a.ini': 'extends = shared' }).values).to.include({
      name: 'shared',
      port: 1,
    });
    expect(parse({ ...packages, 'a.ini': 'extends = shared', shared: 'name = file' }).values.name).to.equal(
      'file',
    );
    for (const name of ['@team/none', 'fs'])
      expect(refusal({ 'a.ini': `extends = ${name}` })).to.contain(
        `'${name}', which is neither a file nor an installed`,
      );
    expect(refusal({ ...packages, 'a.ini': 'extends = ./shared' })).to.contain('does not exist');
  });

  it('keeps a base that two files share below both', () => {
    const files = { 'a.ini': 'base =\n  b\n  c', b: 'base = d\nport = 1', c: 'base = d', d: 'port = 2' };
    expect(parse(files, { extends: 'base' }).values.port).to.equal(1);
  });

  it('shows the chain of a cycle', () => {
    expect(refusal({ 'a.ini': 'extends = b', b: '\nextends = a.ini' })).to.equal(
      'bad-file b:2: the files extend one another: a.ini -> b -> a.ini',
    );
  });

  it('shows it through a link too', function () {
    needsLinks(this);
    const folder = scratch({ 'a.ini': 'extends = here/a.ini' });
    symlinkSync('.', join(folder, 'here'));
    expect(refusal({}, folder)).to.contain(`a.ini -> ${join('here', 'a.ini')}`);
  });

  it('names the file that asks for a missing or malformed base', () => {
    expect(refusal({ 'a.ini': 'extends = b' })).to.equal(
      "bad-file a.ini:1: it extends 'b', which is neither a file nor an installed package",
    );
    expect(refusal({ 'a.ini': 'extends = true' })).to.contain("'extends' takes the path of a file");
  });

  it('goes 16 deep and reads 100 bases, and no more', () => {
    const chain = (length: number) => ({
      'a.ini': 'extends = f1',
      ...Object.fromEntries(
        Array.from({ length }, (_, at) => [
          `f${at + 1}`,
          at + 1 < length ? `extends = f${at + 2}` : 'port = 1',
        ]),
      ),
    });
    expect(parse(chain(16)).values.port).to.equal(1);
    expect(refusal(chain(17))).to.match(/^limit f16:1: .*limit of 16$/);
    const fan = (length: number) => {
      const names = Array.from({ length }, (_, at) => `f${at}`);
      return {
        'a.ini': `extends = [${names}]`,
        ...Object.fromEntries(names.map((name, at) => [name, `port = ${at}`])),
      };
    };
    expect(parse(fan(100)).values.port).to.equal(99);
    expect(refusal(fan(150))).to.match(/^limit .*limit of 100 files/);
  });

  it("is off by default, can be saved, and cannot take an argument's key", async () => {
    expect(refusalOf('a.ini', 'extends = b')).to.contain("unknown key 'extends'");
    expect(
      await saved('a.ini', 'extends = a\n', { extends: 'b' }, { parser: app({ extends: true }) }),
    ).to.equal('extends = b\n');
    expect(mistakeOf(() => app({ extends: 'name' }).parseArgs([]))).to.contain('give extends another key');
  });
});
