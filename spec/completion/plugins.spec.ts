import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'chai';
import { responseFiles } from '../../lib/argv/index.js';
import { configFiles } from '../../lib/config/index.js';
import { keyValue } from '../../lib/types/index.js';
import { errorOf } from '../support/parse.js';
import { scratch } from '../support/scratch.js';
import { needsPosix } from '../support/tools.js';
import { bare, offers, table } from './ask.js';

describe('completion: with the other entry points', () => {
  // prettier-ignore
  const parser = bare().use(responseFiles()).use(configFiles())
    .addArgument('--scope').choices('@org', 'me')
    .addArgument('--team').complete(() => ['@dev'])
    .addArgument('--set').type(keyValue(['a1', 'b1']));

  table(parser, {
    '--scope ': ['@@org', 'me'],
    '--scope @@o': ['@@org'],
    '--scope=': ['--scope=@org', '--scope=me'],
    '--team ': ['@@dev'],
    '--set k=': ['k=a1', 'k=b1'],
    '--set k': [],
  });

  it('offers files after @', () => {
    const folder = scratch({ 'run.rsp': '' });
    expect(offers(parser, `@${folder}/r`)).to.eql([`@${folder}/run.rsp`]);
  });

  it('does not wait on a pipe', function () {
    needsPosix(this);
    const pipe = join(scratch({}), 'pipe');
    execFileSync('mkfifo', [pipe]);
    expect(offers(parser, `--config ${pipe} --team `)).to.eql(['@@dev']);
    expect(offers(parser, `@${pipe} --team `)).to.eql(['@@dev']);
  });

  it('does not quote an option that follows its command', () => {
    for (const line of ['completion bash --token=hunter2', 'completion --token=hunter2'])
      expect(errorOf(bare().addCommand('a'), line.split(' ')).format()).not.to.contain('hunter2');
  });
});

describe('completion: a command after an option', () => {
  // prettier-ignore
  const parser = bare()
    .addArgument('--color').nargs('?').choices('auto').constant('auto')
    .addArgument('--ids').nargs('+').type('int')
    .addCommand('add', (add) => add.addArgument('--force').action('storeTrue'));

  table(parser, {
    '--color a': ['auto', 'add'],
    '--color add --f': ['--force'],
    '--ids 1 -- a': ['add'],
    '--ids 1 -- add --f': ['--force'],
  });
});
