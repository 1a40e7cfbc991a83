import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles } from '../../lib/config/index.js';
import { scratch } from '../support/scratch.js';
import { bare, offersIn, recordsOf, TAB } from './ask.js';
import { textOf } from '../support/parse.js';

describe('completion: a command that a config file selects', () => {
  const folder = scratch({
    'build.toml': 'command = "build"\n[build]\ntarget = "web"\n',
    'nested.toml': 'command = "remote add"\n',
    'none.toml': '',
  });
  // prettier-ignore
  const parser = bare().use(configFiles())
    .addCommand('build', (build) => build
      .addArgument('--target').choices('web', 'native')
      .addArgument('--tag').complete((_word, { target }) => [`for-${target}`]))
    .addCommand('test', (test) => test.addArgument('--timeout'))
    .addCommand('remote', (remote) => remote.addCommand('add', (add) => add.addArgument('--track')));
  const offers = (file: string, ...words: string[]) =>
    offersIn(recordsOf(textOf(parser, [TAB, 'fish', '--config', join(folder, file), ...words])));

  it("offers that command's flags", () => {
    expect(offers('build.toml', '--t')).to.eql(['--target', '--tag']);
    expect(offers('nested.toml', '--t')).to.eql(['--track']);
    expect(offers('none.toml', '--t')).to.eql([]);
  });

  it('offers their values, and no flag twice', () => {
    expect(offers('build.toml', '--target', '')).to.eql(['web', 'native']);
    expect(offers('build.toml', '--target=n')).to.eql(['--target=native']);
    expect(offers('build.toml', '--target', 'web', '--t')).to.eql(['--tag']);
  });

  it("gives a function the file's values for that command", () => {
    expect(offers('build.toml', '--tag', '')).to.eql(['for-web']);
  });

  it('still offers the commands, and yields to one that is typed', () => {
    expect(offers('build.toml', '')).to.eql(['build', 'test', 'remote']);
    expect(offers('build.toml', 'test', '--t')).to.eql(['--timeout']);
  });
});
