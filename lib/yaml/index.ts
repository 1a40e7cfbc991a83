import * as library from 'yaml';
import type { ConfigFormat, YamlFormat } from '../plugin.js';

const format: YamlFormat = Object.assign((text: string): unknown => library.parse(text), { library });

/**
 * YAML for a program that is bundled: `configFiles({ formats: yaml })`. It imports the `yaml` package
 * statically, so that a bundler takes it in.
 */
export const yaml: Readonly<Record<string, ConfigFormat>> = { '.yaml': format, '.yml': format };
