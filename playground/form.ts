import { find } from './dom.js';
import { editor } from './editor.js';
import type { NamedPart, State } from './state.js';
import { forgetChanges, offerUndo, remember, startUndo } from './undo.js';

const form = find('form', HTMLFormElement);
const flags = find('#flags', HTMLInputElement);
const sample = find('#sample', HTMLTextAreaElement);
const replacement = find('#replacement', HTMLTextAreaElement);
const parts = find('#parts', HTMLElement);
const addButton = find('#add', HTMLButtonElement);
const fillButton = find('#fill', HTMLButtonElement);

const snapshot = (): string => JSON.stringify(readForm());
const reportEdit = (): boolean => form.dispatchEvent(new Event('input'));

function fieldsOf(row: Element) {
  return {
    name: find('[name=name]', HTMLInputElement, row),
    kind: find('[name=kind]', HTMLSelectElement, row),
    value: find('[name=value]', HTMLTextAreaElement, row),
    flags: find('[name=flags]', HTMLInputElement, row),
  };
}

export function readForm(): State {
  const named = Array.from(parts.children, fieldsOf).map((fields) => ({
    name: fields.name.value,
    kind: fields.kind.value as NamedPart['kind'],
    value: fields.value.value,
    flags: fields.flags.value,
  }));
  const state = { template: editor.text, flags: flags.value, parts: named, sample: sample.value };
  return replacement.value ? { ...state, replacement: replacement.value } : state;
}

export function fillForm(state: State): void {
  [editor.text, flags.value, sample.value] = [state.template, state.flags, state.sample];
  replacement.value = state.replacement ?? '';
  parts.replaceChildren();
  state.parts.forEach(addPart);
  forgetChanges();
}

export function fillSample(text: string): void {
  const before = sample.value;
  setSample(text);
  const filled = sample.value;
  remember({
    beside: fillButton,
    after: snapshot(),
    isSafe: () => sample.value === filled,
    revert() {
      setSample(before);
      sample.focus();
    },
  });
}

function setSample(text: string): void {
  sample.value = text;
  sample.rows = Math.min(text.split('\n').length, 12);
  reportEdit();
}

function removePart(row: Element): void {
  const place = Array.from(parts.children).indexOf(row);
  row.remove();
  addButton.focus();
  reportEdit();
  remember({
    beside: addButton,
    after: snapshot(),
    isSafe: () => true,
    revert() {
      parts.insertBefore(row, parts.children[place] ?? null);
      fieldsOf(row).name.focus();
      reportEdit();
    },
  });
}

export function onEdit(listener: () => void): void {
  startUndo(snapshot);
  form.addEventListener('input', offerUndo);
  form.addEventListener('input', listener);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
  });
  addButton.addEventListener('click', () => {
    addPart({ name: '', kind: 'text', value: '', flags: '' }).focus();
    listener();
  });
  parts.addEventListener('click', ({ target, detail }) => {
    // The second half of a double click lands on the next part's button.
    const row = target instanceof HTMLButtonElement && detail < 2 && target.closest('.part');
    if (row) removePart(row);
  });
}

/** Returns the new part's first field. */
function addPart(part: NamedPart): HTMLElement {
  const row = document.importNode(
    find('.part', HTMLElement, find('#part', HTMLTemplateElement).content),
    true,
  );
  const fields = fieldsOf(row);
  for (const key of ['name', 'kind', 'value', 'flags'] as const) fields[key].value = part[key];
  parts.append(row);
  return fields.name;
}
