import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { cleanEnv, execute, project } from '../../support/project.js';
import { app, fileOf, loaded, refusalOf } from '../support.js';

describe('config: modules', () => {
  const parser = app({ modules: true });

  it('reads the default export', () => {
    expect(loaded('a.cjs', 'module.exports = { port: 40 * 2, tags: ["a"] };', parser)).to.eql({
      port: 80,
      tags: ['a'],
    });
    expect(loaded('a.cjs', 'exports.__esModule = true; exports.default = { port: 1 };', parser)).to.eql({
      port: 1,
    });
  });

  it('reads objects that were made in another realm', () => {
    const text = `module.exports = require('node:vm').runInNewContext('({ log: { level: "a" } })');`;
    expect(loaded('a.cjs', text, parser)).to.eql({ level: 'a' });
  });

  it('imports a module that awaits under parseAsync', async () => {
    const file = fileOf('a.mjs', 'export default await { port: 1 };');
    expect(await parser.parseAsync(['--config', file])).to.include({ port: 1 });
  });

  it('refuses a module by its name unless asked, but leaves it to a format of the program', () => {
    expect(refusalOf('a.js', 'port = 1')).to.contain('this file is code');
    expect(loaded('a.js', '', app({ formats: { '.js': () => ({ port: 1 }) } }))).to.eql({ port: 1 });
  });

  const refusals = [
    ['module.exports = () => ({});', 'a.cjs: the module needs a default export that is an object'],
    ['module.exports = Promise.reject(1);', 'a.cjs: the module needs a default export that is an object'],
    ['module.exports = { name() {} };', "a.cjs: the key 'name' cannot hold a function"],
    ['\nthrow new RangeError("no port");', 'a.cjs:2: this module failed to load (RangeError: no port)'],
    ['\n\nmodule.exports = { name: a hunter2 };', 'a.cjs:3: this module failed to load (SyntaxError)'],
    ['exports.name = exports;', "the key 'name' cannot hold"],
    ['for (let n = 0, a = exports; n < 99; n++) a = a.a = {};', 'nested deeper'],
  ];
  for (const [text, part] of refusals)
    it(`refuses ${JSON.stringify(text)}`, () => expect(refusalOf('a.cjs', text, parser)).to.contain(part));

  it('waits for a module that awaits at its top level, where the verb can', () => {
    const cwd = project({
      'app.js': `
        import { Parser } from 'argwright';
        import { configFiles } from 'argwright/config';
        const parser = new Parser().use(configFiles({ modules: true, extends: true })).addArgument('-a').addArgument('-b');
        if (process.env.AT_ONCE) parser.parseOrExit();
        await parser.handler(({ a, b }) => console.log(a, b)).run();
      `,
      'a #1.mjs': `export default await { a: 1, extends: 'b.json' };`,
      'b.json': '{ "extends": "c.mjs" }',
      'c.mjs': `console.log('once'); export default await { a: 2, b: 2 };`,
      'fails.mjs': `await 0;\nthrow new RangeError('no port');`,
    });
    const run = (file: string, env = {}) =>
      execute(process.execPath, ['app.js', '--config', file], { cwd, env: cleanEnv(env) });
    expect(run('a #1.mjs')).to.eql({ status: 0, stdout: 'once\n1 2\n', stderr: '' });
    expect(run('fails.mjs').stderr).to.contain(
      'fails.mjs:2: this module failed to load (RangeError: no port)',
    );
    expect(run('c.mjs', { AT_ONCE: '1' }).stderr).to.contain('cannot use await');
  });

  it('loads ES modules in a plain process, and none on Tab', () => {
    const cwd = project({
      'app.js': `
        import { Parser } from 'argwright';
        import { completion } from 'argwright/completion';
        import { configFiles } from 'argwright/config';
        const parser = new Parser({ name: 'app' }).use(configFiles({ modules: true, search: ['a.mjs'] })).use(completion());
        await parser.addArgument('--port').complete((word, values) => ['p' + values.port]).handler(({ port }) => console.log(port)).run();
      `,
      'a.mjs': `import fs from 'node:fs'; fs.writeFileSync('ran', ''); export default { port: 80 };`,
      'waits.mjs': 'export default await { port: 1 };',
      'typed.ts': 'const port: number = 1; export default { port };',
    });
    const run = (...words: string[]) => execute(process.execPath, ['app.js', ...words], { cwd });
    expect(run('--argwright-complete', 'fish', '--port', '').stdout).to.contain('pundefined');
    expect(existsSync(join(cwd, 'ran'))).to.equal(false);
    expect(run().stdout).to.equal('80\n');
    expect(run('--config', 'waits.mjs').stdout).to.equal('1\n');
    const { stdout, stderr } = run('--config', 'typed.ts');
    if ((process.features as { typescript?: unknown }).typescript) expect(stdout).to.equal('1\n');
    else expect(stderr).to.contain('cannot load TypeScript');
  });
});
