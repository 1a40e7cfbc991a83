// The definitions to start from.
import commands from './presets/commands.ts?raw';
import options from './presets/options.ts?raw';
import rules from './presets/rules.ts?raw';
import types from './presets/types.ts?raw';

export interface Preset {
  readonly id: string;
  readonly title: string;
  readonly code: string;
  /** Lines to try. The first is good. */
  readonly lines: readonly string[];
}

export const PRESETS: readonly Preset[] = [
  {
    id: 'options',
    title: 'Options',
    code: options,
    lines: ['in.mp4 -vv --size 1280 720', 'in.mp4 --codek vp9', 'in.mp4 -j 4x -c av1', '--help'],
  },
  {
    id: 'commands',
    title: 'Commands',
    code: commands,
    lines: ['add "Buy milk" -p high', 'lsit', 'done "Call mum"', 'add --help'],
  },
  {
    id: 'types',
    title: 'Value types',
    code: types,
    lines: [
      'https://example.com --timeout 1m30s --limit 2MB',
      'https://example.com --timeout soon',
      '--help',
    ],
  },
  {
    id: 'rules',
    title: 'Rules and secrets',
    code: rules,
    lines: ['--tag v2 --regions eu,us', '--tag v2 --branch main', '--tag v2 --tokn=hunter2', '--help'],
  },
];

export const presetOf = (id: string | null): Preset | undefined => PRESETS.find((each) => each.id === id);
