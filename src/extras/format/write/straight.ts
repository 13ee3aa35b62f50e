// Most records have no real choices: each key has one field, and a group is there if its fields have values. Such a
// record is written straight through, by steps that are prepared once. record.ts gives the same text, and all errors.

import type { Layout } from '../layout.js';
import type { Fields, RecordModel, Slot } from '../model.js';
import { hasOneText, type Found, type Span } from '../read/spans.js';
import { valueOf } from './difference.js';
import { textsFor } from './literals.js';
import type { Writer } from './writer.js';

/** Gives nothing where more thought is needed. */
type Step = (writer: Writer, record: Fields, old: Found | undefined) => string | undefined;

const known = new WeakMap<RecordModel, Step | null>();

export function straightWriterOf(model: RecordModel): Step | null {
  let step = known.get(model);
  if (step !== undefined) return step;
  const isPlain = ({ times, models, absent }: Slot): boolean =>
    times !== 'many' && models.length === 1 && !absent;
  step = [...model.slots.values()].every(isPlain) ? stepOf(model.layout) : null;
  known.set(model, step);
  return step;
}

function stepOf(layout: Layout): Step | null {
  switch (layout.kind) {
    case 'literal': {
      const [text] = layout.hasData ? [] : textsFor(layout.node);
      const isFixed = hasOneText(layout.node);
      return (writer, _, old) => {
        if (isFixed || !writer.isEdit) return text;
        return old?.row[old.span.groups.get(layout) as number] as string | undefined;
      };
    }
    case 'field': {
      const { slot, model } = layout;
      if (layout.body?.times.size) return null;
      return (writer, record, old) => {
        const value = valueOf(slot, record);
        if (value === undefined) return undefined;
        const span = old?.span.fields.get(layout) as Span;
        return writer.write(model, value, old && { span, row: old.row });
      };
    }
    case 'sequence':
      return inRow(layout.items.map(stepOf));
    case 'repetition': {
      const { body, count, slots } = layout;
      const step = count.min === 0 && count.max === 1 ? stepOf(body) : null;
      if (!step) return null;
      return (writer, record, old) => {
        const isNeeded = slots.some((slot) => valueOf(slot, record) !== undefined);
        const wasThere = old && old.row[old.span.groups.get(layout) as number] !== undefined;
        if (old && isNeeded !== wasThere) return undefined;
        return isNeeded ? step(writer, record, old) : '';
      };
    }
    default:
      return null;
  }
}

function inRow(given: readonly (Step | null)[]): Step | null {
  const steps = given.filter((step) => step !== null);
  if (steps.length < given.length) return null;
  return (writer, record, old) => {
    let text = '';
    for (const step of steps) {
      const next = step(writer, record, old);
      if (next === undefined) return undefined;
      text += next;
    }
    return text;
  };
}
