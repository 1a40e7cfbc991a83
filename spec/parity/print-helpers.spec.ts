import { expect } from 'chai';
import { Timer, printError, printFatal, printInfo } from '../../lib/console/index.js';
import { recorder } from '../support/parse.js';

describe('parity: print helpers and a timer (Yocto/Cli)', () => {
  it('prints information and errors, and stops at a fatal one', () => {
    const { seen, output } = recorder();
    const settings = { output, color: false };
    printInfo('loading scene', settings);
    printError('no texture', settings);
    expect(seen.code).to.equal(undefined);
    expect(() => printFatal('no camera', settings)).to.throw('no camera');
    expect(seen).to.eql({
      stdout: 'loading scene\n',
      stderr: 'error: no texture\nerror: no camera\n',
      code: 1,
    });
  });

  it('formats elapsed time', () => {
    const ticks = [0, 83_250];
    expect(new Timer(() => ticks.shift()).format()).to.equal('1m23.25s');
  });
});
