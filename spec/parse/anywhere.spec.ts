import { expect } from 'chai';
import { codesOf, issueOf, prog, textOf } from '../support/parse.js';

const anywhere = (more = {}) => prog({ syntax: { optionsAnywhere: true, ...more } });

describe('optionsAnywhere', () => {
  const server = (parser) =>
    parser.addArgument('root').nargs('?').addArgument('--port').type('int').addArgument('--watch');
  const vite = (more = {}, built = []) =>
    anywhere(more)
      .addArgument('-q')
      .action('storeTrue')
      .addCommand('', server)
      .addCommand('dev', server)
      .addCommand('build', (build) => {
        built.push('build');
        return build
          .addArgument('-w', '--watch')
          .action('storeTrue')
          .addArgument('--out')
          .addArgument('root')
          .nargs('?');
      })
      .addCommand('remote', (remote) =>
        remote.addCommand('add', (add) => add.addArgument('--url').positional()),
      );

  it("reads a command's options before its word, and a parent's after it", () => {
    expect(vite().parseArgs('--port 3000 dev -q')).to.include({ command: 'dev', port: 3000, q: true });
    expect(vite().parseArgs('-qw --out=x build site')).to.include({
      command: 'build',
      watch: true,
      out: 'x',
      root: 'site',
    });
    expect(vite().parseArgs('--port 3000 site')).to.include({ command: '', port: 3000, root: 'site' });
  });

  it('reaches through several levels', () => {
    for (const line of ['--url x remote add', 'remote --url x add', 'remote add x -q'])
      expect(vite().parseArgs(line)).to.include({ command: 'remote add', url: 'x' });
    expect(codesOf(vite(), '--url x remote add y')).to.eql(['unexpected-argument']);
  });

  it("keeps a command's name that is a value or data", () => {
    expect(vite().parseArgs('--out dev build')).to.include({ command: 'build', out: 'dev' });
    expect(vite().parseArgs('--port 1 dev build')).to.include({ command: 'dev', root: 'build' });
    expect(vite().parseArgs('--port 1 -- dev')).to.include({ command: '', root: 'dev' });
  });

  it("lets a declared flag beat a parent's abbreviation", () => {
    const parser = anywhere({ allowAbbrev: true }).addArgument('--portal').addCommand('dev', server);
    expect(parser.parseArgs('--port 1 dev')).to.include({ port: 1, portal: undefined });
  });

  it('refuses a line with two readings, and shows how to write each', () => {
    expect(issueOf(vite(), '--watch build').message).to.equal(
      "'build' could be a command or the value of --watch: put it first to run it, or write --watch=VALUE",
    );
    expect(issueOf(vite(), '--watch build dev').message).to.equal(
      "this line could run 'build' or 'dev': put the one that you mean first, as in 'prog build ...' or 'prog dev ...'",
    );
    const data = anywhere()
      .addCommand('', (main) => main.addArgument('-x').action('storeTrue').addArgument('files').nargs('*'))
      .addCommand('go', (go) => go.addArgument('-x'));
    expect(issueOf(data, '-x a go').message).to.include("'go' could be a command or data");
    expect(vite().parseArgs('--watch=build')).to.include({ command: '', watch: 'build' });
    expect(vite().parseArgs('build --watch')).to.include({ command: 'build', watch: true });
  });

  it("reports a mistake as the named command's, and shows its help", () => {
    expect(issueOf(vite(), '--otu x build').suggestions).to.eql(['--out']);
    expect(codesOf(vite(), '--port x dev')).to.eql(['invalid-value']);
    expect(textOf(vite(), '--port 1 dev --help')).to.match(/^usage: prog dev/);
  });

  it("says so where an option has taken its command's word", () => {
    const parser = anywhere().addCommand('dev', (dev) =>
      dev.addArgument('--port').addArgument('--tags').nargs('+'),
    );
    expect(issueOf(parser, '--port dev').message).to.equal('--port needs a value');
    for (const line of ['--tags a dev', '--tags a b dev'])
      expect(issueOf(parser, line).message).to.include("'dev' could be a value of --tags or a command");
    expect(parser.parseArgs('--tags a b -- dev --port 1')).to.eql({
      command: 'dev',
      port: '1',
      tags: ['a', 'b'],
    });
  });

  it('builds only the commands that the line names', () => {
    const built = [];
    for (const line of ['--port 1 dev', 'dev build', 'site --port 1']) vite({}, built).parseArgs(line);
    expect(built).to.eql([]);
  });

  it('scans a long line a bounded number of times', () => {
    let looks = 0;
    const names = Array.from({ length: 200 }, (_, place) => `c${place}`);
    const parser = anywhere()
      .addArgument('--tag')
      .action('append')
      .addArgument('--m')
      .match(() => (looks++, false));
    for (const name of names) parser.addCommand(name);
    const words = Array.from({ length: 50_000 }, (_, place) => ['--tag', names[place % 200]]).flat();
    parser.addCommand('last', (last) => last.addArgument('word'));
    expect(parser.parseArgs([...words, 'last', 'x'])).to.include({ command: 'last', word: 'x' });
    expect(looks).to.be.within(1, 17);
  });
});
