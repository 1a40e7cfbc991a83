import { join } from 'node:path';
import { expect } from 'chai';
import { toArgv } from '../../lib/argv/index.js';
import { configFiles, dumpConfig } from '../../lib/config/index.js';
import { codesOf, mistakeOf, prog, successOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';

describe('implies', () => {
  // prettier-ignore
  const build = () => prog({ envPrefix: 'B' })
    .addArgument('--level').type('int').range(0, 9).defaults(1)
    .addArgument('--tags').action('append')
    .addArgument('--strip').action('storeTrue').implies({ tags: ['small'] })
    .addArgument('--release').negatable().implies({ level: 3, strip: true })
    .addArgument('--tiny').action('storeTrue').implies({ level: 9 })
    .addArgument('--debug').action('storeTrue').conflicts('strip');
  const valuesOf = (line: string, env = {}) => build().parseArgs(line, { env });

  it('sets keys, and what those imply', () => {
    const { values, source, count } = successOf(build(), '--release');
    expect(values).to.deep.include({ level: 3, strip: true, tags: ['small'] });
    expect([source('level'), count('level')]).to.eql([{ kind: 'argv', index: 0, name: '--release' }, 0]);
    expect(valuesOf('--no-release')).to.deep.include({ level: 1, strip: false, tags: [] });
    expect([valuesOf('--release --tiny').level, valuesOf('--tiny --release').level]).to.eql([9, 3]);
  });

  it('yields to the same or a stronger source, and beats a weaker one', () => {
    expect([valuesOf('--level 2 --release').level, valuesOf('--level 2', { B_RELEASE: '1' }).level]).to.eql([
      2, 2,
    ]);
    expect([
      valuesOf('--release', { B_LEVEL: '2' }).level,
      valuesOf('', { B_RELEASE: '1', B_LEVEL: '2' }).level,
    ]).to.eql([3, 2]);
  });

  it('counts for the rules', () => {
    expect(codesOf(build(), '--release --debug')).to.eql(['conflict']);
    expect(valuesOf('--release', { B_DEBUG: '1' }).debug).to.equal(false);
    const parser = prog()
      .addArgument('--env')
      .required()
      .addArgument('--prod')
      .action('storeTrue')
      .implies({ env: 'prod' });
    expect(parser.parseArgs('--prod').env).to.equal('prod');
  });

  it('survives toArgv and a dump', () => {
    for (const line of ['--release', '--release --level 1', '--release --strip=false --tags a']) {
      const parser = build().use(configFiles());
      const result = successOf(parser, line);
      expect(parser.parseArgs(toArgv(parser, result.values), { env: {} })).to.eql(result.values);
      const file = join(scratch({ 'a.conf': dumpConfig(parser, result) }), 'a.conf');
      expect(parser.parseArgs(['--config', file], { env: {} })).to.eql(result.values);
    }
  });

  it('refuses what no argument could hold', () => {
    const implying = (values) => mistakeOf(() => build().addArgument('--x').implies(values).parseArgs([]));
    expect(implying({ nope: 1 })).to.include("no argument is called 'nope'");
    expect(implying({ level: 10 })).to.include('the value that --x implies is outside the range');
    expect(implying({ x: 1 })).to.include('its own key');
    expect(implying('level')).to.include('takes keys with values');
  });
});
