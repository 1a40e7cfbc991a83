// The editor of the definition.
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';
import { EditorView, basicSetup } from 'codemirror';
import { type Ref, watch } from 'vue';

// The style sheet gives these classes their colours, for light and dark.
const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, class: 'ansi-magenta' },
  { tag: [tags.string, tags.regexp], class: 'ansi-green' },
  { tag: [tags.number, tags.bool, tags.null], class: 'ansi-yellow' },
  { tag: [tags.function(tags.propertyName), tags.function(tags.variableName)], class: 'ansi-blue' },
  { tag: [tags.typeName, tags.className], class: 'ansi-cyan' },
  { tag: tags.comment, class: 'dim' },
]);

/** Puts an editor in an element, and keeps it and `code` the same. */
export function openEditor(parent: HTMLElement, code: Ref<string>): EditorView {
  const view = new EditorView({
    parent,
    doc: code.value,
    extensions: [
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(COLOURS),
      EditorView.contentAttributes.of({ 'aria-label': 'Definition' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) code.value = state.doc.toString();
      }),
    ],
  });
  watch(code, (insert) => {
    const { doc } = view.state;
    if (insert !== doc.toString()) view.dispatch({ changes: { from: 0, to: doc.length, insert } });
  });
  return view;
}
