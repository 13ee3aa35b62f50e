// Plain regular expressions, kept short as they are built: `xx*` is `x+`, and `ab|ac` is `a[bc]`. No rule gives a
// text a second way to match, so an expression that never backtracks far stays so. Equal ones are one object.

import { union, type CodePoints } from '../../../engine/code-points.js';
import { addTo } from '../../../engine/lists.js';
import type { Budget } from '../../analysis/budget.js';

/** `size` is about the length of its source. */
export type Expression = { readonly id: number; readonly size: number } & Form;

type Form = Readonly<
  | { kind: 'set'; set: CodePoints }
  | { kind: 'start' | 'end' }
  | { kind: 'concat' | 'alt'; items: readonly Expression[] }
  | { kind: 'count'; body: Expression; min: number; max: number }
>;

interface Count {
  readonly body: Expression;
  readonly min: number;
  readonly max: number;
}

const itemsOf = (expression: Expression, kind: 'concat' | 'alt'): readonly Expression[] =>
  expression.kind === kind ? expression.items : [expression];

const asCount = (expression: Expression): Count =>
  expression.kind === 'count' ? expression : { body: expression, min: 1, max: 1 };

export class Expressions {
  readonly #known = new Map<string, Expression>();
  readonly empty: Expression;
  readonly never: Expression;

  constructor(readonly budget: Budget) {
    this.empty = this.#chain('concat', []);
    this.never = this.#chain('alt', []);
  }

  set(set: CodePoints): Expression {
    if (set.length === 0) return this.never;
    this.budget.spend(set.length >> 2);
    const length = set.reduce((sum, [from, to]) => sum + (from === to ? 1 : 3), 0);
    return this.#make(String(set), { kind: 'set', set }, length === 1 ? 1 : length + 2);
  }

  edge(kind: 'start' | 'end'): Expression {
    return this.#make(kind, { kind }, 1);
  }

  count(body: Expression, min: number, max: number): Expression {
    if (max === 0 || body === this.empty || (body === this.never && min === 0)) return this.empty;
    if (body === this.never || (min === 1 && max === 1)) return body;
    if (body.kind === 'count' && body.min <= 1 && (max === 1 || body.max === Infinity || body.max === 1))
      return this.count(body.body, body.min * min, body.max * max);
    const size =
      body.size + (body.kind === 'set' ? 0 : 4) + (min <= 1 && (max === 1 || max === Infinity) ? 1 : 5);
    return this.#make(`${body.id}{${min},${max}}`, { kind: 'count', body, min, max }, size);
  }

  concat(parts: readonly Expression[]): Expression {
    if (parts.includes(this.never)) return this.never;
    const items: Expression[] = [];
    for (const item of parts.flatMap((part) => itemsOf(part, 'concat'))) this.#append(items, item);
    return this.#chain('concat', items);
  }

  /** Joins an item with those before it, where they are repetitions of the same thing. */
  #append(items: Expression[], item: Expression): void {
    const [next, last] = [asCount(item), items.at(-1)];
    // A word reads better with its double letters as they are.
    if (last && asCount(last).body === next.body && (last !== item || item.size > 1)) {
      const { min, max } = asCount(last);
      items.pop();
      this.#append(items, this.count(next.body, min + next.min, max + next.max));
      return;
    }
    const round = itemsOf(next.body, 'concat');
    if (round.length > 1 && endsWith(items, round)) {
      items.length -= round.length;
      this.#append(items, this.count(next.body, next.min + 1, next.max + 1));
      return;
    }
    items.push(item);
  }

  alt(parts: readonly Expression[]): Expression {
    const given = new Set(parts.flatMap((part) => this.#waysOf(part)));
    const isOptional = given.delete(this.empty);
    let ways = [...given];
    for (let before = Infinity; ways.length > 1 && ways.length < before;) {
      before = ways.length;
      ways = this.#factored(this.#factored(this.#joined(ways), 0), -1);
    }
    // At the end of an alternative, a character is likelier than the empty text, so it comes first.
    const choice = this.#chain(
      'alt',
      ways.sort(
        (a, b) =>
          Number(a.kind === 'end') - Number(b.kind === 'end') ||
          Number(b.kind === 'start') - Number(a.kind === 'start'),
      ),
    );
    return isOptional ? this.count(choice, 0, 1) : choice;
  }

  #waysOf(expression: Expression): readonly Expression[] {
    const isOptional = expression.kind === 'count' && expression.min === 0 && expression.max === 1;
    return isOptional ? [...itemsOf(expression.body, 'alt'), this.empty] : itemsOf(expression, 'alt');
  }

  /** Joins alternatives: `a{1,2}|a{3,4}` is `a{1,4}`, and `a|b` is `[ab]`. */
  #joined(ways: readonly Expression[]): Expression[] {
    const counts: Count[] = [];
    const latest = new Map<Expression, number>();
    for (const count of ways.map(asCount).sort((a, b) => a.min - b.min)) {
      const at = latest.get(count.body) ?? -1;
      const last = counts[at];
      if (last && count.min <= last.max + 1) counts[at] = { ...last, max: Math.max(last.max, count.max) };
      else latest.set(count.body, counts.push(count) - 1);
    }
    const joined = counts.map(({ body, min, max }) => this.count(body, min, max));
    const spans = joined.flatMap((way) => (way.kind === 'set' ? way.set : []));
    return [
      ...(spans.length > 0 ? [this.set(union(spans))] : []),
      ...joined.filter(({ kind }) => kind !== 'set'),
    ];
  }

  /** Factors out what alternatives share at their start, or at their end. */
  #factored(ways: readonly Expression[], side: 0 | -1): Expression[] {
    this.budget.spend(ways.length);
    const byEdge = new Map<Expression | undefined, Expression[]>();
    for (const way of ways) {
      const edge = itemsOf(way, 'concat').at(side);
      addTo(byEdge, edge, way);
    }
    return Array.from(byEdge, ([edge = this.empty, alike]) => {
      if (alike.length === 1 && alike[0]) return alike[0];
      const rest = this.alt(
        alike.map((way) => this.#chain('concat', itemsOf(way, 'concat').toSpliced(side, 1))),
      );
      return this.concat(side === 0 ? [edge, rest] : [rest, edge]);
    });
  }

  #chain(kind: 'concat' | 'alt', items: readonly Expression[]): Expression {
    if (items.length === 1 && items[0]) return items[0];
    this.budget.spend(items.length >> 1);
    const size = items.reduce((sum, item) => sum + item.size, kind === 'alt' ? items.length + 3 : 0);
    return this.#make(kind + items.map(({ id }) => id).join(), { kind, items }, size);
  }

  #make(key: string, form: Form, size: number): Expression {
    this.budget.spend(1);
    const expression = this.#known.get(key) ?? { id: this.#known.size, size, ...form };
    this.#known.set(key, expression);
    return expression;
  }
}

function endsWith(items: readonly Expression[], end: readonly Expression[]): boolean {
  return end.every((item, at) => item === items[items.length - end.length + at]);
}
