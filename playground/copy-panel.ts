import { clipped } from './clip.js';
import type { Copy, Form } from './copy-as.js';
import { find } from './dom.js';

const choice = find('#copy-as', HTMLSelectElement);
const button = find('#copy', HTMLButtonElement);
const shown = find('#copied', HTMLElement);
const note = find('#copy-note', HTMLElement);

let whole = '';
/** From an edit until its result. A press of the button then waits for that result. */
let waiting: { isPressed: boolean } | undefined;

export function chosenForm(): Form {
  return choice.value as Form;
}

export function onChoice(listener: () => void): void {
  choice.addEventListener('input', listener);
}

export function expectCopy(): void {
  waiting ??= { isPressed: false };
}

export function showCopy(copy: Copy): void {
  whole = copy.text ?? '';
  shown.textContent = clipped(whole);
  shown.hidden = button.disabled = copy.text === undefined;
  note.textContent = copy.note ?? '';
  if (waiting?.isPressed && copy.text !== undefined) void copyWhole();
  waiting = undefined;
}

async function copyWhole(): Promise<void> {
  try {
    await navigator.clipboard.writeText(whole);
    note.textContent = 'Copied.';
  } catch {
    shown.textContent = whole;
    getSelection()?.selectAllChildren(shown);
    note.textContent =
      'The browser keeps its clipboard from this page. The text is selected: copy it yourself.';
  }
}

button.addEventListener('click', () => {
  if (waiting) waiting.isPressed = true;
  else void copyWhole();
});
