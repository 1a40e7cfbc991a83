// An ffmpeg-like tool for WAV files, in which each option applies to the next file.
// npm run example -- media -t 1s -tone 440 -t 500ms -vol 0.3 -tone 660 -ar 8000 chime.wav
import { existsSync } from 'node:fs';
import { Parser } from 'argwright';
import { printFatal, printInfo } from 'argwright/console';
import { duration, file } from 'argwright/types';
import { type Sound, readWav, writeWav } from './media/wav.js';

const time = duration({ defaultUnit: 's' });
const NEXT = 'options for the next input or output';

// prettier-ignore
const parser = new Parser({
  name: 'media',
  version: '1.0.0',
  usage: 'media [-y] ([options] INPUT)... ([options] OUTPUT)...',
  description: 'Join sounds end to end, and write the result to each output as 16-bit mono WAV.',
  epilog: 'example:\n  media -ss 2s -i talk.wav -t 1s -tone 440 -ar 8000 out.wav',
})
  .addArgument('outputs').nargs('+').type(file()).metavar('OUTPUT').help('a WAV file to write')
  .addArgument('-y').dest('overwrite').action('storeTrue').help('overwrite outputs that exist')
  .addArgument('-i').dest('file').type(file({ mustExist: true })).action('append').group('inputs').help('a 16-bit WAV file')
  .addArgument('-tone').type('float').range(20, 20_000).action('append').metavar('HZ').group('inputs').help('a sine wave, a second long unless -t is given')
  .addArgument('-ss').dest('start').type(time).group(NEXT).help('skip this much')
  .addArgument('-t').dest('length').type(time).group(NEXT).help('keep at most this much')
  .addArgument('-vol').dest('volume').type('float').range(0, 10).metavar('FACTOR').group(NEXT).help('scale the volume')
  .addArgument('-ar').dest('rate').type('int').range(1000, 192_000).metavar('HZ').group(NEXT).help('change the sample rate')
  .atLeastOne('file', 'tone');

const result = parser.tryParse();
if (!result.ok) printFatal(result.error);

type Edits = Partial<Record<'start' | 'length' | 'volume' | 'rate', number>>;

function tone(hertz: number, { start = 0, length = 1000, rate = 44_100 }: Edits): Sound {
  const samples = new Float32Array(Math.ceil(((start + length) * rate) / 1000));
  return { rate, samples: samples.map((_, at) => Math.sin((2 * Math.PI * hertz * at) / rate) / 2) };
}

function edited(sound: Sound, { start = 0, length = Infinity, volume = 1, rate = sound.rate }: Edits): Sound {
  const place = (milliseconds: number) => Math.round((milliseconds * sound.rate) / 1000);
  const kept = sound.samples.subarray(place(start), place(start + length));
  const step = sound.rate / rate;
  const samples = new Float32Array(Math.round(kept.length / step));
  return { rate, samples: samples.map((_, at) => (kept[Math.floor(at * step)] ?? 0) * volume) };
}

function joined(sounds: Sound[]): Sound {
  const rate = Math.max(...sounds.map((sound) => sound.rate));
  const parts = sounds.map((sound) => edited(sound, { rate }).samples);
  const samples = new Float32Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    samples.set(part, at);
    at += part.length;
  }
  return { rate, samples };
}

try {
  const inputs: Sound[] = [];
  const outputs = new Map<string, Edits>();
  let edits: Edits = {};
  let unused: string | undefined;

  // `values` holds only the last -t. `occurrences` holds each one, converted, in the order typed.
  for (const { key, value, flag } of result.occurrences) {
    if (key === 'overwrite') continue;
    if (key === 'file') inputs.push(edited(readWav(String(value)), edits));
    else if (key === 'tone') inputs.push(edited(tone(Number(value), edits), edits));
    else if (key === 'outputs') outputs.set(String(value), edits);
    else {
      edits[key] = Number(value);
      unused ??= flag;
      continue;
    }
    [edits, unused] = [{}, undefined];
  }
  if (unused) printFatal(`${unused} applies to the next file, but none follows it`, { exitCode: 2 });
  const taken = [...outputs.keys()].find((path) => existsSync(path));
  if (taken && !result.values.overwrite) printFatal(`'${taken}' exists: add -y to overwrite it`);

  const whole = joined(inputs);
  for (const [path, changes] of outputs) {
    const { rate, samples } = edited(whole, changes);
    writeWav(path, { rate, samples });
    printInfo(`${path}: ${time.format(Math.round((samples.length * 1000) / rate))} at ${rate} Hz`);
  }
} catch (error) {
  printFatal(error);
}
