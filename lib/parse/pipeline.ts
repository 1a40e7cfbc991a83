// The stages, in order.
import { modelOf } from '../define/compile.js';
import { type Definition, NONE } from '../define/definition.js';
import type { Arg, Model } from '../define/model.js';
import type { Argv, ParseOptions } from '../define/settings.js';
import { ownWords } from '../host/process.js';
import { DefinitionError, HelpError, InfoError, VersionError } from '../report/errors.js';
import { nameOf } from '../report/faults.js';
import { formatHelp } from '../report/help.js';
import { located, parseError } from '../report/issues.js';
import { say } from '../report/messages/index.js';
import { screenOf } from '../report/screen.js';
import { escapeControls } from '../report/text.js';
import { apply } from './apply.js';
import { convert } from './convert.js';
import type { Outcome, Request } from './extension.js';
import { gather, rescan } from './gather.js';
import { ARGV, type Fault, type Occurrence, sourceOf } from './occurrence.js';
import { checkGiven, checkValues } from './rules.js';
import { type Scanner, scan } from './scan.js';
import { split } from './split.js';

export function newRequest(
  definition: Definition,
  verb: Request['verb'],
  argv: Argv = ownWords(),
  options?: ParseOptions,
): Request {
  const root = modelOf(definition);
  const faults: Fault[] = [];
  const typed = typeof argv === 'string' ? splitLine(root, argv, faults) : checked(argv);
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

function splitLine(model: Model, text: string, faults: Fault[]): readonly string[] {
  const { words, open } = split(text);
  if (open) {
    const message = say(model, 'open-quote', { quote: open.quote });
    faults.push({ code: 'invalid-value', message, origin: ARGV, index: words.length - 1 });
  }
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
  for (const extension of extensions)
    request.line = extension.expand?.(request.line, request) ?? request.line;
  return undefined;
}

/** Runs every stage but the last. Throws `InfoError` or `ParseError`. */
export function evaluate(request: Request): Outcome {
  let scanner = scan(request.root, request.line, request.verb === 'parseKnown');
  if (scanner.model.extensions.length > 0) scanner = withExtensions(request, scanner);
  if (scanner.asked) throw infoError(request, scanner.model, scanner.asked);

  const { model, occurrences, selection, extra } = gather(request, scanner);
  if (extra?.asked) throw infoError(request, model, extra.asked);

  const { faults } = scanner;
  for (let place = 0; place < occurrences.length; place++) convert(model, occurrences[place]!, faults);
  for (let place = 0; place < request.faults.length; place++) faults.push(request.faults[place]!);
  checkGiven(model, occurrences, scanner, request.faults.length > 0 || (extra?.faults.length ?? 0) > 0);
  if (faults.length > 0) throw parseError(request, model, scanner, faults);

  const last = new Array<Occurrence | undefined>(model.slots.length);
  const values = apply(model, occurrences, last);
  checkValues(model, values, last, faults);
  if (faults.length > 0) throw parseError(request, model, scanner, faults);

  return { model, values, occurrences, last, selection, rest: scanner.strays?.restWords() ?? NONE };
}

function withExtensions(request: Request, first: Scanner): Scanner {
  const lacksWords = request.faults.length > 0 && !request.stores;
  const scanner = rescan(request, first);
  // A response file that cannot be read leaves a gap. That an option lacks its value there is the same mistake.
  if (lacksWords) scanner.faults = scanner.faults.filter(({ code }) => code !== 'missing-value');
  return scanner;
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

function warnOfDeprecated(request: Request, { model, occurrences }: Outcome): void {
  const deprecated = occurrences.filter(({ arg }) => arg.extras.deprecated !== undefined);
  for (const [arg, occurrence] of new Map(deprecated.map((each) => [each.arg, each]))) {
    const advice = escapeControls(arg.extras.deprecated!);
    const source = sourceOf(occurrence);
    const message = say(model, advice ? 'deprecated-because' : 'deprecated', { name: nameOf(arg), advice });
    request.warnings.push({
      code: 'deprecated',
      message: located(model, message, source),
      key: arg.key,
      source,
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

function infoError({ env }: Request, model: Model, asked: Arg | 'help'): InfoError {
  const action = asked === 'help' ? asked : asked.action;
  if (action === 'version') return new VersionError(model.settings.version);
  if (action === 'prints') return new InfoError((asked as Arg).extras.prints);
  return new HelpError(formatHelp(model, screenOf(model.settings, 'stdout', env), action === 'helpAll'));
}
