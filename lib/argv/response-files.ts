import { definitionOf, extend } from '../define/definition.js';
import type { Plugin } from '../define/infer-result.js';
import type { Extension } from '../parse/extension.js';
import { expand } from './expansion.js';
import { MARK } from './references.js';

/** Replaces each word `@file` with the words in that file. Use it on the program's parser, not on a command's. */
export function responseFiles(): Plugin {
  return (parser) => {
    const extension: Extension & { [MARK]: true } = { expand, [MARK]: true };
    // A second pass would take the `@x` that `@@x` stands for as a file.
    if (!definitionOf(parser).extensions.some((each) => MARK in each)) extend(parser, extension);
    return parser;
  };
}
