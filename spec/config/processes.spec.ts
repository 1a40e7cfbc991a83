// What only a real process can show. These specs run the built package.
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { ROOT, cleanEnv, example, execute, project } from '../support/project.js';
import { scratch } from '../support/scratch.js';
import { needsPosix } from '../support/tools.js';

const node = process.execPath;
const PROGRAM = `
  import { Parser } from 'argwright';
  import { configFiles } from 'argwright/config';
  console.log(new Parser({ name: 'app' }).use(configFiles()).addArgument('--name').parseOrExit().name);
`;
const FILES = {
  'a.json': '{ "name": "json" }',
  'b.json': '{ "name": "jsonc" } // with a comment',
  'a.toml': 'name = "toml"',
  'a.ini': 'name = ini',
  'a.yaml': 'name: yaml',
};

describe('config: in a process', () => {
  it('reads a process substitution and standard input', function () {
    needsPosix(this);
    const cwd = project({ 'app.js': PROGRAM });
    expect(execute('bash', ['-c', `'${node}' app.js --config <(echo name = pipe)`], { cwd }).stdout).to.equal(
      'pipe\n',
    );
    expect(execute(node, ['app.js', '--config', '/dev/stdin'], { cwd, input: 'name = in' }).stdout).to.equal(
      'in\n',
    );
  });

  it("loads a format's library only for such a file", () => {
    // A library in the bundle starts in a function that is named after its file.
    const profile = `
      import { Session } from 'node:inspector/promises';
      const session = new Session();
      session.connect();
      await session.post('Profiler.enable');
      await session.post('Profiler.startPreciseCoverage', { callCount: true });
    `;
    const report = `
      const { result } = await session.post('Profiler.takePreciseCoverage');
      const called = result.flatMap(({ url, functions }) =>
        functions.flatMap(({ functionName, ranges }) => (ranges[0].count > 0 ? [url, functionName] : [])));
      const loaded = called.join();
      console.log(['jsonc-parser', 'smol-toml', 'yaml'].filter((name) => loaded.includes('/' + name + '/')).join());
    `;
    const cwd = project({
      'app.js': `${profile} await import('./program.js'); ${report}`,
      'program.js': PROGRAM,
      ...FILES,
    });
    const outputs = Object.keys(FILES).map(
      (file) => execute(node, ['app.js', '--config', file], { cwd }).stdout,
    );
    expect(outputs).to.eql([
      'json\n\n',
      'jsonc\njsonc-parser\n',
      'toml\nsmol-toml\n',
      'ini\n\n',
      'yaml\nyaml\n',
    ]);
  });

  for (const format of ['esm', 'cjs'] as const) {
    it(`reads JSON, TOML and INI when bundled to ${format} without yaml`, () => {
      const source = scratch({ 'app.mjs': PROGRAM });
      for (const name of ['package.json', 'dist'])
        cpSync(join(ROOT, name), join(source, 'node_modules/argwright', name), { recursive: true });
      for (const name of [
        'jsonc-parser',
        'smol-toml',
        'string-width',
        'strip-ansi',
        'ansi-regex',
        'emoji-regex',
        'get-east-asian-width',
      ])
        cpSync(join(ROOT, 'node_modules', name), join(source, 'node_modules', name), { recursive: true });

      const cwd = scratch(FILES);
      const outfile = join(cwd, format === 'esm' ? 'app.mjs' : 'app.cjs');
      buildSync({
        entryPoints: [join(source, 'app.mjs')],
        bundle: true,
        platform: 'node',
        format,
        outfile,
        logLevel: 'error',
      });
      const run = (file: string) =>
        execute(node, [outfile, '--config', file], { cwd, env: cleanEnv({ NODE_PATH: '' }) });
      for (const name of ['json', 'toml', 'ini']) expect(run(`a.${name}`).stdout).to.equal(`${name}\n`);
      expect(run('a.yaml').stderr).to.contain("a.yaml: reading YAML needs the package 'yaml'");
    });
  }

  it('serves on the port of the strongest source, and says which', () => {
    const cwd = scratch({ 'server.toml': '# any free port\nport = 0\n' });
    const run = (words: string[], env = {}) =>
      execute(node, [example('server'), '--once', ...words], {
        cwd,
        env: cleanEnv({ HOME: cwd, XDG_CONFIG_HOME: '', ...env }),
      }).stdout;
    expect(run([])).to.match(
      /^listening on http:\/\/127\.0\.0\.1:\d+ \(port from server\.toml:2\)\nhello\n$/,
    );
    expect(run([], { SERVER_PORT: '0' })).to.contain('(port from the variable SERVER_PORT)');
    expect(run(['-p0'], { SERVER_PORT: '0' })).to.contain('(port from the flag -p)');
  });
});

