import { find } from './dom.js';
import { fillForm, onEdit, readForm } from './form.js';
import { Runner } from './runner.js';
import { EXAMPLE, fromFragment, toFragment } from './state.js';
import { show } from './view.js';

/** Browsers limit how often a page may change its URL. */
const SAVE_DELAY = 300;

const runner = new Runner(show);
const notice = find('#notice', HTMLElement);
let saving: number | undefined;

function openLink(): void {
  clearTimeout(saving);
  try {
    fillForm(fromFragment(location.hash));
    notice.textContent = '';
  } catch (error) {
    fillForm(EXAMPLE);
    notice.textContent = (error as Error).message;
  }
  runner.run(readForm());
}

onEdit(() => {
  const state = readForm();
  notice.textContent = '';
  runner.run(state);
  clearTimeout(saving);
  saving = setTimeout(() => {
    history.replaceState(null, '', toFragment(state));
  }, SAVE_DELAY);
});
addEventListener('hashchange', openLink);
openLink();
