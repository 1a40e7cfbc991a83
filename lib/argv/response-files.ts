import { type Plugin, definitionOf, extend } from '../plugin.js';
import { expand } from './expansion.js';

/** Replaces each word `@file` with the words in that file. Use it on the program's parser, not on a command's. */
export function responseFiles(): Plugin {
  return (parser) => {
    // A second pass would take the `@x` that `@@x` stands for as a file.
    if (!definitionOf(parser).extensions.some((each) => each.readsResponseFiles))
      extend(parser, { expand, readsResponseFiles: true });
    return parser;
  };
}
