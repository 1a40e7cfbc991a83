// The stages, in order.
import { modelOf } from '../compile/compile.js';
import { ownWords } from '../host/process.js';
import { type Definition, NONE } from '../model/definition.js';
import { DefinitionError, HelpError, InfoError, VersionError } from '../model/errors.js';
import type { Outcome, Request } from '../model/extension.js';
import type { Fault } from '../model/fault.js';
import type { CompiledArg, Model } from '../model/model.js';
import { ARGV, type Occurrence, sourceOf } from '../model/occurrence.js';
import type { Argv, ParseOptions } from '../model/settings.js';
import { apply } from '../parse/apply.js';
import { convert } from '../parse/convert.js';
import { nameBlank, openQuote } from '../parse/faults.js';
import { gather, rescan } from '../parse/gather.js';
import { checkGiven, checkValues } from '../parse/rules.js';
import { scan } from '../parse/scan.js';
import { split } from '../parse/split.js';
import { formatHelp } from '../report/help.js';
import { parseError } from '../report/issues.js';
import { screenOf } from '../report/screen.js';
import { expanded } from './reading.js';

export function newRequest(
  definition: Definition,
  verb: Request['verb'],
  argv: Argv = ownWords(),
  options?: ParseOptions,
): Request {
  const root = modelOf(definition);
  const faults: Fault[] = [];
  const typed = typeof argv === 'string' ? splitLine(argv, faults) : checked(argv);
  return {
    root,
    verb,
    typed,
    line: { words: typed, origin: ARGV },
    env: options?.env,
    faults,
    warnings: [],
    stores: undefined,
  };
}

function splitLine(text: string, faults: Fault[]): readonly string[] {
  const { words, open } = split(text);
  if (open) faults.push(openQuote(open.quote, ARGV, words.length - 1));
  return words;
}

function checked(argv: readonly string[]): readonly string[] {
  let isClean = Array.isArray(argv);
  for (let index = 0; isClean && index < argv.length; index++) isClean = typeof argv[index] === 'string';
  if (isClean) return argv;
  throw new DefinitionError(
    'argv must be an array of strings, or one string: convert other values with String()',
  );
}

/** Lets the extensions answer instead of a parse, or rewrite the words. An answer that has to wait is returned. */
export function prepare(request: Request): Promise<string> | undefined {
  const { extensions } = request.root;
  for (const extension of extensions) {
    const answer = extension.answer?.(request);
    if (typeof answer === 'string') throw new HelpError(answer);
    if (answer) return answer;
  }
  request.line = expanded(request, request.line);
  return undefined;
}

/** Runs every stage but the last. Throws `InfoError` or `ParseError`. */
export function evaluate(request: Request): Outcome {
  let scanner = scan(request.root, request.line, request.verb === 'parseKnown');
  if (scanner.model.extensions.length > 0) scanner = rescan(request, scanner);
  if (scanner.asked) throw infoError(request, scanner.model, scanner.asked);

  const { model, occurrences, selection, extra } = gather(request, scanner);
  if (extra?.asked) throw infoError(request, model, extra.asked);

  const { faults } = scanner;
  const scans = extra ? [scanner, extra] : [scanner];
  for (let place = 0; place < occurrences.length; place++) convert(model, occurrences[place]!, faults);
  for (let place = 0; place < request.faults.length; place++) faults.push(request.faults[place]!);
  checkGiven(model, occurrences, scanner, request.faults.length > 0 || (extra?.faults.length ?? 0) > 0);
  if (faults.length > 0) throw parseError(request, { model, scans }, faults);

  const last = new Array<Occurrence | undefined>(model.slots.length);
  const values = apply(model, occurrences, last);
  checkValues(model, values, last, faults);
  if (faults.length > 0) throw parseError(request, { model, scans }, faults);

  return { model, values, occurrences, last, selection, rest: scanner.unknown?.restWords() ?? NONE, scans };
}

/** The last stage: shows the outcome to the extensions, warns of deprecated arguments, then runs `bind` and `notify`. */
export function deliver(request: Request, outcome: Outcome): Outcome {
  const { extensions, hasExtras } = outcome.model;
  for (let place = 0; place < extensions.length; place++) extensions[place]!.review?.(outcome, request);
  if (hasExtras) {
    warnOfDeprecated(request, outcome);
    bindAndNotify(outcome);
  }
  return outcome;
}

function warnOfDeprecated(request: Request, { occurrences }: Outcome): void {
  const deprecated = occurrences.filter(({ arg }) => arg.extras.deprecated !== undefined);
  for (const [arg, occurrence] of new Map(deprecated.map((each) => [each.arg, each]))) {
    const advice = arg.extras.deprecated!;
    request.warnings.push({
      code: 'deprecated',
      id: advice ? 'deprecated-because' : 'deprecated',
      blanks: { name: nameBlank(arg), advice },
      key: arg.key,
      origin: { rank: occurrence.origin.rank, source: sourceOf(occurrence) },
    });
  }
}

function bindAndNotify({ model, values }: Outcome): void {
  const valued = model.active.filter((arg) => arg.stored && values[arg.key] !== undefined);
  for (const { key, extras } of valued) {
    for (const [target, name] of extras.bindings ?? NONE)
      (target as Record<PropertyKey, unknown>)[name] = values[key];
  }
  for (const { key, extras } of valued)
    for (const listener of extras.listeners ?? NONE) listener(values[key]);
}

function infoError({ env }: Request, model: Model, asked: CompiledArg | 'help'): InfoError {
  const action = asked === 'help' ? asked : asked.action;
  if (action === 'version') return new VersionError(model.settings.version);
  if (action === 'prints') return new InfoError((asked as CompiledArg).extras.prints);
  return new HelpError(formatHelp(model, screenOf(model.settings, 'stdout', env), action === 'helpAll'));
}