describe('config: an interrupted saveConfig', () => {
  const OLD = '# keep\nname = old\n';
  const NEW = `# keep\nname = ${'x'.repeat(5000)}\n`;
  const SAVE = `
    const { saveConfig } = await import('argwright/config');
    await saveConfig('data/a.ini', { name: 'x'.repeat(5000) }).catch((error) => console.log(error.message));
  `;

  it('leaves the old file or the new one, whichever system call a kill follows', function () {
    needsPosix(this);
    // Each write is cut short too, so that some kills land in the middle of the text.
    const killer = `
      import fs from 'node:fs';
      await import('argwright/config');
      let calls = Number(process.argv[2]);
      for (const name of ['openSync', 'fchmodSync', 'writeSync', 'fsyncSync', 'closeSync', 'renameSync']) {
        const real = fs[name];
        fs[name] = (...words) => {
          if (name === 'writeSync') words[3] = Math.min(words[3], 3000);
          const result = real(...words);
          if (--calls === 0) process.kill(process.pid, 'SIGKILL');
          return result;
        };
      }
    `;
    const cwd = project({ 'save.js': killer + SAVE, 'data/a.ini': OLD });
    const seen: string[] = [];
    for (let calls = 1; ; calls++) {
      writeFileSync(join(cwd, 'data/a.ini'), OLD);
      if (execute(node, ['save.js', String(calls)], { cwd }).status !== null) break;
      seen.push(readFileSync(join(cwd, 'data/a.ini'), 'utf8'));
    }
    expect(seen).to.have.length.above(10);
    expect([...new Set(seen)]).to.eql([OLD, NEW]);
    expect(readFileSync(join(cwd, 'data/a.ini.bak'), 'utf8')).to.equal(OLD);
  });

  it('leaves the old file, the old backup and nothing else when there is no room', function () {
    needsPosix(this);
    const cwd = project({ 'save.js': SAVE, 'data/a.ini': OLD, 'data/a.ini.bak': 'older' });
    const { stdout } = execute('bash', ['-c', `ulimit -f 1; exec '${node}' save.js`], { cwd });
    expect(stdout).to.equal('data/a.ini: cannot save this file (EFBIG); it is unchanged\n');
    const contents = readdirSync(join(cwd, 'data')).map((name) =>
      readFileSync(join(cwd, 'data', name), 'utf8'),
    );
    expect(contents).to.eql([OLD, 'older']);
  });

  it('does not replace a read-only file', function () {
    needsPosix(this);
    // Permissions do not bind root.
    const asUser = `await import('argwright/config'); if (process.getuid() === 0) process.setuid(65534);`;
    const cwd = project({ 'save.js': asUser + SAVE, 'data/a.ini': OLD });
    chmodSync(cwd, 0o755);
    chmodSync(join(cwd, 'data'), 0o777);
    chmodSync(join(cwd, 'data/a.ini'), 0o444);
    expect(execute(node, ['save.js'], { cwd }).stdout).to.contain('(EACCES)');
    chmodSync(join(cwd, 'data/a.ini'), 0);
    expect(execute(node, ['save.js'], { cwd }).stdout).to.contain('no permission to read');
  });
});
