import { chosenForm, onChoice } from './copy-panel.js';
import { element, find } from './dom.js';
import { editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import { fillForm, fillSample, onEdit, readForm } from './form.js';
import { Runner } from './runner.js';
import { EXAMPLE, fromFragment, toFragment } from './state.js';
import { show } from './view.js';

/** Browsers limit how often a page may change its URL. */
const SAVE_DELAY = 300;

const runner = new Runner((report, state) => {
  if (report.kind === 'samples') fillSample(report.text);
  else show(report, state);
});
const notice = find('#notice', HTMLElement);
let saving: number | undefined;

function run(): void {
  const state = readForm();
  editor.setVerbose(state.flags.includes('x'));
  runner.run({ state, form: chosenForm() });
}

function openLink(): void {
  clearTimeout(saving);
  try {
    fillForm(fromFragment(location.hash));
    notice.textContent = '';
  } catch (error) {
    fillForm(EXAMPLE);
    notice.textContent = (error as Error).message;
  }
  run();
}

onEdit(() => {
  notice.textContent = '';
  clearTimeout(saving);
  saving = window.setTimeout(() => {
    history.replaceState(null, '', toFragment(readForm()));
  }, SAVE_DELAY);
  // The editor takes no change while it reports one.
  queueMicrotask(run);
});
onChoice(run);
// Each press gives other texts.
let seed = 0;
find('#fill', HTMLButtonElement).addEventListener('click', () => {
  runner.run({ state: readForm(), form: chosenForm(), seed: ++seed });
});
addEventListener('hashchange', openLink);

// As links, they leave the way back to what was typed.
find('#examples', HTMLElement).append(
  ...Object.entries(EXAMPLES).map(([title, state]) =>
    Object.assign(element('a', [title]), { href: toFragment(state) }),
  ),
);
find('#unbuilt', HTMLElement).remove();
openLink();
