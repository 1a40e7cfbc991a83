import { expect } from 'chai';
import { toArgv } from '../../lib/argv/index.js';
import { toJsonSchema, toManPage, toMarkdown } from '../../lib/docs/index.js';
import { prompting } from '../../lib/prompt/index.js';
import { verify } from '../../lib/testing/index.js';
import { errorOf, mistakeOf, prog } from '../support/parse.js';

// prettier-ignore
const dev = () => prog({ envPrefix: 'DEV' })
  .addArgument('--cwd').defaults('.')
  .addCommand('', (main) => main
    .addArgument('--cwd').defaults('src')
    .addArgument('--open').nargs('?').negatable().defaults(false)
    .addArgument('root').defaults('.')
    .addArgument('--out').defaultsFrom(({ root }) => `${root}/dist`, 'ROOT/dist')
    .addArgument('child').afterDashes())
  .addCommand('--build', { help: 'bundle' }, (build) => build.addArgument('--cwd').defaults('lib'));

describe('the forms of other parsers', () => {
  it('stand in the Markdown and the man page, with no chapter for the nameless command', () => {
    const text = toMarkdown(dev());
    expect(text.match(/^##? .*/gm)).to.eql([
      '# prog',
      '## Arguments',
      '## Commands',
      '## Options',
      '## prog --build',
      '## Environment',
      '## Exit status',
    ]);
    for (const part of ['[-- child...]', '--no-open', 'ROOT/dist', '(#prog---build)', '`DEV_OPEN`'])
      expect(text).to.contain(part);
    expect(text.match(/^- `DEV_CWD`.*/m)[0].match(/--cwd/g)).to.have.length(2);
    expect(toManPage(dev())).to.contain('DEV_OUT').and.contain('\\-\\-no\\-open');
  });

  it("stand in the schema, the nameless command's keys in its parent's section", () => {
    const { properties } = toJsonSchema(dev());
    expect(properties).to.have.keys('$schema', 'cwd', 'open', 'root', 'out', 'child', 'command', '--build');
    expect(properties.command.enum).to.eql(['', '--build']);
    expect(properties.open.default).to.equal(false);
    expect(properties.open.anyOf).to.deep.include({ enum: [false] });
    expect(properties.out).to.not.have.property('default');
    expect(properties['--build'].properties.cwd.default).to.equal('lib');
  });

  it('are described', () => {
    const [main] = dev().describe().commands;
    expect(main).to.include({ name: '', isDefault: true, hidden: true });
    const [, open, , out, child] = main.parser.arguments;
    expect(open).to.deep.include({ negatable: 'no-', nargs: { min: 0, max: 1 }, default: false });
    expect(out).to.include({ defaultShownAs: 'ROOT/dist' }).and.not.have.property('default');
    expect(child.forwards).to.equal('afterDashes');
  });

  it('are verified', async () => {
    await verify(dev().example('prog site --no-open -- --slot 3').example('prog --cwd a --build'));
    const stale = prog({ syntax: { unknownOptions: 'warn' } }).example('prog --stale');
    const broken = prog().addCommand('', (main) => main.addArgument('command') as never);
    const [first, second] = await Promise.all([stale, broken].map((each) => verify(each).catch(String)));
    expect(first).to.contain("'--stale'");
    expect(second).to.contain('\n  prog: ');
  });

  it('are written as words, with no word for the nameless command', () => {
    const words = (values) => toArgv(dev(), values).join(' ');
    expect(words({ command: '', root: 'a', out: 'a/dist', cwd: 'src' })).to.equal('a');
    expect(words({ root: 'a', out: './dist', cwd: '.', child: ['-x'] })).to.equal(
      '--cwd=. --out=./dist a -- -x',
    );
    expect(words({ command: '--build', cwd: '.' })).to.equal('--build --cwd=.');
    expect(toArgv(prog().addArgument('--port').type('int').negatable(), { port: false })).to.eql([
      '--no-port',
    ]);
  });

  it('leave defaultsFrom uncalled in toArgv while a required value is missing', () => {
    const parser = prog()
      .addArgument('root')
      .addArgument('--out')
      .defaultsFrom(({ root }) => root.trim());
    expect(mistakeOf(() => toArgv(parser, {}))).to.contain("'root'");
  });

  it("keep a default command's secret out of the error for an unknown command", () => {
    const parser = prog({ syntax: { unknownOptions: 'warn' } })
      .addArgument('--token')
      .addCommand('', (main) => main.addArgument('--token').secret())
      .addCommand('init');
    for (const line of ['--token hunter2 x', '--tokn hunter2 x', '--token=hunter2 -- x'])
      expect(errorOf(parser, line).format(), line).to.not.contain('hunter2');
  });

  it('are asked for', async () => {
    const answers = { root: 'a', port: false };
    // prettier-ignore
    const parser = prog().use(prompting({ ask: ({ key }) => answers[key] })).addArgument('--port').type('int').negatable()
      .addCommand('', (main) => main.addArgument('--port').type('int').negatable().required().addArgument('root').addArgument('--out').defaultsFrom(({ root }) => root.toUpperCase()));
    expect(await parser.parseAsync([], { env: {} })).to.eql({
      command: '',
      root: 'a',
      port: false,
      out: 'A',
    });
  });
});
