// No shell on Windows expands a wildcard, so there a type may.
import { isWindows } from '../host/process.js';
import type { Fault } from '../model/fault.js';
import type { Occurrence } from '../model/occurrence.js';

/** The occurrences, with what each pattern stands for in its place. */
export function withoutPatterns(occurrences: readonly Occurrence[], faults: Fault[]): readonly Occurrence[] {
  return isWindows() && occurrences.some(mayExpand)
    ? occurrences.flatMap((each) =>
        mayExpand(each) ? each.arg.declared.type!['~expand']!(each, faults) : each,
      )
    : occurrences;
}

function mayExpand({ arg, state }: Occurrence): boolean {
  return arg.declared.type?.['~expand'] !== undefined && state === 'words';
}
