import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { configFiles } from '../../../lib/config/index.js';
import { readText } from '../../../lib/host/text-file.js';
import { needsLinks } from '../../support/links.js';
import { issueOf, prog } from '../../support/parse.js';
import { scratch } from '../../support/scratch.js';
import { needsPosix } from '../../support/tools.js';
import { fileOf, loaded, refusalOf } from '../support.js';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('config: files as people save them', () => {
  const samples = {
    json: '{\n  "name": "café €",\n  "port": 80\n}\n',
    toml: 'name = "café €"\nport = 80\n',
    yaml: 'name: café €\nport: 80\n',
    ini: 'name = café €\nport = 80\n',
  };
  const variants: Record<string, (text: string) => string | Buffer> = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16LE': (text) => utf16(`\ufeff${text}`),
    'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
    'UTF-16LE without a mark': utf16,
    'UTF-16BE without a mark': (text) => utf16(text).swap16(),
    'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'blank lines and stray spaces': (text) => `\n\n${text.replaceAll('\n', '  \n\n')}`,
    'keys in another case': (text) => text.replace('name', 'NAME').replace('port', 'Port'),
    'no final newline': (text) => text.trimEnd(),
  };
  for (const [format, text] of Object.entries(samples)) {
    const values = { name: 'café €', port: 80 };
    for (const [variant, make] of Object.entries(variants))
      it(`reads ${format} with ${variant}`, () => expect(loaded(`a.${format}`, make(text))).to.eql(values));
    it(`reads ${format} without an extension`, () => expect(loaded('.apprc', text)).to.eql(values));
    it(`reads an empty ${format} file`, () => expect(loaded(`a.${format}`, '')).to.eql({}));
  }

  it('counts the lines of a file with CR line ends', () => {
    expect(refusalOf('a.ini', 'name=a\r\rport=x')).to.match(/^invalid-value a.ini:3: /);
  });

  it('refuses bytes that are not text', () => {
    for (const bytes of [
      [0x61, 0x62, 0],
      [0x61, 0x81],
      [0xe9, 0x61, 0],
      [0xff, 0xfe, 0x61],
      [0xff, 0xfe, 0, 0, 0x61, 0, 0, 0],
    ])
      expect(refusalOf('a.ini', Buffer.from(bytes))).to.match(/^bad-file a.ini: this is not text/);
  });

  it('does not take another code page for Windows-1252', () => {
    const named = (bytes: string) => Buffer.from(`\nname = ${bytes}`, 'latin1');
    // Windows-1251 and Shift JIS
    for (const bytes of ['\xcc\xee\xf1\xea\xe2\xe0', '\x83e\x83X\x83g'])
      expect(refusalOf('a.ini', named(bytes))).to.match(/^bad-file a.ini:2: this line is in a code page/);
    expect(loaded('a.ini', named('\xab\xa0\xc9t\xe9 \x97\x97\x97\x97\x97'))).to.eql({
      name: '«\xa0Été —————',
    });
  });

  it('names the line where a second encoding starts', () => {
    const mixed = Buffer.concat([Buffer.from('name = é\n'), Buffer.from('tags = é\n', 'latin1')]);
    expect(refusalOf('a.ini', mixed)).to.match(/^bad-file a.ini:2: the file mixes UTF-8/);
  });
});

describe('config: readText', () => {
  it('tells why a path cannot be read', () => {
    const folder = scratch({ file: '' });
    const messageOf = (path, messages = {}) =>
      issueOf(prog({ messages }).use(configFiles()), ['--config', path]).message.slice(path.length + 2);
    expect(readText(join(folder, 'none'))).to.include({ reason: 'absent' });
    expect(messageOf(join(folder, 'none'))).to.equal('no such file');
    expect(readText(join(folder, 'file/below'))).to.include({ reason: 'absent' });
    expect(readText(folder)).to.include({ reason: 'unreadable' });
    expect(messageOf(folder)).to.equal('this is a folder, not a file');
    expect(messageOf(join(folder, 'none'), { 'file-absent': 'weg' })).to.equal('weg');
  });

  it("gives the system's code for another reason", function () {
    needsLinks(this);
    const path = join(scratch(), 'loop');
    symlinkSync('loop', path);
    expect(issueOf(prog().use(configFiles()), ['--config', path]).message).to.equal(
      `${path}: cannot read this file (ELOOP)`,
    );
  });

  it('reads 16 MiB and refuses one byte more', () => {
    const file = fileOf('big', Buffer.alloc(2 ** 24, '#'));
    expect(readText(file))
      .to.have.property('text')
      .with.length(2 ** 24);
    truncateSync(file, 2 ** 24 + 1);
    expect(readText(file)).to.include({ reason: 'too-large', code: 'limit' });
  });

  it('refuses an endless device', function () {
    needsPosix(this);
    expect(readText('/dev/zero')).to.include({ code: 'limit' });
  });
});
