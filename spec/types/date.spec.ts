import { expect } from 'chai';
import { date } from '../../lib/types/index.js';
import { reads, refuses, roundTrips } from './support.js';

const gives = (type, cases: Record<string, string>) =>
  reads(
    type,
    Object.entries(cases).map(([word, moment]) => [word, new Date(moment)]),
  );

describe('date()', () => {
  it('reads ISO days and moments', () => {
    gives(date(), {
      '2024-02-29': '2024-02-29T00:00:00Z',
      '0099-01-01': '0099-01-01T00:00:00Z',
      '2024-03-01T13:30Z': '2024-03-01T13:30:00Z',
      '2024-03-01 13:30:15,5+0200': '2024-03-01T11:30:15.500Z',
      '2024-03-01t00:00:00.123000-05:30': '2024-03-01T05:30:00.123Z',
      '2024-03-01T00:00+01': '2024-02-29T23:00:00Z',
    });
  });

  it('refuses forms that could mean two things', () => {
    refuses(date(), 'not-date', [
      '',
      '01/02/2024',
      '02-01-2024',
      '24-01-02',
      '2024-1-2',
      '2024',
      '20240102',
      'March 1',
      '2024-01-02Z',
    ]);
    refuses(date(), 'missing-zone', ['2024-03-01T13:30']);
    refuses(date(), 'too-precise', ['2024-03-01T13:30:00.0001Z']);
  });

  it('never rolls over', () => {
    refuses(date(), 'impossible-date', [
      '2023-02-29',
      '1900-02-29',
      '2024-04-31',
      '2024-13-01',
      '2024-00-10',
      '2024-01-00',
      '2024-01-01T24:00',
      '2024-01-01T10:60Z',
      '2024-01-01T10:00:60Z',
      '2024-01-01T10:00+24:00',
      '2024-01-01T10:00+01:60',
      '+999999-01-01',
    ]);
  });

  it('can take UTC for granted', () =>
    gives(date({ zone: 'utc' }), { '2024-03-01T13:30': '2024-03-01T13:30:00Z' }));

  it('writes a whole day as a day', () =>
    expect(date().format(new Date('2024-03-01'))).to.equal('2024-03-01'));

  it('round-trips', () => {
    for (const zone of [undefined, 'utc', 'local'] as const) {
      roundTrips(
        date({ zone }),
        (random) =>
          new Date(random.int(-1e6, 4e6) * 86_400_000 + (random.chance() ? random.int(0, 86_399_999) : 0)),
      );
    }
  });

  describe('in the local zone', () => {
    const original = process.env.TZ;
    const local = date({ zone: 'local' });
    afterEach(() => {
      if (original === undefined) delete process.env.TZ;
      else process.env.TZ = original;
    });

    it('follows summer time, unless the word names a zone', () => {
      process.env.TZ = 'America/New_York';
      gives(local, {
        '2024-01-15': '2024-01-15T05:00:00Z',
        '2024-07-15T12:00:00.25': '2024-07-15T16:00:00.250Z',
        '2024-03-10T03:00': '2024-03-10T07:00:00Z',
        '2024-11-03T01:30-04:00': '2024-11-03T05:30:00Z',
      });
    });

    it('refuses a time that the clocks skip or repeat', () => {
      process.env.TZ = 'America/New_York';
      refuses(local, 'impossible-date', ['2024-03-10T02:30', '2023-02-29']);
      refuses(local, 'ambiguous-time', ['2024-11-03T01:30']);
    });

    it('starts a day that has no midnight at its first moment', () => {
      process.env.TZ = 'America/Sao_Paulo';
      gives(local, { '2017-10-15': '2017-10-15T03:00:00Z' });
    });

    it('refuses a day that was skipped', () => {
      process.env.TZ = 'Pacific/Apia';
      refuses(local, 'impossible-date', ['2011-12-30']);
    });
  });
});
