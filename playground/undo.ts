// Undo for what a button changes. The fields have their own undo for what is typed.

import { find } from './dom.js';

export interface Change {
  /** The button that the Undo button stands beside. */
  readonly beside: HTMLElement;
  /** What the page held just after the change. */
  readonly after: string;
  readonly revert: () => void;
  /** False while reverting would lose something that was typed later. */
  readonly isSafe: () => boolean;
}

const button = find('#undo', HTMLButtonElement);
const changes: Change[] = [];

export function remember(change: Change): void {
  changes.push(change);
  offerUndo();
}

export function forgetChanges(): void {
  changes.length = 0;
  offerUndo();
}

export function offerUndo(): void {
  const last = changes.at(-1);
  button.hidden = !last?.isSafe();
  if (last && button.previousElementSibling !== last.beside) last.beside.after(button);
}

function undo(): void {
  changes.pop()?.revert();
  offerUndo();
}

export function startUndo(snapshot: () => string): void {
  button.addEventListener('click', ({ detail }) => {
    // The second half of a double click on Remove may land here.
    if (detail < 2) undo();
  });
  const onKey = (event: KeyboardEvent): void => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
    // Later typing is undone first, by its field.
    if (!isUndo || changes.at(-1)?.after !== snapshot()) return;
    event.preventDefault();
    event.stopPropagation();
    undo();
  };
  addEventListener('keydown', onKey, { capture: true });
}
