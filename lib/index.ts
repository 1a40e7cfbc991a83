export { Argument } from './builder/argument.js';
export { Parser, option, positional } from './builder/parser.js';
export {
  DefinitionError,
  ExitError,
  HelpError,
  InfoError,
  ParseError,
  VersionError,
} from './model/errors.js';

export type { AnyParser, Infer, Plugin } from './builder/infer-result.js';
export type { CommandParser, OpenParser } from './builder/modules.js';
export type { Settings } from './builder/settings.js';
export type { Environment } from './host/process.js';
export type { ActionName, Nargs } from './model/actions.js';
export type { Issue, IssueCode, Source, Warning } from './model/errors.js';
export type { Argv, CommandOptions, Output, ParseOptions, Syntax } from './model/settings.js';
export type { Candidate, Completer, StandardSchema, ValueType } from './model/value-type.js';
export type { ArgumentDescription, CommandDescription, Description } from './model/description.js';
export type { Messages } from './report/messages/index.js';
export type { Context } from './run/context.js';
export type { KnownArgs, ParsedOccurrence, ParseFailure, ParseResult, ParseSuccess } from './run/result.js';
