// Keeps the page's address up to date with the form. Each entry of the browser's history also holds what Undo can
// take back from there.

import { readForm } from './form.js';
import { toFragment } from './state.js';

/** Browsers limit how often a page may change its URL. */
const SAVE_DELAY = 300;

let timer: number | undefined;

export function saveSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(saveIfDue, SAVE_DELAY);
}

export function cancelSave(): void {
  clearTimeout(timer);
  timer = undefined;
}

function save(): void {
  cancelSave();
  history.replaceState(history.state, '', toFragment(readForm()));
}

function saveIfDue(): void {
  if (timer !== undefined) save();
}

/** Changes the form in an entry of its own, so that Back reaches the state before. */
export function asNewEntry(state: unknown, change: () => void): void {
  save();
  change();
  cancelSave();
  history.pushState(state, '', toFragment(readForm()));
}

// One of these comes before the page is left: by a link, by the address bar, or in another way.
for (const event of ['click', 'blur', 'beforeunload']) addEventListener(event, saveIfDue, { capture: true });
