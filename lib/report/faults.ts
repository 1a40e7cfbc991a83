// fault --> its sentence and its suggestions. Every word of the user's goes through the mask.
import type { Source } from '../model/errors.js';
import type { Blank, Blanks, Fault, Quote, Sentence } from '../model/fault.js';
import type { CompiledArg, Model } from '../model/model.js';
import { isLong } from '../model/names.js';
import { suggest } from '../model/nearest.js';
import { oddCharacterIn } from '../model/odd-characters.js';
import { letterFlag } from '../parse/lex.js';
import { placeholderOf, rangeText, separatorFor } from './labels.js';
import { coreMessages } from './messages/core.js';
import { say } from './messages/index.js';
import { oddCharacterName, oddWordOf, reveal } from './odd-characters.js';
import { isFaultError, reasonOf, sayFrom } from './phrase.js';
import type { Mask } from './secrets.js';
import { CUT, MASK, clip, echo, escapeControls, listOf } from './text.js';
import { unstyled } from './width.js';

const LONGEST_PATH = 200;
const LONGEST_REASON = 400;
const LONGEST_HELP = 200;
const MOST_TAKEN = 4;

/** An argument's name in messages. */
export function nameOf(arg: CompiledArg): string {
  return escapeControls(arg.declared.isOption ? arg.name : placeholderOf(arg));
}

/** The first line of an argument's help. */
export function summaryOf({ declared }: CompiledArg): string {
  const [line] = unstyled(declared.help ?? '')
    .trim()
    .split('\n');
  return escapeControls(clip(line!.replaceAll('\t', ' '), LONGEST_HELP));
}

/** `a`, `a or b`, `a, b or c`. */
export function either(model: Model, items: readonly string[]): string {
  const last = items.at(-1)!;
  return items.length > 1
    ? say(model, 'or', { others: items.slice(0, -1).join(say(model, 'comma')), last })
    : last;
}

/** A message along with the variable, or the file and line, that it is about. */
export function located(
  model: Pick<Model, 'settings'>,
  message: string,
  { kind, name, file, line }: Source,
): string {
  if (file !== undefined)
    return say(model, line ? 'from-line' : 'from-file', {
      message,
      file: escapeControls(file),
      line: line ?? 0,
    });
  if (kind === 'config') return say(model, 'from-config', { message });
  return kind === 'env' ? say(model, 'from-variable', { message, name: escapeControls(name!) }) : message;
}

/** Words the faults of one parse. */
export class Wording {
  constructor(
    private readonly model: Model,
    private readonly mask: Mask,
  ) {}

  /** What is wrong, without where. */
  message(fault: Fault<string>): string {
    const odd = this.oddWord(fault);
    if (odd === undefined) return this.plainMessage(fault);
    const character = oddCharacterName(this.model, odd);
    return say(this.model, 'odd-character', { message: this.plainMessage(fault, reveal), character });
  }

  /** What may be shown of the fault's word, if an odd character in that explains the fault. */
  oddWord(fault: Fault<string>): string | undefined {
    const quote = oddWordOf(fault);
    // That a secret ends in a carriage return gives nothing away.
    const shown = quote && this.mask(quote) + (quote.text.endsWith('\r') ? '\r' : '');
    return shown && oddCharacterIn(shown) !== undefined ? shown : undefined;
  }

  /** `show` is for the user's text alone: a French sentence has no-break spaces of its own. */
  private plainMessage(fault: Fault<string>, show: (text: string) => string = String): string {
    const { model } = this;
    const blanks = this.filled(fault, show);
    if (fault.table) return sayFrom(fault.table, model.settings.messages, fault.id, blanks);

    const reason = this.reason(fault);
    const bundle = fault.id === 'unknown-option' && this.badBundle(fault, show);
    if (bundle) return bundle;
    if (fault.id === 'missing-argument' && blanks.help) return say(model, 'missing-described', blanks);
    if (fault.id === 'failed-check' && reason) return reason.replace(/[^\n]+/g, escapeControls);
    if ((fault.id === 'invalid-value' || fault.id === 'refused') && reason)
      return say(model, fault.id === 'refused' ? 'refused-because' : 'invalid-because', {
        ...blanks,
        reason: escapeControls(clip(reason, LONGEST_REASON)),
      });
    return say(model, fault.id, blanks);
  }

