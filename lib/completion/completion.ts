// Joins completion to a parser, and hands each answer over in the way that the parsing verb allows.
import { type Plugin, type Request, exit, extend, print, stopUntil, withLoading } from '../plugin.js';
import { sourcesAt } from './candidates.js';
import { checkCommandIsFree, listing, textFor } from './command.js';
import { leaveAfter } from './leave.js';
import { type Question, questionOf } from './question.js';
import { replyOf } from './reply.js';
import { type Offer, type Source, consult, failure } from './source.js';

/**
 * Adds Tab completion for bash, zsh, fish, PowerShell and Nushell: after `parser.use(completion())`,
 * `prog completion` tells users how to turn it on, and `prog completion SHELL` prints the script that does.
 * Use it on the program's parser, not on a command's.
 */
export function completion(): Plugin {
  return (parser) => {
    extend(parser, { answer, listing });
    return parser;
  };
}

function answer(request: Request): string | Promise<string> | undefined {
  checkCommandIsFree(request.root);
  const question = questionOf(request);
  if (!question) return textFor(request);
  if (question.variable) return finish(request, question, []);
  return request.verb === 'run' ? answerLater(request, question) : answerNow(request, question);
}

async function answerLater(request: Request, question: Question): Promise<string> {
  const offers = await withLoading(() => sourcesAt({ ...request, isTab: true }, question)).then(
    (sources) => allOf(sources.map(consult)),
    (error) => [failure(error)],
  );
  return finish(request, question, offers);
}

function answerNow(request: Request, question: Question): string {
  let sources: Source[];
  try {
    sources = sourcesAt({ ...request, isTab: true }, question);
  } catch (error) {
    return finish(request, question, [failure(error)]);
  }
  const offers = sources.map(consult);
  const known = offers.filter((offer): offer is Offer => !(offer instanceof Promise));
  if (known.length === offers.length || request.verb !== 'parseOrExit')
    return finish(request, question, known);

  return stopUntil(
    allOf(offers),
    (all) => {
      print(request.root.settings, 'stdout', replyOf(request.root, question, all));
      (request.root.settings.output?.exit ?? exit)(0);
    },
    'its completions are worked out',
  );
}

function finish(request: Request, question: Question, offers: readonly Offer[]): string {
  const reply = replyOf(request.root, question, offers);
  leaveAfter(reply, request);
  return reply;
}

function allOf(offers: readonly (Offer | Promise<Offer>)[]): Promise<Offer[]> {
  return Promise.all(offers.map((offer) => Promise.resolve(offer)));
}
