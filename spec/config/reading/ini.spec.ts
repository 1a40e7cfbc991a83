import { writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { ParseError } from '../../../lib/index.js';
import { seeded } from '../../support/random.js';
import { app, fileOf, loaded, refusalOf } from '../support.js';

describe('config: INI', () => {
  const names: [text: string, name: string][] = [
    ['name=a=b', 'a=b'],
    ['name: a', 'a'],
    ['name a b', 'a b'],
    ['--name=a', 'a'],
    ['"name" = a', 'a'],
    ['name =', ''],
    ['name = # none', ''],
    ['name = a # one', 'a'],
    ['name = a ; one', 'a'],
    ['name = a // one', 'a'],
    ['name = http://h/a#b;c', 'http://h/a#b;c'],
    ['name = #fff', '#fff'],
    ['name = ;', ';'],
    ['name = " a # b "  # one', ' a # b '],
    [String.raw`name = "a\t\"\u00e9\U0001F600\\"`, 'a\t"é😀\\'],
    [String.raw`name = 'a\tb'`, 'a\\tb'],
    ['name = "a \\\n   b"', 'a b'],
    ['name = "my tool" --fast # one', '"my tool" --fast'],
    ['name = [::1]', '[::1]'],
    ['name = [::1]:80', '[::1]:80'],
    ['name = [a-z]+', '[a-z]+'],
    ['name = a \\\n  b\\\nc', 'a bc'],
    ['name = \\\n  b', 'b'],
    ['name = a=1 \\\nb=2', 'a=1 b=2'],
    ['name = a &\n  b=1', 'a b=1'],
    ['name = a\n& b\n&c', 'a bc'],
    ['name = a\n  b\n\tc', 'a b c'],
    ['name = run &', 'run &'],
    ['name = a\nname = b', 'b'],
  ];
  for (const [text, name] of names)
    it(`reads ${JSON.stringify(text)}`, () => expect(loaded('a.ini', text)).to.eql({ name }));

  for (const path of ['C:\\temp\\new', 'C:\\temp\\', 'C:\\', '\\\\nas\\temp', '.\\new', 'my\\docs\\new']) {
    it(`keeps the backslashes of ${path}`, () => {
      for (const quote of ['', '"', "'"])
        expect(loaded('a.ini', `name = ${quote}${path}${quote}\nport = 1`)).to.eql({ name: path, port: 1 });
    });
  }

  it('reads lists in every form', () => {
    for (const text of [
      'tags = [a, b]',
      'tags = [ "a", \'b\', ]',
      'tags = [\n a # one\n b\n]',
      'tags = [a, \\\n b]',
      'tags = a\ntags = b',
      'tags = [a]\ntags = b',
      'tags =\n  a\n  b',
    ])
      expect(loaded('a.ini', text), text).to.eql({ tags: ['a', 'b'] });
    expect(loaded('a.ini', 'tags = [a[0], b c]')).to.eql({ tags: ['a[0]', 'b c'] });
    expect(loaded('a.ini', 'tags = a, b')).to.eql({ tags: ['a, b'] });
    expect(loaded('a.ini', 'tags =')).to.eql({ tags: [] });
  });

  it('reads sections in every form', () => {
    for (const text of [
      '[log]\nlevel = a',
      '[ Log ] ; one\n  level = a',
      'log.level = a',
      'log::level = a',
      'log {\n level = a\n}',
      'log\n{\n level a\n}',
      'log { level = a }',
      'log { level = "a" }',
    ])
      expect(loaded('a.ini', text), text).to.eql({ level: 'a' });
  });

  it('takes an indented key for a key', () => {
    expect(loaded('a.ini', 'name = a\n   port = 1\n dry-run')).to.eql({ name: 'a', port: 1, dryRun: true });
    expect(loaded('a.ini', 'name a\n  port 1')).to.eql({ name: 'a', port: 1 });
  });

  const refusals: [text: string, start: string][] = [
    ['\n[log\nlevel = a', 'bad-file a.ini:2: this [ is never closed'],
    ['[]', 'bad-file a.ini:1: expected a key'],
    ['[log] x', "bad-file a.ini:1: unexpected 'x'"],
    ['log {\nlevel = a', 'bad-file a.ini:1: this { is never closed'],
    ['}', "bad-file a.ini:1: unexpected '}'"],
    ['= a', 'bad-file a.ini:1: expected a key'],
    ['name"a"', "bad-file a.ini:1: expected '='"],
    ['name = "a\nport = 1', 'bad-file a.ini:1: this " is never closed'],
    ['name = """\na\n"""', 'bad-file a.ini:1: triple quotes are TOML'],
    ['name = "a\\\nb" c', `bad-file a.ini:2: unexpected '"'`],
    ['tags = [a,\nport = 1', 'bad-file a.ini:1: this [ is never closed'],
    ['tags = "[a, b]"', "bad-file a.ini:1: 'tags' holds a list in quotes"],
    ['tags = [a,,b]', "bad-file a.ini:1: unexpected ','"],
    ['tags = ["a" b]', "bad-file a.ini:1: expected ','"],
    ['tags = [a,\nb] c', "bad-file a.ini:2: unexpected ']'"],
    ['name = run &\nport = 1', "bad-file a.ini:1: '&' ends this line"],
    ['name = dir\\\nport = 1', "bad-file a.ini:1: '\\' ends this line"],
    ['name = a\n  dry-run', "bad-file a.ini:1: the indented 'dry-run' could be a key"],
    ['name', "missing-value a.ini:1: the key 'name' needs a value"],
    ['name = [a, b]', 'invalid-value a.ini:1: --name takes one value'],
  ];
  for (const [text, start] of refusals)
    it(`refuses ${JSON.stringify(text)}`, () =>
      expect(refusalOf('a.ini', text).slice(0, start.length)).to.equal(start));

  it('gives only its own errors for random text, each with a line of the file', () => {
    const random = seeded(4);
    const pieces = [
      ...'\n\n\n  ==:.,[]{}"\'#;&\\\té',
      '//',
      '\\u12',
      'name',
      'port',
      'tags',
      'log',
      'level',
      'dry-run',
      '1',
      '__proto__',
      'name = ',
      'tags = [',
    ];
    const file = fileOf('fuzz.ini', '');
    const parser = app();
    let accepted = 0;
    for (let round = 0; round < 4000; round++) {
      const text = random.list(1, 12, () => random.pick(pieces)).join('');
      writeFileSync(file, text);
      const result = parser.tryParse(['--config', file]);
      if (result.ok) accepted++;
      else {
        expect(result.error).to.be.instanceOf(ParseError);
        for (const { source } of (result.error as ParseError).issues)
          expect(source.line, text).to.be.within(1, text.split('\n').length);
      }
    }
    expect(accepted).to.be.within(100, 3900);
  });
});
