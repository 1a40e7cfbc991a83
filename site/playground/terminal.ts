// Shows a terminal's text. It becomes text nodes, never HTML.
import Anser from 'anser';
import stringWidth from 'string-width';
import { type VNode, h } from 'vue';
import { LONGEST } from './protocol.js';

const graphemes = new Intl.Segmenter();

/** No font makes a wide character exactly two cells wide, and a caret counts on that. */
function cellsOf(text: string): (string | VNode)[] {
  return text.split(/([^\n -~]+)/).flatMap((run, place) => {
    if (place % 2 === 0) return run;
    return [...graphemes.segment(run)].map(({ segment }) =>
      stringWidth(segment) === 2 ? h('span', { class: 'wide' }, segment) : segment,
    );
  });
}

/** A block of text with its colours. */
export function Terminal({ text }: { text: string }): VNode {
  const whole = String(text).trimEnd();
  const shown = whole.length > LONGEST ? `${whole.slice(0, LONGEST)}\n[cut at ${LONGEST} characters]` : whole;
  const pieces = Anser.ansiToJson(shown, { use_classes: true, remove_empty: true });
  return h(
    'pre',
    pieces.map(({ content, fg, decorations }) => h('span', { class: [fg, decorations] }, cellsOf(content))),
  );
}
Terminal.props = ['text'];
