// Every text that a format writes is read back. Each field must capture just what was written for it.

import { describe } from '../../../errors.js';
import { Refusal } from '../errors.js';
import { inSlot, stepsTo, type Filled, type Path } from '../model.js';

export function checkReadBack(written: readonly Filled[], read: readonly Filled[], path: Path = []): void {
  for (const slot of new Set([...written, ...read].map(({ label }) => label.slot))) {
    const [ours, theirs] = [inSlot(written, slot), inSlot(read, slot)];
    for (let at = 0; at < Math.max(ours.length, theirs.length); at++)
      checkField(ours[at], theirs[at], [...path, ...stepsTo(slot, at)]);
  }
}

function checkField(written: Filled | undefined, read: Filled | undefined, path: Path): void {
  if (written && read && written.label.codec === read.label.codec) {
    checkReadBack(written.inner, read.inner, path);
    if (written.text === read.text) return;
  }
  const found = written?.text === read?.text ? 'another alternative' : spelled(read);
  throw new Refusal(`It is written as ${spelled(written)}, but would be read as ${found}.`, path);
}

function spelled(field: Filled | undefined): string {
  return field ? describe(field.text) : 'nothing';
}
