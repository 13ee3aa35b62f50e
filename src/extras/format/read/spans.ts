// Puts a capturing group, called a mark, around each place in a format whose text is needed, and says for each model
// where in a row of captures it is found. Reading a value needs the fields. Editing also needs the text between them.

import { keepOrderInLookbehinds } from '../../../convert/backward-order.js';
import { IGNORE_CASE } from '../../../engine/flags.js';
import { alt, concat, group, mult } from '../../../nodes/branches.js';
import { shownGroups } from '../../../nodes/hidden-groups.js';
import type { Count, Node } from '../../../nodes/node.js';
import type { Piece } from '../../../nodes/piece.js';
import { isLook } from '../../analysis/queries.js';
import type { Layout, LayoutOf } from '../layout.js';
import type { ListModel, Model, Slot } from '../model.js';
import { decoderOf, type Decode } from './decode.js';
import { repetitionsIn, withMarksCounted, type Mark, type Row } from './rows.js';

/** A model, at one place in the pattern. */
export interface Span {
  readonly model: Model;
  /** Where its text is in a row. */
  readonly group: number;
  /** The loops that lead from the row of the match to its own rows. */
  readonly loops: readonly number[];
  /** The record, list or choice that it is in. */
  readonly owner: Span | undefined;
  readonly slot: Slot | undefined;
  /** Its fields, items or options. A converted model has its inner one, at the same group. */
  readonly children: Child[];
  /** For editing: the group of each part of its layout, or of its separator, and the span of each field. */
  readonly groups: Map<object, number>;
  readonly fields: Map<Layout, Span>;
  decode: Decode;
}

export type Child = Span | { readonly loop: number; readonly children: Child[] };

/** A span that has matched. */
export interface Found {
  readonly span: Span;
  readonly row: Row;
}

export interface Plan {
  readonly piece: Piece;
  readonly root: Span;
  /** By group number in the piece. */
  readonly marks: readonly ((Mark & { readonly span?: Span }) | undefined)[];
}

/** Where marks are being placed. Each loop has rows of its own, so it counts its groups anew. */
interface Scope {
  readonly counter: { groups: number };
  readonly loops: readonly number[];
  readonly children: Child[];
  readonly owner: Span | undefined;
  readonly isForEditing: boolean;
}

export function planOf(model: Model, isForEditing: boolean): Plan {
  const planner = new Planner();
  const scope = { counter: { groups: 0 }, loops: [], children: [], owner: undefined, isForEditing };
  const root = spanOf(model, 0, scope, undefined);
  const marked = keepOrderInLookbehinds(planner.nodeOf(root, scope));
  const node = withMarksCounted(model.piece.node, marked);
  const marks: Plan['marks'][number][] = [];
  for (const [at, number] of shownGroups(node).entries()) marks[number] = planner.marks[at - 1];
  return { piece: { node, flags: model.piece.flags, origin: undefined }, root, marks };
}

class Planner {
  /** In the order of their groups. */
  readonly marks: (Mark & { span?: Span })[] = [];

  /** The span's pattern. A plain part gives its `body`. */
  nodeOf(span: Span, outer: Scope, body?: Node): Node {
    const { model } = span;
    const node = this.#inside(span, { ...outer, children: span.children, owner: span }, body);
    span.decode = decoderOf(span);
    const { wording } = model;
    return wording && model.kind !== 'text' ? group(node, 'plain', undefined, { wording }) : node;
  }

  #inside(span: Span, scope: Scope, body: Node | undefined): Node {
    const { model } = span;
    switch (model.kind) {
      case 'text':
        return body ?? model.piece.node;
      case 'record':
        return this.#layout(model.layout, scope);
      case 'list':
        return this.#list(model, scope);
      case 'choice':
        return alt(model.options.map((option) => this.#child(option, scope)));
      case 'converted':
        return this.nodeOf(spanOf(model.inner, span.group, scope, undefined), scope, body);
    }
  }

  #child(model: Model, scope: Scope, field?: LayoutOf<'field'>): Node {
    const span = spanOf(model, ++scope.counter.groups, scope, field?.slot);
    this.marks.push({ group: span.group, span });
    if (field) scope.owner?.fields.set(field, span);
    const node = field?.body && this.#layout(field.body, { ...scope, isForEditing: false });
    return group(this.nodeOf(span, scope, node), 'capture');
  }

