import { expect } from 'chai';
import { saveConfig } from '../../lib/config/index.js';
import { json } from '../../lib/types/index.js';
import { app, fileOf, loaded } from '../config/support.js';
import { codesOf, issueOf, textOf } from '../support/parse.js';

describe('regressions: config files', () => {
  const hostile = {
    'a.json': '{ "constructor": { "prototype": { "x": 1 } }, "__proto__": { "x": 1 }, "__proto__.x": 1 }',
    'a.toml': 'constructor.prototype.x = 1\ntoString = 1\n[__proto__]\nx = 1',
    'a.yaml': 'constructor: 1\n__proto__: { x: 1 }\n<<: { __proto__.x: 1 }',
    'a.ini': 'constructor = 1\n__proto__.x = 1\n[__proto__]\nx = 1',
  };
  for (const [name, text] of Object.entries(hostile)) {
    it(`takes the names of prototypes in ${name} for unknown keys`, () => {
      expect(codesOf(app(), ['--config', fileOf(name, text)])).to.eql(Array(3).fill('unknown-key'));
      expect(loaded(name, text, app({ unknownKeys: 'ignore' }))).to.eql({});
      expect({}).to.not.have.property('x');
    });
  }

  it('changes no prototype through a structured value or a save', async () => {
    const { data } = loaded('a.ini', 'data.__proto__.x = 1', app().addArgument('--data').type(json()));
    expect(Object.keys(data)).to.eql(['__proto__']);
    await saveConfig(fileOf('a.json', '{}'), JSON.parse('{ "__proto__": { "x": 1 } }'));
    expect({}).to.not.have.property('x');
  });

  const malformed = {
    'a.json': '{\n"port": }',
    'a.toml': '\nport = = 1',
    'a.yaml': 'port: 1\nname: "a',
    'a.ini': '\n[log',
  };
  for (const [name, text] of Object.entries(malformed)) {
    it(`reports a searched ${name} that is malformed, and still gives help`, () => {
      const file = fileOf(name, text);
      expect(issueOf(app({ search: [file] }), [])).to.deep.include({
        code: 'bad-file',
        source: { kind: 'config', file, line: 2 },
      });
      expect(textOf(app({ search: [file] }), '--help')).to.contain('usage:');
    });
  }
});
