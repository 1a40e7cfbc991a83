// The playground's state, and what follows from each change of it.
import { computed, onMounted, onUnmounted, reactive, ref, shallowRef, toRef, watch } from 'vue';
import { useCommandLine } from './command-line.js';
import { openEditor } from './editor.js';
import { fromHash, toHash } from './link.js';
import { presetOf } from './presets.js';
import type { Answer } from './protocol.js';
import { Sandbox } from './sandbox.js';

/** Milliseconds without a key, before a changed definition is run and before the address is changed. */
const PAUSE = 300;

/** Each language under its own name. */
export const CHOICES_OF_LANGUAGE = ['en', ...LANGUAGES].map((tag) => ({
  tag,
  title: new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag),
}));

/** How many characters fit across an element. */
function columnsOf(element: HTMLElement): number {
  const canvas = document.createElement('canvas').getContext('2d')!;
  const { fontSize, fontFamily } = getComputedStyle(element);
  canvas.font = `${fontSize} ${fontFamily}`;
  return Math.min(100, Math.floor(element.clientWidth / canvas.measureText('0').width));
}

/** All that the page's template shows and calls. */
export function usePlayground() {
  const state = reactive(fromHash(location.hash));
  const [editor, screen, input] = [ref<HTMLElement>(), ref<HTMLElement>(), ref<HTMLInputElement>()];
  const columns = ref(80);
  const answer = shallowRef<Answer>({});
  const name = ref('program');
  const isBusy = ref(true);
  const copyLabel = ref('Copy link');
  const sandbox = new Sandbox();
  const ask = (line: string, isTab: boolean, isWanted: () => boolean): Promise<Answer | undefined> =>
    sandbox.ask(
      { code: state.code, language: state.language, columns: columns.value, line, isTab },
      isWanted,
    );

  watch(
    [() => state.code, () => state.line, () => state.language, columns, screen],
    (now, before, onStale) => {
      let isWanted = true;
      const run = async (): Promise<void> => {
        const next = await ask(state.line, false, () => isWanted);
        if (!next) return;
        answer.value = next;
        name.value = next.name ?? name.value;
        isBusy.value = false;
      };
      isBusy.value = true;
      const timer = setTimeout(run, now[0] === before[0] ? 0 : PAUSE);
      onStale(() => {
        isWanted = false;
        clearTimeout(timer);
      });
    },
  );

  const saveLink = (): void => history.replaceState(history.state, '', toHash(state));
  watch(state, (_now, _before, onStale) => {
    copyLabel.value = 'Copy link';
    const timer = setTimeout(saveLink, PAUSE);
    onStale(() => clearTimeout(timer));
  });

  async function copyLink(): Promise<void> {
    saveLink();
    try {
      await navigator.clipboard.writeText(location.href);
      copyLabel.value = 'Copied';
    } catch {
      copyLabel.value = 'Copy it from the address bar';
    }
  }

  const openLink = (): void => void Object.assign(state, fromHash(location.hash));
  const resizing = new ResizeObserver(() => screen.value && (columns.value = columnsOf(screen.value)));
  let view: { destroy(): void } | undefined;
  onMounted(() => {
    view = openEditor(editor.value!, toRef(state, 'code'));
    resizing.observe(screen.value!);
    addEventListener('hashchange', openLink);
  });
  onUnmounted(() => {
    view?.destroy();
    resizing.disconnect();
    removeEventListener('hashchange', openLink);
    sandbox.close();
  });

  /** The preset on show. An edited one is none, so that choosing it again brings it back. */
  const preset = computed({
    get: () => (presetOf(state.preset)?.code === state.code ? state.preset : ''),
    set: (id) => Object.assign(state, fromHash(`#preset=${id}&lang=${state.language}`)),
  });
  const lines = computed(() => presetOf(preset.value)?.lines ?? ['--help']);
  const commandLine = useCommandLine(state, input, (line, isWanted) => ask(line, true, isWanted));
  return {
    state,
    editor,
    screen,
    input,
    answer,
    name,
    isBusy,
    preset,
    lines,
    copyLabel,
    copyLink,
    ...commandLine,
  };
}
