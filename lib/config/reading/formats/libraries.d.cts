import type * as Json from 'jsonc-parser' with { 'resolution-mode': 'import' };
import type * as Toml from 'smol-toml' with { 'resolution-mode': 'import' };

export function loadJson(): Pick<typeof Json, 'printParseErrorCode' | 'visit'>;
export function loadToml(): Pick<typeof Toml, 'parse'>;
