// The layout of a record: its pattern, taken apart just as far as it holds fields or backreferences.

import { withHiddenGroups } from '../../combinators/without-groups.js';
import { addTo } from '../../engine/lists.js';
import { concat, group, isCapture, isDenial } from '../../nodes/branches.js';
import type { Backref, Count, Group, Node } from '../../nodes/node.js';
import { referencedGroups } from '../../nodes/references.js';
import { BOUND_REFERENCE } from '../../nodes/traits.js';
import { locatedChildren, type Located } from '../../nodes/traverse.js';
import { isLook, isNever } from '../analysis/queries.js';
import type { Model, Slot } from './model.js';

export type Times = readonly [least: number, most: number];

export type Layout = {
  /** How often each slot is filled in one match. */
  readonly times: ReadonlyMap<Slot, Times>;
  /** The slots that writing it fills. A field in a lookaround or in another field has no text of its own. */
  readonly slots: readonly Slot[];
} & Readonly<
  /** Text that is no field. With `hasData`, it is a format that was given no key. */
  | { kind: 'literal'; node: Node; hasData: boolean }
  /** A plain part has a `body`, as it can refer to groups around it, or hold more fields. */
  | { kind: 'field'; slot: Slot; model: Model; body: Layout | undefined }
  | { kind: 'sequence'; items: readonly Layout[] }
  | { kind: 'alternatives'; items: readonly Layout[] }
  | { kind: 'repetition'; body: Layout; count: Count }
  /** `number` is that of a group that a backreference repeats. */
  | { kind: 'group'; body: Layout; shell: Group; number: number | undefined }
  | { kind: 'reference'; node: Backref; groups: readonly number[] }
>;

export type LayoutOf<Kind> = Layout & { kind: Kind };

/** What a capturing group of the pattern stands for. */
export type Role = { readonly slot: Slot; readonly model: Model; readonly isFormat: boolean } | 'data';

const NO_FIELDS = { times: new Map<Slot, Times>(), slots: [] };

/** `roles` is by group number. */
export function layoutOf(root: Node, roles: ReadonlyMap<number, Role>): Layout {
  const referenced = new Set(referencedGroups(root));
  const matters = (number: number): boolean => roles.has(number) || referenced.has(number);

  function literal({ node, groupsBefore }: Located, hasData = false): Layout {
    const plain = withHiddenGroups(node, (number) => referenced.has(groupsBefore + number));
    return { kind: 'literal', node: plain, hasData, ...NO_FIELDS };
  }

  function convert(place: Located): Layout {
    const { node, groupsBefore } = place;
    const isSpelled = node.kind === 'group' && node.wording?.spelling !== undefined;
    let isPlain = !(node.traits & BOUND_REFERENCE);
    for (let at = 1; isPlain && at <= node.groups; at++) isPlain = !matters(groupsBefore + at);
    if (isPlain || isSpelled) return literal(place);
    const children = locatedChildren(place);
    switch (node.kind) {
      case 'concat':
        return sequence(children.map(convert));
      case 'alt':
        return alternatives(children.map(convert));
      case 'mult':
        return repetition(convert(children[0] as Located), node.count);
      case 'backref':
        return {
          kind: 'reference',
          node,
          groups: node.offsets.map((offset) => groupsBefore + offset),
          ...NO_FIELDS,
        };
      default:
        return convertGroup(node as Group, children[0] as Located);
    }
  }

  function convertGroup(node: Group, inside: Located): Layout {
    if (node.type === 'plain' && !node.wording) return convert(inside);
    if (!isCapture(node)) return enclosed(convert(inside), node, undefined);
    const number = inside.groupsBefore;
    const role = roles.get(number);
    let body: Layout;
    if (typeof role === 'object')
      body = field(role.slot, role.model, role.isFormat ? undefined : convert(inside));
    else body = role === 'data' ? literal(inside, true) : convert(inside);
    return referenced.has(number)
      ? enclosed(body, group(node.body, 'capture', undefined, { hidden: true }), number)
      : body;
  }

  return convert({ node: root, groupsBefore: 0 });
}

function field(slot: Slot, model: Model, body: Layout | undefined): Layout {
  const times = new Map(body?.times).set(slot, [1, 1]);
  return { kind: 'field', slot, model, body, times, slots: [slot] };
}

function sequence(given: readonly Layout[]): Layout {
  const items: Layout[] = [];
  for (const item of given) {
    const last = items.at(-1);
    if (item.kind !== 'literal' || last?.kind !== 'literal') items.push(item);
    else
      items[items.length - 1] = {
        ...item,
        node: concat([last.node, item.node]),
        hasData: last.hasData || item.hasData,
      };
  }
  const times = new Map<Slot, Times>();
  for (const [slot, [least, most]] of items.flatMap((item) => [...item.times])) {
    const before = times.get(slot) ?? [0, 0];
    times.set(slot, [before[0] + least, before[1] + most]);
  }
  return { kind: 'sequence', items, times, slots: slotsIn(items) };
}

function alternatives(given: readonly Layout[]): Layout {
  // As a sequence, an alternative is told apart from the one field or repetition that it may consist of.
  const items = given.map((item) => (item.kind === 'sequence' ? item : sequence([item])));
  const possible = given.filter((item) => item.kind !== 'literal' || !isNever(item.node));
  const seen = new Map<Slot, Times[]>();
  for (const item of possible) for (const [slot, times] of item.times) addTo(seen, slot, times);
  const times = new Map<Slot, Times>();
  for (const [slot, all] of seen) {
    const [least, most] = all.reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
    times.set(slot, [all.length < possible.length ? 0 : least, most]);
  }
  return { kind: 'alternatives', items, times, slots: slotsIn(items) };
}

function repetition(body: Layout, count: Count): Layout {
  return {
    kind: 'repetition',
    body,
    count,
    times: multiplied(body, count.min, count.max),
    slots: body.slots,
  };
}

function enclosed(body: Layout, shell: Group, number: number | undefined): Layout {
  const times = isDenial(shell) ? multiplied(body, 0, 0) : body.times;
  return { kind: 'group', body, shell, number, times, slots: isLook(shell) ? [] : body.slots };
}

function multiplied({ times }: Layout, min: number, max: number): Layout['times'] {
  return new Map(
    Array.from(times, ([slot, [least, most]]) => [slot, [least * min, most && max && most * max]]),
  );
}

function slotsIn(items: readonly Layout[]): Slot[] {
  return [...new Set(items.flatMap(({ slots }) => slots))];
}
