// A pattern as states, with every way that a backtracking engine can take, in the order in which it tries them.

import { mayBeEmpty } from '../../../convert/emptiness.js';
import { setsOf, wordCharacters } from '../../../convert/sets.js';
import { holds, invert, LINE_BREAKS, type CodePoints } from '../../../engine/code-points.js';
import { MULTILINE, type Flags } from '../../../engine/flags.js';
import { childrenOf, isLookaround, isLookbehind } from '../../../nodes/branches.js';
import type { Assertion, Count, Group, Mult, Node } from '../../../nodes/node.js';
import { stepsFromOneStart } from './one-start.js';

/** Stands for the character before the text, and the one after it. */
export const EDGE = -1;

export type State = { readonly id: number } & Shape;

type Shape =
  | { kind: 'take'; set: CodePoints; next: State }
  /** In an atomic group, a way is tried only if no earlier one reaches the group's `exit`. */
  | { kind: 'either'; ways: State[]; isAtomic: boolean }
  | { kind: 'check'; passes: (before: number, after: number) => boolean; next: State }
  /** Without `wants`, the lookahead only costs its steps, and a `doubt` follows. */
  | { kind: 'look'; body: State; wants: 'match' | 'failure' | undefined; next: State }
  /** The engine may not pass here. */
  | { kind: 'doubt'; steps: number; next: State }
  /** Around a round of a count that is rejected if it takes nothing. */
  | { kind: 'enter' | 'leave'; next: State }
  /** The end of an atomic group, or of a lookahead's body. */
  | { kind: 'exit'; next: State | undefined }
  | { kind: 'accept' | 'matched' };

/** From this many rounds, a rough automaton has a loop in place of the copies. */
const MANY_ROUNDS = 16;
/** A larger lookahead or atomic group is not followed exactly, as its states would multiply the others. */
const SMALL = 100;

export class Automaton {
  /** All that its states ask of the next character, and of the one before. */
  readonly sets = new Map<string, CodePoints>();
  readonly setsBehind = new Set<CodePoints>();
  readonly #setsByLeaf = new Map<Node, CodePoints[]>();
  #lastId = 0;

  /** A rough one has more ways than the pattern, and far fewer states. `spend` may throw. */
  constructor(
    private readonly flags: Flags,
    private readonly isRough: boolean,
    private readonly spend: (steps: number) => void,
  ) {}

