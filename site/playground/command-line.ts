// The command line's Tab key.
import { type Ref, nextTick, shallowRef, watch } from 'vue';
import type { State } from './link.js';
import type { Answer, Candidate } from './protocol.js';
import { commonStart, insertionOf } from './tab.js';

const MOST_LISTED = 200;

/** The candidates on show, and the part of the line that one of them would replace. */
interface Menu {
  readonly candidates: readonly Candidate[];
  readonly start: number;
  readonly end: number;
}

type AskTab = (line: string, isWanted: () => boolean) => Promise<Answer | undefined>;

/** Completes as a shell does: one candidate is inserted, and several are listed after their common start. */
export function useCommandLine(state: State, input: Ref<HTMLInputElement | undefined>, ask: AskTab) {
  const menu = shallowRef<Menu>();
  let isLeaving = false;
  watch(state, () => (menu.value = undefined), { flush: 'sync' });

  /** Gives the cursor's new place. */
  function replace(start: number, end: number, text: string): number {
    const rest = state.line.slice(end);
    state.line = state.line.slice(0, start) + text + (text.endsWith(' ') ? rest.replace(/^ /, '') : rest);
    const cursor = start + text.length;
    void nextTick(() => {
      input.value?.focus();
      input.value?.setSelectionRange(cursor, cursor);
    });
    return cursor;
  }

  async function complete(): Promise<void> {
    const { line, code } = state;
    let end = input.value?.selectionStart ?? line.length;
    const answer = await ask(line.slice(0, end), () => state.line === line && state.code === code);
    if (!answer?.tab) return;
    const { word, start, candidates } = answer.tab;
    if (candidates.length === 1) return void replace(start, end, insertionOf(candidates[0]!));
    const value = commonStart(candidates);
    if (value.length > word.length) end = replace(start, end, insertionOf({ value, isPartial: true }));
    menu.value = { candidates: candidates.slice(0, MOST_LISTED), start, end };
  }

  function choose(candidate: Candidate): void {
    if (menu.value) replace(menu.value.start, menu.value.end, insertionOf(candidate));
  }

  /** After Escape, Tab moves on as it does elsewhere, so the keyboard is never trapped. */
  function onKey(event: KeyboardEvent): void {
    if (event.key === 'Tab' && !event.shiftKey && !isLeaving) {
      event.preventDefault();
      void complete();
    }
    isLeaving = event.key === 'Escape';
    if (isLeaving) menu.value = undefined;
  }

  return { menu, complete, choose, onKey };
}
