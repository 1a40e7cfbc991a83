import { expect } from 'chai';
import { Timer } from '../../lib/console/index.js';

describe('Timer', () => {
  let now: number;
  let timer: Timer;
  beforeEach(() => {
    now = 500;
    timer = new Timer(() => now);
  });

  it('refuses a clock that is no function', () => {
    expect(() => new Timer('label' as never)).to.throw('new Timer() takes nothing');
  });

  it('counts only while it runs', () => {
    now += 10;
    timer.start();
    now += 10;
    timer.stop();
    now += 100;
    expect(timer.stop().elapsed).to.equal(20);
    timer.start();
    now += 5;
    expect(timer.elapsed).to.equal(25);
  });

  it('starts again from zero', () => {
    now += 10;
    timer.stop().reset();
    now += 3;
    expect(timer.elapsed).to.equal(3);
  });

  it('rounds before it picks the units', () => {
    const texts = [0.2, 250.4, 999.6, 1500, 59_999.7, 3_723_004].map((elapsed) => {
      now = 500 + elapsed;
      return `${timer}`;
    });
    expect(texts).to.eql(['0s', '250ms', '1s', '1.5s', '1m', '1h2m3.004s']);
  });

  it('reads the monotonic clock by default', () => {
    const start = performance.now();
    const { elapsed } = new Timer();
    expect(elapsed).to.be.within(0, performance.now() - start);
  });
});