  /** What may have been meant, best first. What is near to a masked word would give it away. */
  suggestions(fault: Fault<string>): readonly string[] {
    const { candidates, misspelt, reason } = fault;
    if (misspelt) {
      const shown = this.mask(misspelt);
      if (shown === misspelt.text) return suggest(shown, candidates!());
      return shown.endsWith(CUT) ? suggest(shown.slice(0, -CUT.length), candidates!()) : [];
    }
    if (candidates) return [...candidates()];
    const thrown = reason && 'own' in reason ? reason.own : undefined;
    return isFaultError(thrown) && !this.hidesWord(fault) ? (thrown.suggestions ?? []) : [];
  }

  /** Whether a word that the fault is about is masked. */
  hidesWord(fault: Fault<string>): boolean {
    return this.maskedWords(fault).length > 0;
  }

  private maskedWords({ blanks }: Fault<string>): Quote[] {
    const word = blanks?.word;
    const all = typeof word === 'object' && word.kind === 'all' ? word.items : [word];
    return all.flatMap((each) =>
      typeof each === 'object' && each.kind === 'quote' && this.isMasked(each) ? each : [],
    );
  }

  private isMasked(quote: Quote): boolean {
    return this.mask(quote) !== quote.text;
  }

  /** A reason from anywhere but the core may quote the word. It is left out for a secret, and masked for a suspect. */
  private reason(fault: Fault<string>): string {
    const { reason } = fault;
    if (!reason || !('own' in reason)) return reason ? this.sentence(reason) : '';
    const isOurs = isFaultError(reason.own) && Object.hasOwn(coreMessages, reason.own.id);
    const masked = isOurs ? [] : this.maskedWords(fault);
    if (masked.some(({ arg, text }) => arg?.extras.secret || this.mask({ kind: 'quote', text }) !== text))
      return '';
    const text = clip(reasonOf(reason.own, this.model.settings.messages), 4 * LONGEST_REASON);
    return masked.reduce((shown, quote) => shown.replaceAll(quote.text, MASK), text);
  }

  /** The sentence for a bundle that starts well, or that is not shown past its first letter. */
  private badBundle(
    { blanks, candidates, level }: Fault<string>,
    show: (text: string) => string,
  ): string | undefined {
    const quote = blanks!.option as Quote;
    if (!level || isLong(quote.text) || [...candidates!()].length > 0) return undefined;
    const shown = this.mask(quote);
    const letters = [...clip(shown === quote.text ? shown : shown.slice(0, -CUT.length))].slice(1);
    const at = letters.findIndex((letter) => !letterFlag(level, letter));
    const option = show(echo(`-${letters[at]}`));
    if (at > 0) return say(this.model, 'unknown-letter', { option, word: show(echo(shown)) });
    return shown === option + CUT ? say(this.model, 'unknown-option', { option }) : undefined;
  }

  private sentence(sentence: Sentence): string {
    return sayFrom<string>(
      sentence.table ?? coreMessages,
      this.model.settings.messages,
      sentence.id,
      this.filled(sentence),
    );
  }

  private filled({ blanks = {} }: Sentence, show: (text: string) => string = String): Blanks {
    const filled: Record<string, string | number> = {};
    for (const [name, blank] of Object.entries(blanks))
      filled[name] = typeof blank === 'number' ? blank : show(this.text(blank));
    return filled;
  }

  private text(blank: Blank): string {
    const { model } = this;
    if (typeof blank !== 'object') return escapeControls(String(blank));
    switch (blank.kind) {
      case 'quote':
        return escapeControls(clip(this.mask(blank), blank.role === 'path' ? LONGEST_PATH : undefined));
      case 'name':
        return nameOf(blank.arg);
      case 'help':
        return summaryOf(blank.arg);
      case 'attached':
        return `${echo(blank.flag)}${separatorFor(model, blank.flag)}${say(model, 'usage-value')}`;
      case 'detached':
        return `${echo(blank.flag)} ${say(model, 'usage-value')}`;
      case 'range':
        return rangeText(model, blank.arg, blank.range);
      case 'choices':
        return listOf(blank.choices.keys(), say(model, 'comma'));
      case 'all':
        return listOf(
          blank.items.map((item) => this.text(item)),
          say(model, 'comma'),
        );
      case 'any':
        return either(
          model,
          blank.items.map((item) => this.text(item)),
        );
      case 'last': {
        const last = blank.items
          .slice(-MOST_TAKEN)
          .map((item) => say(model, 'quoted', { text: this.text(item) }));
        return (blank.items.length > MOST_TAKEN ? ['...', ...last] : last).join(' ');
      }
      case 'sentence':
        return this.sentence(blank.sentence);
    }
  }
}
