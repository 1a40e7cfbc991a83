// Asks for the required values that a line lacks.
import {
  type Blanks,
  type CompiledArg,
  DefinitionError,
  type Model,
  type Plugin,
  type Text,
  builtinTypes,
  declareKeyless,
  definitionOf,
  extend,
  givesList,
  isBoolean,
  isOn,
  nameOf,
  promptMessages,
  sayFrom,
  summaryOf,
  variable,
} from '../plugin.js';
import { booleanFor, choiceFor, itemsOf, pathOf } from './answers.js';
import { askInTerminal, hasTerminal } from './terminal.js';

/** One value to ask for. */
export interface Question {
  /** The argument's key in the result. */
  readonly key: string;
  /** Its name and the first line of its help, ready to show. */
  readonly message: string;
  /** The words that it allows, if it lists them. For a flag, the words for yes and no. */
  readonly choices?: readonly string[];
  /** Whether what is typed must not be shown. */
  readonly secret: boolean;
  /** Whether it takes several words. One string is then split by shell quoting. */
  readonly multiple: boolean;
  /** Why the last answer was refused. */
  readonly problem?: string;
}

/** An answer, which is converted and checked as words are. `undefined` gives up, and the usual error stands. */
export type Answer = string | number | boolean | readonly string[] | undefined;

/** What `prompting()` takes. */
export interface PromptOptions {
  /** Replaces the built-in asker. No terminal is needed then. */
  readonly ask?: (question: Question) => Answer | Promise<Answer>;
}

const NO_INPUT = '--no-input';

/**
 * A plugin that asks for each missing required value under `run` and `parseAsync`, when the rest of the line is good
 * and there is a terminal. It adds `--no-input`, which like the variable `CI` turns it off.
 */
export function prompting({ ask }: PromptOptions = {}): Plugin {
  if (ask !== undefined && typeof ask !== 'function')
    throw new DefinitionError('prompting(): ask takes a function');
  return (parser) => {
    const definition = definitionOf(parser);
    if (!parser.hasArgument(NO_INPUT))
      declareKeyless(definition, [NO_INPUT], 'prompt-help', promptMessages['prompt-help']).action(
        'storeTrue',
      );

    extend(parser, {
      asker(request, model, occurrences) {
        const noInput = occurrences.findLast(({ arg }) => arg.declared.names.includes(NO_INPUT));
        const isCi = !/^(?:false|0|)$/i.test(variable('CI', request.env) ?? '');
        if (isCi || (noInput && isOn(noInput)) || (!ask && (request.capture || !hasTerminal())))
          return undefined;
        return async (arg, problem) => {
          const question = questionFor(model, arg, problem);
          return textOf(
            arg,
            question,
            await (ask ? ask(question) : askInTerminal(request, model.settings, question)),
          );
        };
      },
    });
    return parser;
  };
}

function isYesOrNo(arg: CompiledArg): boolean {
  const { type, choices } = arg.declared;
  return isBoolean(arg) || (type === builtinTypes.boolean && !choices && arg.shape === 'scalar');
}

function questionFor({ settings }: Model, arg: CompiledArg, problem: string | undefined): Question {
  const say = (id: keyof typeof promptMessages, blanks?: Blanks): string =>
    sayFrom(promptMessages, settings.messages, id, blanks);
  const { secret = false, split } = arg.extras;
  const [name, help] = [nameOf(arg), summaryOf(arg)];
  const choices = isYesOrNo(arg)
    ? [say('prompt-yes'), say('prompt-no')]
    : arg.declared.choices && [...arg.declared.choices.keys()];
  return {
    key: arg.key,
    message: help ? say('prompt-described', { name, help }) : name,
    ...(choices && !secret && { choices }),
    secret,
    multiple: !split && (arg.max > 1 || givesList(arg)),
    ...(problem !== undefined && { problem }),
  };
}

function textOf(arg: CompiledArg, { multiple, choices = [] }: Question, answer: Answer): Text | undefined {
  if (typeof answer === 'number') return String(answer);
  // A library may stand for "cancelled" by a symbol or by null.
  if (typeof answer !== 'string')
    return typeof answer === 'boolean' || Array.isArray(answer) ? answer : undefined;
  if (isYesOrNo(arg)) return booleanFor(answer, choices) ?? answer;
  const chosen = (word: string): string => (word && choiceFor(word, choices)) ?? word;
  if (multiple) return itemsOf(answer).map(chosen);
  const completer = arg.extras.complete ?? arg.declared.type?.complete;
  return completer === 'file' || completer === 'directory' ? pathOf(answer) : chosen(answer);
}
