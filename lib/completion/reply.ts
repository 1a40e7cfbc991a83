// The reply that a stub reads: one record a line, its fields parted by tabs. Stubs skip any other line.
//
//   word VALUE [DESCRIPTION]   a candidate
//   part VALUE [DESCRIPTION]   a candidate that no space follows
//   error MESSAGE              why some are missing; for whoever calls the program by hand
//   end PATHS KEPT             `file`, `directory` or `none`; how many characters of the word stay
import { clip, escapeControls } from '../plugin.js';
import { pathItems } from './paths.js';
import type { Question } from './question.js';
import type { Finding, Item } from './source.js';

const LONGEST_DESCRIPTION = 120;

type Paths = 'file' | 'directory';

export function replyOf(question: Question, findings: readonly Finding[]): string {
  const { shell, word } = question;
  let items = findings.flatMap(({ lead, items }) => withLead(lead, items));
  const wanted = pathsWanted(findings, items.length > 0);
  const kept = question.kept ?? (shell === 'zsh' ? commonLead(findings) : 0);

  let paths: Paths | 'none' = 'none';
  if (wanted && shellLists(question, wanted.lead, kept, items.length > 0)) paths = wanted.kind;
  else if (wanted)
    items = items.concat(withLead(wanted.lead, pathItems(word.slice(wanted.lead.length), wanted.kind)));

  // A control character would break the record, or act on the terminal.
  const printable = items.filter(({ value }) => value !== '' && escapeControls(value) === value);
  const records = [...new Map(printable.map((item) => [item.value, item])).values()].map((item) => {
    const value = item.value.slice(kept);
    const kind = item.isPartial ? 'part' : 'word';
    if (shell === 'bash') return `${kind}\t${forBash(value, question.quote)}`;
    return item.description ? `${kind}\t${value}\t${summary(item.description)}` : `${kind}\t${value}`;
  });
  const errors = findings.flatMap(({ error }) => (error === undefined ? [] : `error\t${summary(error)}`));
  return [...records, ...errors, `end\t${paths}\t${kept}`].join('\n');
}

function withLead(lead: string, items: readonly Item[]): Item[] {
  return items.map((item) => ({ ...item, value: lead + item.value }));
}

function pathsWanted(
  findings: readonly Finding[],
  hasItems: boolean,
): { lead: string; kind: Paths } | undefined {
  const asking = (paths: Finding['paths']): Finding | undefined =>
    findings.find((each) => each.paths === paths);
  const finding = asking('file') ?? asking('directory') ?? (hasItems ? undefined : asking('fallback'));
  return finding && { lead: finding.lead, kind: finding.paths === 'directory' ? 'directory' : 'file' };
}

/** How much of the word zsh can set aside. It counts in the quoted word, so that must be the same text. */
function commonLead(findings: readonly Finding[]): number {
  const leads = new Set(
    findings.filter(({ items, paths }) => items.length > 0 || paths).map(({ lead }) => lead),
  );
  const [lead = ''] = leads;
  return leads.size === 1 && /^[\w=:,./+@-]*$/.test(lead) ? lead.length : 0;
}

/** Whether the shell's own listing would start where the path does. */
function shellLists({ shell }: Question, lead: string, kept: number, hasItems: boolean): boolean {
  if (shell === 'fish') return /^(?:-[\w-]+=)?$/.test(lead);
  // bash lists paths only in place of other candidates.
  return kept === lead.length && !(shell === 'bash' && hasItems);
}

/** The first paragraph of a text, on one line and without styles. */
function summary(text: string): string {
  // eslint-disable-next-line no-control-regex -- colour codes
  const plain = text.replace(/\x1b\[[\d;]*m/g, '').trim();
  const [paragraph] = plain.split(/\n[ \t]*\n/, 1);
  return escapeControls(clip(paragraph!.replace(/\s+/g, ' '), LONGEST_DESCRIPTION));
}

/** bash inserts a candidate as it is, so it is quoted here, to suit the quote that is open. */
function forBash(value: string, quote: string | undefined): string {
  if (quote === undefined) return value.replace(/[^\w=:,./+@%\x80-\uffff-]/g, '\\$&');
  // Inside double quotes, nothing protects `!` from history expansion.
  const text =
    quote === "'"
      ? value.replaceAll("'", "'\\''")
      : value.replace(/[$`"\\]/g, '\\$&').replaceAll('!', '"\\!"');
  // readline takes a quote at the start for the opening one, and a quote at the end for the closing one.
  return (text.startsWith(quote) ? quote : '') + text + (text.endsWith(quote) ? quote : '');
}
