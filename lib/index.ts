export { Parser, option, positional } from './define/parser.js';
export { Argument } from './define/argument.js';
export { DefinitionError, HelpError, InfoError, ParseError, VersionError } from './report/errors.js';

export type { ArgumentDescription, CommandDescription, Description } from './define/describe.js';
export type { ActionName, Nargs } from './define/infer.js';
export type { AnyParser, Infer, Plugin } from './define/infer-result.js';
export type {
  Argv,
  CommandOptions,
  Environment,
  Output,
  ParseOptions,
  Settings,
  Syntax,
} from './define/settings.js';
export type { Candidate, Completer, StandardSchema, ValueType } from './define/value-type.js';
export type { KnownArgs, ParsedOccurrence, ParseFailure, ParseResult, ParseSuccess } from './parse/result.js';
export type { Issue, IssueCode, Source, Warning } from './report/errors.js';
export type { Messages } from './report/messages/index.js';
