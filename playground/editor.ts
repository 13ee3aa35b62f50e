// The template's editor, with syntax colours and the place of an error.

import { history, historyKeymap, insertNewlineKeepIndent, standardKeymap } from '@codemirror/commands';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import { find } from './dom.js';
import { syntaxOf } from './syntax.js';

/** A value beside the text, and a way to set it. */
function setting<Value>(initial: Value, afterEdit = (value: Value) => value) {
  const effect = StateEffect.define<Value>();
  const field = StateField.define<Value>({
    create: () => initial,
    update: (value, { effects, docChanged }) =>
      effects.find((each) => each.is(effect))?.value ?? (docChanged ? afterEdit(value) : value),
  });
  return {
    field,
    set: (value: Value): void => {
      view.dispatch({ effects: effect.of(value) });
    },
  };
}

const verbose = setting(false);
const errors = setting<readonly number[]>([], () => []);

const colours = EditorView.decorations.compute(['doc', verbose.field], (state) =>
  Decoration.set(
    syntaxOf(state.doc.toString(), state.field(verbose.field)).map(({ from, to, kind }) =>
      Decoration.mark({ class: `syntax-${kind}` }).range(from, to),
    ),
  ),
);

const errorMarks = EditorView.decorations.compute([errors.field], (state) =>
  Decoration.set(
    state.field(errors.field).flatMap((place) => {
      // An error at the end of a line is shown on its last character.
      const line = state.doc.lineAt(Math.min(place, state.doc.length));
      const from = Math.min(place, line.to - 1);
      return from < line.from ? [] : Decoration.mark({ class: 'error-place' }).range(from, from + 1);
    }),
  ),
);

const host = find('#editor', HTMLElement);

const extensions = [
  history(),
  // Tab is not bound, so it moves on to the next field.
  keymap.of([{ key: 'Enter', run: insertNewlineKeepIndent }, ...standardKeymap, ...historyKeymap]),
  highlightSpecialChars(),
  // The mark of an error in a long line stays in sight.
  EditorView.lineWrapping,
  [verbose.field, errors.field, errorMarks, colours],
  EditorView.contentAttributes.of({
    id: 'template',
    'aria-labelledby': 'template-label',
    'aria-describedby': 'template-help',
  }),
  EditorView.updateListener.of(({ docChanged }) => {
    if (docChanged) host.dispatchEvent(new Event('input', { bubbles: true }));
  }),
];

const view = new EditorView({ extensions, parent: host });
// The browser's own event comes before the editor has the new text.
view.dom.addEventListener('input', (event) => {
  event.stopPropagation();
});

export const editor = {
  get text(): string {
    return view.state.doc.toString();
  },
  set text(doc: string) {
    view.setState(EditorState.create({ doc, extensions }));
  },
  setVerbose: verbose.set,
  markErrors: errors.set,
};
