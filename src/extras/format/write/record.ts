// Lays the values of a record out along its layout, from left to right. A field takes the next value of its slot. A
// quantifier repeats while it has values, and a disjunction takes the alternative that leaves the fewest. In an edit,
// the old row gives the text between the fields, and the alternatives and repetitions to stay in.

import { IGNORE_CASE } from '../../../engine/flags.js';
import { isLook } from '../../analysis/queries.js';
import { expected, refusal, type Refusal } from '../errors.js';
import type { Layout, LayoutOf } from '../layout.js';
import { stepsTo, type Fields, type RecordModel, type Slot } from '../model.js';
import { repetitionsIn, type Row } from '../read/rows.js';
import type { Found } from '../read/spans.js';
import { valueOf } from './difference.js';
import { holdsWords } from './literals.js';
import { queuesOf, type Queue } from './queue.js';
import type { Writer } from './writer.js';

/** What there is to go by at a place. In a `new` repetition, the row is that of a neighbour. */
interface Old {
  readonly row: Row | undefined;
  readonly repetition?: 'old' | 'new';
}

const NO_TEXT: Old = { row: undefined };
const MISSING = refusal('Expected a value, but got undefined');
const NO_PLACE = refusal('The pattern has no place for it beside the other values');
const INVENTED = refusal(
  'Part of its pattern is no field, and has no one text. Make that a field, or use spelled()',
);

export class RecordWriter {
  #queues: readonly Queue[] = [];
  /** The text of each group that a backreference repeats. */
  #captures: Map<number, string> | undefined = undefined;
  #failure: Refusal = INVENTED;
  /** The slots that last lost a place, as the text beside it would have to be made up. */
  #blocked: readonly Slot[] = [];
  /** Set while a repetition is being given up, as its field was removed. */
  #isVacating = false;
  /** The disjunction that last left its old alternative. */
  #left: Layout | undefined = undefined;

  constructor(
    private readonly writer: Writer,
    private readonly model: RecordModel,
    private readonly found: Found | undefined,
  ) {}

  write(record: Fields): string | undefined {
    const { writer, model, found } = this;
    for (const slot of model.slots.values()) {
      const isFaulty = slot.times === 'many' && !Array.isArray(valueOf(slot, record));
      if (isFaulty) return writer.refuse(expected('an array', valueOf(slot, record)), [slot.name]);
    }
    this.#queues = queuesOf(model, record, writer, found);
    const text = this.#lay(model.layout, found ? { row: found.row } : NO_TEXT);
    return text !== undefined && this.#pendingIn(model.layout) === 0
      ? text
      : this.#refuse(text === undefined);
  }

