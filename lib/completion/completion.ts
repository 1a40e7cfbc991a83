// Joins completion to a parser, and hands each answer over in the way that the parsing verb allows.
import { type Plugin, type Request, exit, extend, print, stopUntil, withLoading } from '../plugin.js';
import { sourcesAt } from './candidates.js';
import { checkCommandIsFree, listing, scriptFor } from './command.js';
import { type Question, questionOf } from './question.js';
import { replyOf } from './reply.js';
import { type Offer, type Source, consult, failure } from './source.js';

/**
 * Adds Tab completion for bash, zsh, fish, PowerShell and Nushell: after `parser.use(completion())`,
 * `prog completion SHELL` prints the script to source. Use it on the program's parser, not on a command's.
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
  if (!question) return scriptFor(request);
  if (question.variable) return replyOf(question, []);
  return request.verb === 'run' ? answerLater(request, question) : answerNow(request, question);
}

async function answerLater(request: Request, question: Question): Promise<string> {
  const offers = await withLoading(() => sourcesAt({ ...request, isTab: true }, question)).then(
    (sources) => allOf(sources.map(consult)),
    (error) => [failure(error)],
  );
  return replyOf(question, offers);
}

function answerNow(request: Request, question: Question): string {
  let sources: Source[];
  try {
    sources = sourcesAt({ ...request, isTab: true }, question);
  } catch (error) {
    return replyOf(question, [failure(error)]);
  }
  const offers = sources.map(consult);
  const known = offers.filter((offer): offer is Offer => !(offer instanceof Promise));
  if (known.length === offers.length || request.verb !== 'parseOrExit') return replyOf(question, known);

  return stopUntil(
    allOf(offers),
    (all) => {
      print(request.root.settings, 'stdout', replyOf(question, all));
      (request.root.settings.output?.exit ?? exit)(0);
    },
    'its completions are worked out',
  );
}

function allOf(offers: readonly (Offer | Promise<Offer>)[]): Promise<Offer[]> {
  return Promise.all(offers.map((offer) => Promise.resolve(offer)));
}
