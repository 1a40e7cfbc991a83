import { expect } from 'chai';
import { bytes, cInt, duration } from '../../lib/types/index.js';
import { issueOf, mistakeOf, prog } from '../support/parse.js';
import { anySize, reads, refusalOf, refuses, roundTrips } from './support.js';

describe('duration()', () => {
  it('gives exact milliseconds', () => {
    reads(
      duration(),
      Object.entries({
        '0': 0,
        '250ms': 250,
        '1m': 60_000,
        '1h30m': 5_400_000,
        '1.005s': 1005,
        '.5h': 1_800_000,
        '1w1d1h1m1s1ms': 694_861_001,
        '9007199254740991ms': Number.MAX_SAFE_INTEGER,
      }),
    );
  });

  it('does not guess at units', () => {
    refuses(duration(), 'not-duration', [
      '',
      '30',
      '1h30',
      '1M',
      '1mo',
      '1y',
      '1H',
      '-1s',
      '1e3s',
      '1,5s',
      '1:30',
      '1h 30m',
      's',
    ]);
    refuses(duration(), 'duration-order', ['30m1h', '1s1s']);
  });

  it('does not round', () => {
    refuses(duration(), 'too-precise', ['0.5ms', '1.0001s']);
    refuses(duration(), 'too-large', ['9007199254740992ms', '104249991d9h']);
  });

  it('can give a bare number a unit', () => {
    reads(duration({ defaultUnit: 's' }), Object.entries({ '1.5': 1500, '2m': 120_000 }));
    refuses(duration({ defaultUnit: 's' }), 'not-duration', ['1h30']);
    expect(mistakeOf(() => duration({ defaultUnit: 'y' as never }))).to.include('w, d, h, m, s, ms');
  });

  it('writes what a person would', () => {
    expect([0, 250, 1500, 5_400_000, 90_061_001, Infinity].map(duration().format)).to.eql([
      '0s',
      '250ms',
      '1.5s',
      '1h30m',
      '1d1h1m1.001s',
      'Infinityms',
    ]);
  });

  it('states a range in its own units', () => {
    const parser = prog().addArgument('--wait').type(duration()).range(1000, 60_000);
    expect(issueOf(parser, '--wait 2m').message).to.equal("'2m' is not valid for --wait: expected 1s to 1m");
  });

  it('round-trips', () => roundTrips(duration(), anySize));
});

describe('bytes()', () => {
  it('gives exact bytes', () => {
    reads(
      bytes(),
      Object.entries({
        '0': 0,
        '512': 512,
        '7B': 7,
        '1kB': 1000,
        '1.005KB': 1005,
        '10MB': 1e7,
        '4KiB': 4096,
        '1.5 GiB': 3 * 2 ** 29,
        '2TB': 2e12,
        '7PiB': 7 * 2 ** 50,
      }),
    );
  });

  it('does not guess at units, and suggests what may be meant', () => {
    refuses(bytes(), 'ambiguous-bytes', ['10M', '1m', '10Mb', '10mb', '4Kib', '4Ki']);
    refuses(bytes(), 'not-bytes', ['', 'MB', '-1', '1e3', '8b', '1,000', '1XB', '0x10', '1 ']);
    expect(issueOf(prog().addArgument('--max').type(bytes()), '--max 10Mb').suggestions).to.eql([
      '10MB',
      '10MiB',
    ]);
    expect(refusalOf(bytes(), '4kib').suggestions).to.eql(['4KiB']);
  });

  it('does not round', () => {
    refuses(bytes(), 'partial-byte', ['1.5', '0.1KiB']);
    refuses(bytes(), 'too-large', ['8PiB', '9007199254740993']);
  });

  it('reads a lone letter once the program says what it means', () => {
    reads(bytes({ base: 1024 }), Object.entries({ '4k': 4096, '1M': 2 ** 20, '1MB': 1e6 }));
    reads(bytes({ base: 1000 }), [['4k', 4000]]);
    refuses(bytes({ base: 1024 }), 'ambiguous-bytes', ['10Mb']);
    expect(mistakeOf(() => bytes({ base: 2 as never }))).to.include('1000 or 1024');
  });

  it('writes the largest unit that is exact', () => {
    expect([0, 1001, 4096, 1e7, 2 ** 30].map(bytes().format)).to.eql(['0', '1001B', '4KiB', '10MB', '1GiB']);
  });

  it('round-trips', () => {
    roundTrips(bytes(), anySize);
    roundTrips(bytes(), (random) => random.int(0, 999) * random.pick([1000, 1024]) ** random.int(0, 4));
  });
});

describe('cInt()', () => {
  it('reads the literals of C', () => {
    reads(
      cInt(),
      Object.entries({
        '0': 0,
        '00': 0,
        '-00': 0,
        '071': 57,
        '-010': -8,
        '+98': 98,
        '0x5B': 91,
        '0b0101': 5,
      }),
    );
  });

  it('refuses what C would, and what a double cannot hold', () => {
    refuses(cInt(), 'not-octal', ['08', '-0179']);
    refuses(cInt(), 'not-int', ['', '1.5', '01.5', '10L']);
    refuses(cInt(), 'int-too-large', [`0${'7'.repeat(18)}`]);
  });

  it('round-trips', () => roundTrips(cInt(), (random) => anySize(random) - anySize(random)));
});