  /** A value that no field would take says more than what came of that. */
  #refuse(hasFailed: boolean): string | undefined {
    const waiting = this.model.layout.slots
      .map((slot) => this.#queueOf(slot))
      .filter(({ pending }) => pending > 0);
    const refused = waiting.find((queue) => queue.refusal?.at === queue.used);
    const queue = refused ?? (hasFailed ? undefined : waiting[0]);
    if (!queue) return this.writer.refuse(this.#failure);
    const unplaced = { ...(this.#blocked.includes(queue.slot) ? INVENTED : NO_PLACE), isOfLayout: true };
    return this.writer.refuse(refused?.refusal?.why ?? unplaced, stepsTo(queue.slot, queue.used));
  }

  #lay(layout: Layout, old: Old): string | undefined {
    switch (layout.kind) {
      case 'literal':
        return this.#literal(layout, old);
      case 'field':
        return this.#field(layout, old);
      case 'sequence':
        return this.#sequence(layout, old);
      case 'alternatives':
        return this.#alternatives(layout, old);
      case 'repetition':
        return this.#repetitions(layout, old);
      case 'group': {
        const text = isLook(layout.shell) ? '' : this.#lay(layout.body, old);
        if (layout.number !== undefined && text !== undefined)
          (this.#captures ??= new Map()).set(layout.number, text);
        return text;
      }
      case 'reference': {
        const typed = this.#typed(layout, old);
        const text = layout.groups
          .map((group) => this.#captures?.get(group))
          .find((each) => each !== undefined);
        const onlyCaseDiffers =
          layout.node.flags & IGNORE_CASE && typed?.toLowerCase() === text?.toLowerCase();
        return (onlyCaseDiffers ? typed : text) ?? typed ?? '';
      }
    }
  }

  #literal(layout: LayoutOf<'literal'>, old: Old): string | undefined {
    const typed = this.#typed(layout, old);
    // A new repetition copies the spacing of its neighbour, but not its comment.
    if (typed !== undefined && !(old.repetition === 'new' && holdsWords(typed))) return typed;
    const text = layout.hasData ? undefined : this.writer.literal(layout.node, this.model.piece.flags);
    if (text === undefined) this.#failure = INVENTED;
    return text;
  }

  #field(layout: LayoutOf<'field'>, old: Old): string | undefined {
    const { slot, model } = layout;
    const queue = this.#queueOf(slot);
    const isNew = old.repetition === 'new';
    if (old.row && !isNew && slot.times === 'many')
      this.#isVacating = queue.vacates(
        old.row,
        this.found?.span.fields.get(layout),
        old.repetition === 'old',
      );
    if (this.#isVacating) return undefined;
    const at = queue.used;
    if (!queue.mayFill(isNew)) {
      this.#failure = { ...refusal('The pattern needs a value for it', stepsTo(slot, at)), isOfLayout: true };
      return undefined;
    }
    const { writer } = this;
    const [value, source] = [queue.values[at], queue.sources[at]];
    const text =
      slot.models.length > 1 ? writer.tryWrite(model, value, source) : writer.write(model, value, source);
    if (text !== undefined) queue.advance(isNew);
    else if (queue.refusal?.at !== at)
      queue.refusal = { at, why: value === undefined ? MISSING : writer.refusal };
    return text;
  }

  #sequence({ items, slots }: LayoutOf<'sequence'>, old: Old): string | undefined {
    for (const item of items) this.#reserve(item, 1);
    let text: string | undefined = '';
    for (const item of items) {
      this.#reserve(item, -1);
      if (text === undefined) continue;
      const next = this.#lay(item, old);
      if (next === undefined && item.kind === 'literal') this.#blocked = slots;
      text = next === undefined ? undefined : text + next;
    }
    return text;
  }

  #alternatives(layout: LayoutOf<'alternatives'>, old: Old): string | undefined {
    const { items, slots } = layout;
    const taken =
      old.repetition === 'new' ? undefined : items.find((item) => this.#typed(item, old) !== undefined);
    const before = this.#usedIn(layout);
    let skipped = this.writer.rankOf(layout, items.length);
    let best:
      | { item: Layout; text: string; cost: number; used: number[]; captures?: Map<number, string> }
      | undefined;
    for (const item of taken ? new Set([taken, ...items]) : items) {
      const text = this.#lay(item, old);
      if (this.#isVacating) return undefined;
      const cost = text === undefined ? Infinity : this.#costOf(slots, item === taken);
      const isSkipped = cost < Infinity && skipped-- > 0;
      const own = isSkipped ? cost + 0.5 : cost;
      if (text !== undefined && own < (best?.cost ?? Infinity))
        best = {
          item,
          text,
          cost: own,
          used: this.#usedIn(layout),
          captures: this.#captures && new Map(this.#captures),
        };
      this.#restore(layout, before);
      if (own === 0) break;
    }
    if (!best) return undefined;
    this.#restore(layout, best.used);
    this.#captures = best.captures;
    if (taken && best.item !== taken) this.#left = layout;
    return best.text;
  }

  /** What is left over counts, and less so a default that is written out. An old alternative stays if it can. */
  #costOf(slots: readonly Slot[], isOld: boolean): number {
    let cost = 0;
    for (const slot of slots) {
      const { pending, isDefault, used } = this.#queueOf(slot);
      if (!isOld || slot.times !== 'many') cost += 2 * pending;
      if (!isOld && isDefault) cost += used;
    }
    return cost;
  }

  #repetitions(layout: LayoutOf<'repetition'>, old: Old): string | undefined {
    const { body, count } = layout;
    const rows = this.#rowsOf(layout, old);
    let [text, done] = ['', 0];
    let neighbour = rows[0];

    const add = (row: Row | undefined, repetition: 'old' | 'new'): boolean => {
      if (done === count.max) return false;
      const before = this.#usedIn(body);
      const later = Math.max(count.min - done - 1, 0);
      this.#reserve(body, later);
      const next = this.#lay(body, { row, repetition });
      this.#reserve(body, -later);
      this.#isVacating = false;
      const hasTaken = this.#usedIn(body).some((used, at) => used !== before[at]);
      const isNeedless = !hasTaken && done >= count.min && (repetition === 'new' || this.#left === body);
      this.#left = undefined;
      if (next === undefined || isNeedless) {
        this.#restore(body, before);
        return false;
      }
      if (hasTaken) neighbour = row;
      text += next;
      done++;
      return true;
    };

    for (const row of old.repetition === 'new' ? [] : rows) {
      while (
        count.max > 1 &&
        body.slots.some((slot) => this.#queueOf(slot).isNextAdded) &&
        add(neighbour, 'new')
      );
      add(row, 'old');
    }
    while ((done < count.min || this.#pendingIn(body) > 0) && add(neighbour, 'new'));
    return done < count.min ? undefined : text;
  }

  #rowsOf(layout: LayoutOf<'repetition'>, { row }: Old): readonly Row[] {
    if (!row) return [];
    const group = this.#groupOf(layout);
    if (layout.count.max > 1) return repetitionsIn(row, group);
    return row[group] === undefined ? [] : [row];
  }

  /** The old text of a part of the layout, if it had matched. */
  #typed(layout: Layout, { row }: Old): string | undefined {
    return row && (row[this.#groupOf(layout)] as string | undefined);
  }

  #groupOf(layout: Layout): number {
    return this.found?.span.groups.get(layout) ?? -1;
  }

  #queueOf({ index }: Slot): Queue {
    return this.#queues[index] as Queue;
  }

  #pendingIn({ slots }: Layout): number {
    return slots.reduce((sum, slot) => sum + this.#queueOf(slot).pending, 0);
  }

  /** Sets aside the values that a part needs, so many times. Only a repeated key has several places that compete. */
  #reserve({ slots, times }: Layout, factor: number): void {
    for (const slot of slots)
      if (slot.times === 'many') this.#queueOf(slot).reserved += factor * (times.get(slot)?.[0] ?? 0);
  }

  #usedIn({ slots }: Layout): number[] {
    return slots.map((slot) => this.#queueOf(slot).used);
  }

  #restore({ slots }: Layout, used: readonly number[]): void {
    slots.forEach((slot, at) => (this.#queueOf(slot).used = used[at] as number));
  }
}