  state(shape: Shape): State {
    this.spend(1);
    return { id: this.#lastId++, ...shape };
  }

  /** The state that matches a node, and then goes on to `next`. */
  build(node: Node, next: State, isAtomic = false): State {
    switch (node.kind) {
      case 'concat':
        return node.items.reduceRight((rest, item) => this.build(item, rest, isAtomic), next);
      case 'alt':
        return this.state({
          kind: 'either',
          ways: node.items.map((item) => this.build(item, next, isAtomic)),
          isAtomic,
        });
      case 'mult':
        return this.#repeat(node, next, isAtomic);
      case 'group':
        return this.#group(node, next, isAtomic);
      case 'assertion':
        return this.state({ kind: 'check', passes: this.#testFor(node), next });
      case 'verbatim':
        return this.state({ kind: 'doubt', steps: 0, next });
      default:
        return this.#setsOf(node).reduceRight(
          (rest, set) => this.state({ kind: 'take', set, next: rest }),
          next,
        );
    }
  }

  /** Tries `start` at every place. */
  search(start: State): State {
    const ways = [start];
    const search = this.state({ kind: 'either', ways, isAtomic: false });
    ways.push(this.state({ kind: 'take', set: invert([]), next: search }));
    return search;
  }

  #repeat({ body, count }: Mult, next: State, isAtomic: boolean): State {
    const { min, max, lazy } = this.isRough ? loosened(count, body) : count;
    const optional = (after?: State): State => {
      const ways = [next];
      const either = this.state({ kind: 'either', ways, isAtomic });
      const round = this.build(body, this.state({ kind: 'leave', next: after ?? either }), isAtomic);
      ways.splice(lazy ? 1 : 0, 0, this.state({ kind: 'enter', next: round }));
      return either;
    };
    let rest = max === Infinity ? optional() : next;
    if (max < Infinity) for (let round = min; round < max; round++) rest = optional(rest);
    for (let round = 0; round < min; round++) {
      this.spend(1);
      rest = this.build(body, rest, isAtomic);
    }
    return rest;
  }

  #group({ type, body }: Group, next: State, isAtomic: boolean): State {
    if (type !== 'atomic' && !isLookaround(type)) return this.build(body, next, isAtomic);
    const doubt = (steps = 0): State => this.state({ kind: 'doubt', steps, next });
    const isExact = !this.isRough && this.#isPlain(body) && sizeOf(body) <= SMALL;
    if (type === 'atomic')
      return isExact ? this.build(body, this.state({ kind: 'exit', next }), true) : this.build(body, doubt());
    const wanted = !type.startsWith('not');
    const set = this.#onlySetOf(body);
    if (set) {
      const side = isLookbehind(type) ? 0 : 1;
      if (side === 0) this.setsBehind.add(set);
      return this.state({ kind: 'check', passes: (...codes) => holds(set, codes[side]) === wanted, next });
    }
    if (isLookbehind(type)) return doubt(stepsFromOneStart(body));
    return this.state({
      kind: 'look',
      body: this.build(body, this.state({ kind: 'exit', next: undefined })),
      wants: isExact ? (wanted ? 'match' : 'failure') : undefined,
      next: isExact ? next : doubt(),
    });
  }

  /** Whether a node becomes only states that take, choose or check. */
  #isPlain(node: Node): boolean {
    if (node.kind === 'group' && isLookaround(node.type)) return this.#onlySetOf(node.body) !== undefined;
    if (node.kind === 'verbatim' || (node.kind === 'group' && node.type === 'atomic')) return false;
    return childrenOf(node).every((child) => this.#isPlain(child));
  }

  #testFor({ type, flags }: Assertion): (before: number, after: number) => boolean {
    const isBoundary = type.startsWith('\\');
    const set = this.#known(isBoundary ? wordCharacters(flags) : flags & MULTILINE ? LINE_BREAKS : []);
    this.setsBehind.add(set);
    if (isBoundary) return (before, after) => (holds(set, before) !== holds(set, after)) === (type === '\\b');
    const side = type === '^' || type === 'start' ? 0 : 1;
    return (...codes) => codes[side] === EDGE || holds(set, codes[side]);
  }

  #onlySetOf(node: Node): CodePoints | undefined {
    const [only, another] = this.#setsOf(node);
    return another ? undefined : only;
  }

  #setsOf(node: Node): CodePoints[] {
    if (node.kind !== 'text' && node.kind !== 'class' && node.kind !== 'dot') return [];
    const sets = this.#setsByLeaf.get(node) ?? setsOf(node, this.flags).map((set) => this.#known(set));
    this.#setsByLeaf.set(node, sets);
    return sets;
  }

  #known(set: CodePoints): CodePoints {
    const key = String(set);
    if (!this.sets.has(key)) this.sets.set(key, set);
    return this.sets.get(key) ?? set;
  }
}

function loosened(count: Count, body: Node): Count {
  if (count.max < MANY_ROUNDS) return count;
  // A loop would reject the empty rounds that a minimum allows.
  return { ...count, min: mayBeEmpty(body) ? count.min : Math.min(count.min, 1), max: Infinity };
}

/** With its counts written out. */
function sizeOf(node: Node): number {
  const inside = childrenOf(node).reduce((sum, child) => sum + sizeOf(child), 0);
  if (node.kind !== 'mult') return inside || node.size;
  return inside * (node.count.max === Infinity ? node.count.min + 1 : node.count.max);
}
