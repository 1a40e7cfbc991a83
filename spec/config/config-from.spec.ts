import { join } from 'node:path';
import { loadConfig } from 'c12';
import { expect } from 'chai';
import { cosmiconfig, cosmiconfigSync } from 'cosmiconfig';
import { buildSync } from 'esbuild';
import { completion } from '../../lib/completion/index.js';
import { type ConfigLoader, configFiles, configFrom, dumpConfig } from '../../lib/config/index.js';
import { toJsonSchema } from '../../lib/docs/index.js';
import { DefinitionError, ExitError } from '../../lib/index.js';
import { invoke } from '../../lib/testing/index.js';
import { failureOf, issueOf, mistakeOf, prog, successOf } from '../support/parse.js';
import { execute, project } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { fileOf } from './support.js';

// prettier-ignore
const tool = (load: ConfigLoader, options?: Parameters<typeof configFrom>[1]) => prog().use(configFrom(load, options))
  .addArgument('--cwd').env('CWD')
  .addArgument('--port').type('int').env('PORT')
  .addArgument('--match').alsoTakes((value) => value instanceof RegExp);
const holding = (config: unknown, file?: string) => () => ({ config, file });

describe('config: configFrom', () => {
  it('makes an object the layer between the environment and the defaults', () => {
    const parser = tool(holding({ port: '1', match: /a/, cwd: 'c' }, 'a.js'));
    const { values, source } = successOf(parser, ['--cwd', 'w']);
    expect(values).to.eql({ cwd: 'w', port: 1, match: /a/ });
    expect(source('port')).to.eql({ kind: 'config', name: 'port', file: 'a.js' });
    expect(successOf(parser, [], { PORT: '2' }).values.port).to.equal(2);
  });

  it('takes nothing for no settings', () => {
    for (const none of [undefined, null, { config: undefined, file: 'a' }])
      expect(
        successOf(
          tool(() => none),
          [],
        ).source('port'),
      ).to.eql({ kind: 'none' });
  });

  it('checks the object, and says where it is from with or without a file', () => {
    expect(issueOf(tool(holding({ prot: 1 }, 'a.js')), [])).to.deep.include({
      message: "a.js: unknown key 'prot'",
      suggestions: ['port'],
    });
    expect(issueOf(tool(holding({ port: 'x' })), []).message).to.match(/--port.*\(from the configuration\)$/);
    expect(issueOf(tool(holding({ port() {} })), []).message).to.contain("the key 'port' cannot hold");
    expect(issueOf(tool(holding([1], 'a.js')), []).message).to.contain('a.js: expected keys with values');
    const lenient = tool(holding({ other: 1 }), { unknownKeys: 'warn' });
    expect(successOf(lenient, []).warnings.map(({ code }) => code)).to.eql(['unknown-key']);
    expect(toJsonSchema(lenient).additionalProperties).to.not.equal(false);
  });

  it('names the layer in a dump', () => {
    const parser = tool(holding({ port: 1 }));
    expect(dumpConfig(parser, successOf(parser, []))).to.contain('port = 1  # configuration');
  });

  it('tells the loader what the words and the environment give', () => {
    const seen: unknown[] = [];
    const parser = tool(({ command, env, given }) => {
      seen.push([command, env, given('port'), given('cwd'), given('match'), given('other')]);
      return undefined;
    });
    const env = { PORT: '1', CWD: 'e' };
    successOf(parser, ['--cwd', 'a', '--cwd', 'b'], env);
    issueOf(parser, ['--port', 'x'], env);
    expect(seen).to.eql([
      [undefined, env, 1, 'b', undefined, undefined],
      [undefined, env, undefined, 'e', undefined, undefined],
    ]);
  });

  it('runs once, with the command of the words or the default one, and may select another', async () => {
    const calls: unknown[] = [];
    const build = (command) => command.addArgument('--to').env('TO');
    const parserOf = (config: object) =>
      prog()
        .use(configFrom(async ({ command, given }) => (calls.push([command, given('to')]), { config })))
        .addCommand('dev', { isDefault: true, load: async () => ({ default: build }) })
        .addCommand('ship', { load: async () => ({ default: build }) });
    const env = { TO: 'e' };
    expect(await parserOf({ ship: { to: 'a' } }).parseAsync(['ship'])).to.eql({ command: 'ship', to: 'a' });
    expect(await parserOf({}).parseAsync([], { env })).to.eql({ command: 'dev', to: 'e' });
    expect(await parserOf({ command: 'ship' }).parseAsync(['--to', 'w'])).to.eql({
      command: 'ship',
      to: 'w',
    });
    expect(calls).to.eql([
      ['ship', undefined],
      ['dev', 'e'],
      ['dev', 'w'],
    ]);
  });

  it('does not run for help or Tab', async () => {
    const parser = tool(() => expect.fail('it ran')).use(completion());
    expect((await invoke(parser, ['--help'])).stdout).to.contain('--port');
    const offering = parser.addArgument('--x').complete((_, values) => [`a${values.port}`]);
    expect((await invoke(offering, ['--argwright-complete', 'fish', '--x', ''])).stdout).to.contain(
      'aundefined',
    );
    expect((await invoke(parser, [])).stderr).to.contain('it ran');
  });

  it('lets the later use win, key by key, and reports each fault once', async () => {
    const files = configFiles({ search: [fileOf('a.json', '{ "a": "file", "b": "file" }')] });
    const loader = configFrom(async () => ({ config: { b: 'loader', c: 'loader' } }));
    const base = () => prog().addArgument('-a').addArgument('-b').addArgument('-c');
    expect(await base().use(files).use(loader).parseAsync([])).to.eql({
      a: 'file',
      b: 'loader',
      c: 'loader',
    });
    expect(await base().use(loader).use(files).parseAsync([])).to.eql({ a: 'file', b: 'file', c: 'loader' });
    const faulty = base()
      .use(configFrom(holding({ typo: 1 })))
      .use(loader);
    expect((await failureOf(faulty, [])).issues).to.have.length(1);
  });

  it('makes an issue of what the loader throws, but for its excerpt of the file', async () => {
    const error = new Error('in a.yaml:\nbad indent\n\n1 | token: hunter2');
    const issue = { code: 'bad-file', message: 'in a.yaml: bad indent (from the configuration)' };
    expect(
      (
        await failureOf(
          tool(() => Promise.reject(error)),
          [],
        )
      ).issues[0],
    ).to.include(issue);
    const throwing = (thrown: unknown) =>
      tool(() => {
        throw thrown;
      });
    expect(issueOf(throwing(error), [])).to.include(issue);
    expect(await failureOf(throwing(new ExitError('stop', 3)), [])).to.be.instanceOf(ExitError);
  });

  it("refuses the programmer's mistakes", async () => {
    expect(mistakeOf(() => tool(() => Promise.reject(new Error())).parseArgs([]))).to.contain(
      'parseAsync() or run()',
    );
    expect(mistakeOf(() => configFrom({} as never))).to.contain('takes a function');
    expect(mistakeOf(() => configFrom(holding({}), { modules: true } as never))).to.contain(
      "no option 'modules'",
    );
    const bare = await failureOf(tool((async () => ({ port: 1 })) as never), []);
    expect(bare).to.be.instanceOf(DefinitionError).with.property('message').that.contains('{ config, file }');
  });

  it('serves cosmiconfig', async () => {
    const cwd = scratch({
      '.toolrc.cjs': 'module.exports = { port: 80, match: /x/ };',
      'bad/.toolrc': 'a: [hunter2\n',
    });
    const from = (found) => found && { config: found.config, file: found.filepath };
    const waiting = tool(async ({ given }) => from(await cosmiconfig('tool').search(given('cwd') as string)));
    expect(await waiting.parseAsync(['--cwd', cwd])).to.eql({ cwd, port: 80, match: /x/ });
    const direct = tool(({ given }) => from(cosmiconfigSync('tool').search(given('cwd') as string)));
    expect(successOf(direct, ['--cwd', cwd]).source('port').file).to.equal(join(cwd, '.toolrc.cjs'));
    const { message } = issueOf(direct, ['--cwd', join(cwd, 'bad')]);
    expect(message)
      .to.contain(join(cwd, 'bad', '.toolrc'))
      .and.not.contain('hunter2');
  });

  it('serves c12, with its bases and its environments', async () => {
    const cwd = scratch({
      'tool.config.mjs': `export default { extends: './base', match: /x/, $test: { port: 81 } };`,
      'base/tool.config.json': '{ "port": 80 }',
    });
    const parser = tool(async ({ given, env }) => {
      const options = {
        name: 'tool',
        cwd: given('cwd') as string,
        envName: env.MODE ?? false,
        omit$Keys: true,
      };
      const { config, configFile } = await loadConfig(options);
      return { config, file: configFile };
    });
    expect(await parser.parseAsync(['--cwd', cwd], { env: {} })).to.eql({ cwd, port: 80, match: /x/ });
    expect(await parser.parseAsync(['--cwd', cwd], { env: { MODE: 'test' } })).to.include({ port: 81 });
  });

  it('leaves every file format out of a bundle', () => {
    const program = (plugin: string, call: string) => `
      import { Parser } from 'argwright';
      import { ${plugin} } from 'argwright/config';
      console.log(new Parser().use(${plugin}(${call})).addArgument('--port').parseArgs().port);`;
    const cwd = project({
      'from.js': program('configFrom', '() => ({ config: { port: 80 } })'),
      'files.js': program('configFiles', ''),
    });
    const bundle = (name: string) =>
      buildSync({ entryPoints: [join(cwd, name)], bundle: true, format: 'esm', write: false }).outputFiles[0]
        .text;
    // Words that only the readers of JSON, TOML, YAML, INI and modules hold.
    const marks = ['allowTrailingComma', 'Invalid TOML', 'uniqueKeys', 'isInline', 'ERR_REQUIRE_ASYNC'];
    const [from, files] = [bundle('from.js'), bundle('files.js')];
    expect(marks.filter((mark) => !files.includes(mark))).to.eql([]);
    expect(marks.filter((mark) => from.includes(mark))).to.eql([]);
    expect(execute(process.execPath, ['--input-type=module'], { input: from }).stdout).to.equal('80\n');
  });
});
