// The reply that a script reads: one record a line, its fields parted by tabs. Scripts skip any other line.
//
//   word VALUE [DESCRIPTION]   a candidate
//   part VALUE [DESCRIPTION]   a candidate that no space follows
//   variable LEAD START        to bash: offer LEAD and the name of each variable that starts with START
//   unmatched                  to zsh: the candidates are for its own matching, and their case counts
//   error MESSAGE              why some are missing; for whoever calls the program by hand
//   end PATHS KEPT             `file`, `directory` or `none`; how many characters of the word stay
//
// To PowerShell and Nushell, VALUE is two fields: the quoted text to insert, and the plain text to list.
import { type Model, clip, escapeControls } from '../plugin.js';
import { folded } from './matching.js';
import { pathItems } from './paths.js';
import type { Question } from './question.js';
import { fieldsOf } from './records.js';
import type { Offer, Item } from './source.js';

const LONGEST_DESCRIPTION = 120;

type Paths = 'file' | 'directory';

/** The reply that tells a script what was found. */
export function replyOf(root: Model, question: Question, offers: readonly Offer[]): string {
  const { shell, word, variable, matching } = question;
  if (variable) return `variable\t${variable.lead}\t${variable.start}\nend\tnone\t0`;
  let items = offers.flatMap(({ lead, items }) => withLead(lead, items));
  const wanted = pathsWanted(
    offers,
    items.some(({ isLoose }) => !isLoose),
  );
  const kept = question.kept ?? (shell === 'zsh' ? commonLead(offers) : 0);

  let paths: Paths | 'none' = 'none';
  if (wanted && shellLists(question, wanted.lead, kept, items.length > 0)) paths = wanted.kind;
  else if (wanted) {
    // A shell expands `~` only at the start of a word, and outside quotes.
    const home = wanted.lead === '' && question.quote === undefined ? question.home : undefined;
    items = items.concat(
      withLead(wanted.lead, pathItems(word.slice(wanted.lead.length), wanted.kind, matching, home)),
    );
  }

  // A control character would break the record, or act on the terminal.
  const printable = items.filter(({ value }) => value !== '' && escapeControls(value) === value);
  // What the shell leaves in place cannot change its case: `DB:` does not become `db:up`.
  const settled = folded(root, word.slice(0, kept));
  const usable = printable.filter(
    ({ value, isLoose }) => !isLoose || folded(root, value).startsWith(settled),
  );
  const records = [...new Map(usable.map((item) => [item.value, item])).values()].flatMap((item) => {
    const fields = fieldsOf(question, item, kept, summary(item.description ?? ''));
    return fields ? [item.isPartial ? 'part' : 'word', ...fields].join('\t') : [];
  });
  const errors = offers.flatMap(({ error }) => (error === undefined ? [] : `error\t${summary(error)}`));
  const isUnmatched = shell === 'zsh' && matching.way === 'all' && !root.settings.syntax?.ignoreCase;
  return [...records, ...(isUnmatched ? ['unmatched'] : []), ...errors, `end\t${paths}\t${kept}`].join('\n');
}

function withLead(lead: string, items: readonly Item[]): Item[] {
  return items.map((item) => ({ ...item, value: lead + item.value, path: item.path && lead + item.path }));
}

function pathsWanted(offers: readonly Offer[], hasItems: boolean): { lead: string; kind: Paths } | undefined {
  const asking = (paths: Offer['paths']): Offer | undefined => offers.find((each) => each.paths === paths);
  const offer = asking('file') ?? asking('directory') ?? (hasItems ? undefined : asking('fallback'));
  return offer && { lead: offer.lead, kind: offer.paths === 'directory' ? 'directory' : 'file' };
}

/** How much of the word zsh can set aside. It counts in the quoted word, so that must be the same text. */
function commonLead(offers: readonly Offer[]): number {
  const leads = new Set(
    offers.filter(({ items, paths }) => items.length > 0 || paths).map(({ lead }) => lead),
  );
  const [lead = ''] = leads;
  return leads.size === 1 && /^[\w=:,./+@-]*$/.test(lead) ? lead.length : 0;
}

/** Whether the shell's own listing would start where the path does. */
function shellLists(
  { shell, listsNoPaths }: Question,
  lead: string,
  kept: number,
  hasItems: boolean,
): boolean {
  if (listsNoPaths) return false;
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
