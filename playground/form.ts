import { find } from './dom.js';
import { editor } from './editor.js';
import type { NamedPart, State } from './state.js';

const form = find('form', HTMLFormElement);
const flags = find('#flags', HTMLInputElement);
const sample = find('#sample', HTMLTextAreaElement);
const replacement = find('#replacement', HTMLTextAreaElement);
const parts = find('#parts', HTMLElement);
const addButton = find('#add', HTMLButtonElement);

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
}

/** Returns the field. */
export function setSample(text: string): HTMLElement {
  sample.value = text;
  sample.rows = Math.min(text.split('\n').length, 12);
  reportEdit();
  return sample;
}

export function removePart(place: number): void {
  parts.children[place]?.remove();
  addButton.focus();
  reportEdit();
}

/** Returns the part's first field. */
export function insertPart(part: NamedPart, place: number): HTMLElement {
  const field = addPart(part, place);
  reportEdit();
  return field;
}

export function onEdit(listener: () => void): void {
  form.addEventListener('input', listener);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
  });
  addButton.addEventListener('click', () => {
    insertPart({ name: '', kind: 'text', value: '', flags: '' }, parts.children.length).focus();
  });
}

function addPart(part: NamedPart, place: number): HTMLElement {
  const row = document.importNode(
    find('.part', HTMLElement, find('#part', HTMLTemplateElement).content),
    true,
  );
  const fields = fieldsOf(row);
  for (const key of ['name', 'kind', 'value', 'flags'] as const) fields[key].value = part[key];
  parts.insertBefore(row, parts.children[place] ?? null);
  return fields.name;
}
