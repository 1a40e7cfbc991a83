import type * as Json from 'jsonc-parser' with { 'resolution-mode': 'import' };
import type * as Toml from 'smol-toml' with { 'resolution-mode': 'import' };

export function loadJson(): typeof Json;
export function loadToml(): typeof Toml;
