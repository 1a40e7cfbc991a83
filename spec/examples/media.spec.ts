import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { example, execute } from '../support/project.js';
import { scratch } from '../support/scratch.js';

describe('examples/media', () => {
  const cwd = scratch({ 'notes.txt': 'text', 'taken.wav': '' });
  const media = (line: string) => execute(process.execPath, [example('media'), ...line.split(' ')], { cwd });
  const samplesOf = (name: string) => [
    ...new Int16Array(new Uint8Array(readFileSync(join(cwd, name))).buffer, 44),
  ];

  it('applies each option to the next file only', () => {
    const { stdout } = media(
      '-t 2ms -ar 2000 -tone 500 -t 2ms -ar 2000 -vol 0.5 -tone 500 -ss 2ms end.wav all.wav',
    );
    expect(stdout).to.equal('end.wav: 2ms at 2000 Hz\nall.wav: 4ms at 2000 Hz\n');
    expect(samplesOf('all.wav')).to.eql([0, 16384, 0, -16384, 0, 8192, 0, -8192]);
    expect(samplesOf('end.wav')).to.eql([0, 8192, 0, -8192]);
  });

  it('cuts and joins files', () => {
    media('-t 2 -tone 440 two.wav');
    expect(media('-ss 1.5s -i two.wav -i two.wav -ar 8000 joined.wav').stdout).to.equal(
      'joined.wav: 2.5s at 8000 Hz\n',
    );
    expect(samplesOf('joined.wav')).to.have.length(20_000);
  });

  it('refuses an option that no file follows, and writes nothing', () => {
    expect(media('-tone 440 late.wav -t 1s')).to.include({
      status: 2,
      stderr: 'error: -t applies to the next file, but none follows it\n',
    });
    expect(existsSync(join(cwd, 'late.wav'))).to.equal(false);
  });

  it('overwrites only with -y', () => {
    expect(media('-tone 440 taken.wav')).to.include({
      status: 1,
      stderr: "error: 'taken.wav' exists: add -y to overwrite it\n",
    });
    expect(media('-tone 440 taken.wav -y').stdout).to.equal('taken.wav: 1s at 44100 Hz\n');
  });

  it('refuses inputs that it cannot read', () => {
    expect(media('-i none.wav out.wav').stderr).to.include("'none.wav' is not valid for -i: no such file");
    expect(media('-i notes.txt out.wav').stderr).to.equal(
      "error: 'notes.txt' is not a 16-bit PCM WAV file\n",
    );
  });
});
