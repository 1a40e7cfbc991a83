import { expect } from 'chai';
import { address, email, url } from '../../lib/types/index.js';
import { mistakeOf } from '../support/parse.js';
import { awkward, reads, refusalOf, refuses, roundTrips } from './support.js';

describe('url()', () => {
  it('gives a URL', () => {
    const words = [
      'https://example.com/a?b=\\#c',
      'file:///tmp/x',
      'ssh://git@example.com:22/x',
      'mailto:a@example.com',
      'http://192.0.2.1:81/',
      'http://[2001:db8::1]/',
    ];
    expect(words.map((word) => url().parse(word).href)).to.eql(words);
    expect(url().parse('HTTPS://Example.com/a b'))
      .to.be.instanceOf(URL)
      .with.property('href', 'https://example.com/a%20b');
  });

  it('does not take a host and a port, or a drive, for a protocol', () => {
    refuses(url(), 'not-url', [
      '',
      'example.com',
      '/a',
      'localhost:8080',
      'example.com:80/x',
      'C:/x',
      'user:pw@example.com',
    ]);
  });

  it('refuses what a browser would repair', () => {
    refuses(url(), 'not-url', [
      'https:///docs',
      'http:example.com',
      'http://exa\tmple.com',
      ' http://example.com',
      'http://example.com ',
      'http://example.com\\@example.org',
      'http://example.com:99999',
    ]);
    refuses(url(), 'not-ipv4', ['http://0300.0.2.1', 'http://192.0.513/', 'http://3221225985']);
  });

  it('can limit the protocols', () => {
    const type = url({ protocols: ['HTTPS:', 'magnet'] });
    expect(type.parse('https://example.com').host).to.equal('example.com');
    expect(type.parse('magnet:?x=1').search).to.equal('?x=1');
    expect(refusalOf(type, 'ftp://example.com').message).to.equal(
      'expected the protocol to be one of: https, magnet',
    );
    expect(mistakeOf(() => url({ protocols: [] }))).to.include('list a protocol');
  });

  it('round-trips', () => {
    const type = url();
    const byText = { format: (href) => type.format(new URL(href)), parse: (word) => type.parse(word).href };
    roundTrips(
      byText,
      (random) => new URL(`https://bücher.example/${awkward(random)}?${awkward(random)}`).href,
    );
  });
});

describe('email()', () => {
  it('gives the address as typed', () => {
    reads(
      email(),
      ['a@example.com', "First.o'Last+tag@mail.example.org", 'ü@bücher.example'].map((word) => [word, word]),
    );
  });

  it('refuses anything else', () => {
    refuses(email(), 'not-email', [
      '',
      'a',
      'a@',
      '@example.com',
      'a@example',
      'a@b@example.com',
      '.a@example.com',
      'a..b@example.com',
      'a b@example.com',
      'a@-x.example',
      'a@example..com',
      'a@192.0.2.1',
      'A <a@example.com>',
      'a@example.com\n',
      `${'a'.repeat(65)}@example.com`,
      `a@${'b.'.repeat(126)}c`,
    ]);
  });

  it('round-trips', () =>
    roundTrips(email(), (random) => `a${random.pick(['.', '+', '_'])}${random.int(0, 99)}@example.com`));
});

describe('address()', () => {
  it('reads names, IPv4 and IPv6, with or without a port', () => {
    reads(address(), [
      ['example.com', { host: 'example.com', port: undefined }],
      ['example.com.:0', { host: 'example.com.', port: 0 }],
      ['my_db:5432', { host: 'my_db', port: 5432 }],
      ['192.0.2.1:65535', { host: '192.0.2.1', port: 65535 }],
      ['2001:db8::1', { host: '2001:db8::1', port: undefined }],
      ['2001:db8::1:beef', { host: '2001:db8::1:beef', port: undefined }],
      ['[2001:db8::1]:80', { host: '2001:db8::1', port: 80 }],
      ['[fe80::1%eth0]', { host: 'fe80::1%eth0', port: undefined }],
    ]);
  });

  it('does not guess whether the end of an IPv6 address is a port', () => {
    expect(refusalOf(address(), '::1:8080').message).to.equal(
      'expected brackets: [::1]:8080 has a port, [::1:8080] has none',
    );
    expect(refusalOf(address(), '::1:50000').message).to.equal(
      'expected brackets: [::1]:50000 has a port, [::1] has none',
    );
  });

  it('refuses bad hosts and ports', () => {
    refuses(address(), 'not-ipv4', [
      '192.0.2',
      '192.0.2.256',
      '192.0.02.1',
      '0xc0000201',
      '8080',
      '192.0.2.1.',
    ]);
    refuses(address(), 'not-host', [
      '',
      ':80',
      'a b',
      '-a',
      'a..b',
      '[example.com]:80',
      '[::1',
      '[::1]80',
      'a:b:c',
    ]);
    refuses(address(), 'not-port', ['a:', 'a:65536', 'a:-1', 'a:0x50', 'a:http', '[::1]:']);
  });

  it('can supply or demand the port', () => {
    reads(address({ defaultPort: 443 }), [
      ['a', { host: 'a', port: 443 }],
      ['a:1', { host: 'a', port: 1 }],
    ]);
    expect(refusalOf(address({ requirePort: true }), '::1').message).to.equal(
      'expected a port too, as in [::1]:8080',
    );
    expect(mistakeOf(() => address({ defaultPort: 70_000 }))).to.include('0 to 65535');
    expect(mistakeOf(() => address({ defaultPort: 1, requirePort: true }))).to.include('either');
  });

  it('round-trips', () => {
    roundTrips(address(), (random) => ({
      host: random.pick([
        'example.com',
        `192.0.2.${random.int(0, 255)}`,
        `2001:db8::1:${random.int(0, 9999)}`,
      ]),
      port: random.chance() ? random.int(0, 65535) : undefined,
    }));
  });
});
