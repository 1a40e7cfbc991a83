// A save changes what the program reads.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { expect } from 'chai';
import { configFiles, envFiles, saveConfig } from '../../../lib/config/index.js';
import { prog } from '../../support/parse.js';
import { needsUnix } from '../../support/platform.js';
import { app, fileOf, rejection, saved } from '../support.js';

describe('config: saving a global option beside a command', () => {
  const parserOf = (options = {}) =>
    prog()
      .use(configFiles(options))
      .addArgument('--port')
      .type('int')
      .global()
      .addCommand('remote', (remote) => remote.addCommand('add'));
  const parser = parserOf();
  const text = 'command = remote add\nport = 1\n[remote]\nport = 2\n';
  const command = 'remote add';

  it("changes it in the deepest section that has it, and leaves other commands' values", async () => {
    expect(await saved('a.ini', text, { command, port: 5 }, { parser })).to.equal(text.replace('2', '5'));
    const deeper = `${text}[remote.add]\nport = 3\n`;
    expect(await saved('a.ini', deeper, { command, port: 5 }, { parser })).to.equal(deeper.replace('3', '5'));
  });

  it('changes nothing for the result that the file gave', async () => {
    const result = parser.parseArgs(['--config', fileOf('a.ini', text)]);
    expect(await saved('a.ini', text, result, { parser })).to.equal(text);
  });

  it('changes the top where no section has it, or the section is named too', async () => {
    const flat = 'command = remote add\nport = 1\n';
    expect(await saved('a.ini', flat, { command, port: 5 }, { parser })).to.equal(flat.replace('1', '5'));
    expect(await saved('a.ini', text, { command, port: 5, remote: { port: 6 } }, { parser })).to.equal(
      text.replace('1', '5').replace('2', '6'),
    );
  });

  it('does so under a section', async () => {
    const shared = '[tool.a]\ncommand = "remote add"\nport = 1\n[tool.a.remote]\nport = 2\n';
    const options = { parser: parserOf({ section: 'tool.a' }) };
    expect(await saved('a.toml', shared, { command, port: 5 }, options)).to.equal(shared.replace('2', '5'));
  });

  it('says that a section is one', async () => {
    const error = await rejection(saved('a.ini', text, { remote: null }, { parser }));
    expect(error.message).to.include("'remote' is a section");
  });
});

describe('config: two commands that are made from one Parser', () => {
  const target = prog().addArgument('--url').addArgument('--tags').nargs('*');
  const parser = prog()
    .use(configFiles())
    .addCommand('staging', () => target)
    .addCommand('production', () => target);
  const text = '[staging]\nurl = s\n[production]\nurl = p\n';

  it('each read their own section', () => {
    const file = fileOf('a.ini', text);
    const urlOf = (command: string) => parser.parseArgs(['--config', file, command]).url;
    expect(['production', 'staging', 'production'].map(urlOf)).to.eql(['p', 's', 'p']);
  });

  it('each save to their own section', async () => {
    expect(await saved('a.ini', text, { staging: { url: 'x' } }, { parser })).to.equal(
      text.replace('= s', '= x'),
    );
    expect(await saved('a.ini', text, { command: 'production', url: 'x' }, { parser })).to.equal(
      `command = production\n\n${text.replace('= p', '= x')}`,
    );
  });
});

describe('config: saving to .env with a parser that uses envFiles', () => {
  const parser = prog({ envPrefix: 'APP' })
    .use(envFiles())
    .use(configFiles({ section: 'app' }))
    .addArgument('--port')
    .addCommand('login', (login) => login.addArgument('--token').secret().env('TOKEN'));

  it('takes variables, those of other tools too', async () => {
    expect(await saved('.env', 'APP_PORT=1\n', { APP_PORT: 2, OTHER: 'a b' }, { parser })).to.equal(
      'APP_PORT=2\nOTHER="a b"\n',
    );
  });

  it("refuses an argument's key, and names its variable", async () => {
    const error = await rejection(saved('.env', '', { port: 2 }, { parser }));
    expect(error.message).to.include("'port' is a key, but this file holds variables: write APP_PORT");
    const bare = app().use(envFiles());
    expect((await rejection(saved('.env', '', { port: 2 }, { parser: bare }))).message).to.include('env()');
  });

  it("keeps a secret private, a command's too", async function () {
    needsUnix(this);
    const file = fileOf('.env', 'TOKEN=old\n');
    await saveConfig(file, { APP_PORT: 1 }, { parser, backup: true });
    expect(existsSync(`${file}.bak`)).to.equal(true);
    await saveConfig(file, { TOKEN: 'new' }, { parser });
    expect(readFileSync(file, 'utf8')).to.equal('TOKEN=new\nAPP_PORT=1\n');
    expect([statSync(file).mode & 0o777, existsSync(`${file}.bak`)]).to.eql([0o600, false]);
  });

  it('takes keys where the parser reads the file as a config file', async () => {
    expect(await saved('.env', 'port=1\n', { port: 2 }, { parser: app() })).to.equal('port=2\n');
  });
});
