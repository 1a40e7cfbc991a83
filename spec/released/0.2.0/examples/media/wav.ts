// Reads and writes 16-bit PCM WAV files for media.ts.
import { readFileSync, writeFileSync } from 'node:fs';

/** One channel of samples from -1 to 1. */
export interface Sound {
  rate: number;
  samples: Float32Array;
}

const FULL = 32_768;

/** Reads a file, and mixes its channels into one. */
export function readWav(path: string): Sound {
  const bytes = readFileSync(path);
  const text = (at: number) => bytes.toString('latin1', at, at + 4);
  const chunks = new Map<string, Buffer>();
  for (let at = 12; text(0) === 'RIFF' && text(8) === 'WAVE' && at + 8 <= bytes.length;) {
    const size = bytes.readUInt32LE(at + 4);
    chunks.set(text(at), bytes.subarray(at + 8, at + 8 + size));
    at += 8 + size + (size % 2);
  }
  const format = Buffer.concat([chunks.get('fmt ') ?? Buffer.alloc(0)], 16);
  const [channels, rate, data] = [format.readUInt16LE(2), format.readUInt32LE(4), chunks.get('data')];
  if (!data || !channels || !rate || format.readUInt16LE(0) !== 1 || format.readUInt16LE(14) !== 16)
    throw new Error(`'${path}' is not a 16-bit PCM WAV file`);

  const samples = new Float32Array(Math.floor(data.length / 2 / channels)).map((_, frame) => {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++)
      sum += data.readInt16LE((frame * channels + channel) * 2);
    return sum / channels / FULL;
  });
  return { rate, samples };
}

export function writeWav(path: string, { rate, samples }: Sound) {
  const bytes = Buffer.alloc(44 + samples.length * 2);
  bytes.write('RIFF....WAVEfmt ');
  bytes.writeUInt32LE(bytes.length - 8, 4);
  bytes.writeUInt32LE(16, 16); // the size of the format chunk
  bytes.writeUInt16LE(1, 20); // PCM
  bytes.writeUInt16LE(1, 22); // channels
  bytes.writeUInt32LE(rate, 24);
  bytes.writeUInt32LE(rate * 2, 28); // bytes a second
  bytes.writeUInt16LE(2, 32); // bytes a frame
  bytes.writeUInt16LE(16, 34); // bits a sample
  bytes.write('data', 36);
  bytes.writeUInt32LE(samples.length * 2, 40);
  samples.forEach((sample, at) => {
    bytes.writeInt16LE(Math.max(-FULL, Math.min(FULL - 1, Math.round(sample * FULL))), 44 + at * 2);
  });
  writeFileSync(path, bytes);
}
