import { cancelSave, saveSoon } from './address.js';
import { chosenForm, expectCopy, onChoice } from './copy-panel.js';
import { element, find } from './dom.js';
import { editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { fillForm, onEdit, readForm } from './form.js';
import { hintFor } from './hints.js';
import { Runner } from './runner.js';
import { EXAMPLE, fromFragment, toFragment } from './state.js';
import { fillSample, offerUndo, startUndo } from './undo.js';
import { show } from './view.js';

const notice = find('#notice', HTMLElement);
const hint = find('#hint', HTMLElement);
const fillNote = find('#fill-note', HTMLElement);

const runner = new Runner((report, state) => {
  if (report.kind !== 'samples') {
    show(report, state);
    return;
  }
  if (report.text === undefined) run();
  else fillSample(report.text);
  fillNote.textContent = report.note ?? '';
});

function run(): void {
  const state = readForm();
  editor.setVerbose(state.flags.includes('x'));
  hint.textContent = hintFor(state);
  expectCopy();
  runner.run({ state, form: chosenForm() });
}

function openLink(): void {
  cancelSave();
  fillNote.textContent = '';
  try {
    fillForm(fromFragment(location.hash));
    notice.textContent = '';
  } catch (error) {
    fillForm(EXAMPLE);
    notice.textContent = (error as Error).message;
  }
  offerUndo();
  run();
}

onEdit(() => {
  notice.textContent = fillNote.textContent = '';
  saveSoon();
  // The editor takes no change while it reports one.
  queueMicrotask(run);
});
onChoice(run);
// Each press gives other texts.
let seed = 0;
find('#fill', HTMLButtonElement).addEventListener('click', () => {
  runner.run({ state: readForm(), form: chosenForm(), seed: ++seed });
});
startUndo();
// Unlike `hashchange`, it also comes between two entries with one address.
addEventListener('popstate', openLink);

// As links, they leave the way back to what was typed.
find('#examples', HTMLElement).append(
  ...Object.entries(EXAMPLES).map(([title, state]) =>
    Object.assign(element('a', [title]), { href: toFragment(state) }),
  ),
);
find('#unbuilt', HTMLElement).remove();
openLink();