  #list({ item, separator, min, max }: ListModel, scope: Scope): Node {
    const itemIn = (inner: Scope): Node => this.#child(item, inner);
    if (!separator) return this.#repeat({ min, max, lazy: false }, item, scope, itemIn);
    const first = itemIn(scope);
    const others = this.#repeat(
      { min: Math.max(min - 1, 0), max: max - 1, lazy: false },
      item,
      scope,
      (inner) => concat([this.#forEditing(separator, inner, () => separator.piece.node), itemIn(inner)]),
    );
    const all = concat([first, others]);
    return min > 0 ? all : mult(all, { min: 0, max: 1, lazy: false });
  }

  #layout(layout: Layout, scope: Scope): Node {
    switch (layout.kind) {
      case 'literal':
      case 'reference': {
        const { node } = layout;
        return hasOneText(node) ? node : this.#forEditing(layout, scope, () => node);
      }
      case 'field':
        return this.#child(layout.model, scope, layout);
      case 'sequence':
        return concat(layout.items.map((item) => this.#layout(item, scope)));
      case 'alternatives':
        return alt(
          layout.items.map((item) => this.#forEditing(item, scope, () => this.#layout(item, scope))),
        );
      case 'repetition': {
        const { body, count } = layout;
        if (body.times.size === 0 && !scope.isForEditing) return mult(this.#layout(body, scope), count);
        return this.#repeat(count, layout, scope, (inner) => this.#layout(body, inner));
      }
      case 'group': {
        const { shell } = layout;
        const inner = isLook(shell) ? { ...scope, isForEditing: false } : scope;
        return group(this.#layout(layout.body, inner), shell.type, undefined, shell);
      }
    }
  }

  #repeat(count: Count, key: object, scope: Scope, build: (scope: Scope) => Node): Node {
    if (count.max <= 1)
      return mult(
        this.#forEditing(key, scope, () => build(scope)),
        count,
      );
    const loop = ++scope.counter.groups;
    const inner = { ...scope, counter: { groups: 0 }, loops: [...scope.loops, loop], children: [] };
    scope.children.push({ loop, children: inner.children });
    scope.owner?.groups.set(key, loop);
    this.marks.push({ group: loop, inner: inner.counter });
    return mult(group(build(inner), 'capture'), count);
  }

  #forEditing(key: object, scope: Scope, build: () => Node): Node {
    if (!scope.isForEditing) return build();
    const own = ++scope.counter.groups;
    scope.owner?.groups.set(key, own);
    this.marks.push({ group: own });
    return group(build(), 'capture');
  }
}

function spanOf(
  model: Model,
  group: number,
  { loops, owner, children }: Scope,
  slot: Slot | undefined,
): Span {
  const span: Span = {
    model,
    group,
    loops,
    owner,
    slot,
    children: [],
    groups: new Map(),
    fields: new Map(),
    decode: () => undefined,
  };
  children.push(span);
  return span;
}

/** Such a part needs no mark. */
export function hasOneText(node: Node): boolean {
  return node.kind === 'text' && !(node.flags & IGNORE_CASE);
}

/** The children of a span that have matched, in the order of the pattern. */
export function foundIn({ span, row }: Found): Found[] {
  const found: Found[] = [];
  addFound(span.children, row, found);
  return found;
}

function addFound(children: readonly Child[], row: Row, found: Found[]): void {
  for (const child of children) {
    if ('loop' in child)
      for (const each of repetitionsIn(row, child.loop)) addFound(child.children, each, found);
    else if (row[child.group] !== undefined) found.push({ span: child, row });
  }
}

export function textOf({ span, row }: Found): string {
  return row[span.group] as string;
}
