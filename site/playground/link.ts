// The state in the address. It follows the `#`, so no server sees it.
import { PRESETS, presetOf } from './presets.js';

export interface State {
  preset: string;
  code: string;
  line: string;
  language: string;
}

/** The state that a link holds. What it lacks comes from its preset. */
export function fromHash(hash: string): State {
  const fields = new URLSearchParams(hash.slice(1));
  const preset = presetOf(fields.get('preset')) ?? PRESETS[0]!;
  return {
    preset: preset.id,
    code: fields.get('code') ?? preset.code,
    line: fields.get('line') ?? preset.lines[0]!,
    language: LANGUAGES.find((tag) => tag === fields.get('lang')) ?? 'en',
  };
}

/** Leaves out a definition that is the preset's own, so that the link stays short. */
export function toHash({ preset, code, line, language }: State): string {
  const isEdited = code !== presetOf(preset)?.code;
  return `#${new URLSearchParams({ preset, ...(isEdited && { code }), line, lang: language })}`;
}
