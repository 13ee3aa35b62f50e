// Fill and Remove, and how each is undone. The fields have their own undo for what is typed.

import { asNewEntry } from './address.js';
import { find } from './dom.js';
import { insertPart, readForm, removePart, setSample } from './form.js';
import type { NamedPart } from './state.js';

/** What was taken away, and what the page held just afterwards. */
type Change = ({ readonly sample: string } | { readonly part: NamedPart; readonly place: number }) & {
  readonly after: string;
};

const button = find('#undo', HTMLButtonElement);

const changes = (): readonly Change[] => (history.state as Change[] | null) ?? [];
const snapshot = (): string => JSON.stringify(readForm());

function remember(make: () => Change): void {
  const all = [...changes()];
  asNewEntry(all, () => all.push(make()));
  offerUndo();
}

export function fillSample(text: string): void {
  const { sample } = readForm();
  remember(() => {
    setSample(text);
    return { sample, after: snapshot() };
  });
}

function remove(place: number): void {
  const part = readForm().parts[place] as NamedPart;
  remember(() => {
    removePart(place);
    return { part, place, after: snapshot() };
  });
}

/** What was typed into a filled sample is not lost by this: Back reaches it. */
function undo(): void {
  const last = changes().at(-1);
  if (!last) return;
  asNewEntry(changes().slice(0, -1), () => {
    if ('sample' in last) setSample(last.sample).focus();
    else insertPart(last.part, last.place).focus();
  });
  offerUndo();
}

/** The button stands beside the one whose change it would undo. */
export function offerUndo(): void {
  const last = changes().at(-1);
  button.hidden = !last;
  const beside = find(last && 'part' in last ? '#add' : '#fill', HTMLElement);
  if (button.previousElementSibling !== beside) beside.after(button);
}

export function startUndo(): void {
  const parts = find('#parts', HTMLElement);
  // The second half of a double click on Remove lands on the next part's button, or on Undo.
  parts.addEventListener('click', ({ target, detail }) => {
    const row = target instanceof HTMLButtonElement && detail < 2 && target.closest('.part');
    if (row) remove(Array.from(parts.children).indexOf(row));
  });
  button.addEventListener('click', ({ detail }) => {
    if (detail < 2 || !parts.parentElement?.contains(button)) undo();
  });
  const onKey = (event: KeyboardEvent): void => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === 'z';
    // Later typing is undone first, by its field.
    if (!isUndo || changes().at(-1)?.after !== snapshot()) return;
    event.preventDefault();
    event.stopPropagation();
    undo();
  };
  addEventListener('keydown', onKey, { capture: true });
}
