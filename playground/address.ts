// Keeps the page's address up to date with the form.

import { readForm } from './form.js';
import { toFragment } from './state.js';

/** Browsers limit how often a page may change its URL. */
const SAVE_DELAY = 300;

let timer: number | undefined;

export function saveSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(saveNow, SAVE_DELAY);
}

export function cancelSave(): void {
  clearTimeout(timer);
  timer = undefined;
}

function saveNow(): void {
  if (timer === undefined) return;
  cancelSave();
  history.replaceState(null, '', toFragment(readForm()));
}

// One of these comes before the page is left: by a link, by the address bar, or in another way.
for (const event of ['click', 'blur', 'beforeunload']) addEventListener(event, saveNow, { capture: true });
