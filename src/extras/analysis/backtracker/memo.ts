// What a run remembers, so that it never does the same work twice.
//
// A join that a path has reached at some index has failed there, or is still being tried. So one bit for each join and
// index is enough, and it stays true from one start to the next. That bounds the steps by the size of the pattern
// times the length of the text, at the cost of that many bits in the worst case.
//
// The body of a lookaround or an atomic group can also succeed, and then be tried from another index. So each join on
// the way to its end gets an outcome: where the body ends from there, and what it captures on the way. See Fujinami and
// Hasuo, "Efficient Matching with Memoization for Regexes with Look-around and Atomic Grouping".

import { Table, type Memory } from './memory.js';

/** On the trail, in place of an instruction's id: the entries of an outcome stand here. */
export const SPLICE = 0;

export class Memo {
  readonly #visited: Table;
  readonly #outcomes: Table;
  /** Linked lists of trail entries. A link is four numbers: the body's end, the entry's two, and the next link. */
  #links: Int32Array = new Int32Array(0);
  #used = 4;

  constructor(
    private readonly memory: Memory,
    private readonly rows: number,
    origin: number,
  ) {
    this.#visited = new Table(memory, rows, 6, origin >> 5);
    this.#outcomes = new Table(memory, rows, 8, origin);
  }

  /** Notes a visit, and says whether it is the first. */
  visit(row: number, at: number): boolean {
    const cell = this.#visited.make(row, at >> 5);
    const { cells } = this.#visited;
    const bits = cells[cell] as number;
    cells[cell] = bits | (1 << at);
    return (bits & (1 << at)) === 0;
  }

  /** The joins at the end of a match have not failed, and the next match can start there. */
  forget(at: number): void {
    for (let row = 0; row < this.rows; row++) {
      const cell = this.#visited.find(row, at >> 5);
      if (cell) (this.#visited.cells[cell] as number) &= ~(1 << at);
    }
  }

  /** 0 if the body has not succeeded from here. */
  outcomeAt(row: number, at: number): number {
    const cell = this.#outcomes.find(row, at);
    return cell && (this.#outcomes.cells[cell] as number);
  }

  setOutcome(row: number, at: number, outcome: number): void {
    const cell = this.#outcomes.make(row, at);
    this.#outcomes.cells[cell] = outcome;
  }

  /**
   * For a body that has just ended: a function that gives the outcome of the path from some length of the trail on. Ask
   * it from the longest length to the shortest. Unless repetitions are kept, an outcome has only the last entry of each
   * instruction, so that reading it costs no more than the pattern's size.
   */
  outcomesOf(trail: Int32Array, length: number, end: number, keepsAll: boolean): (from: number) => number {
    let outcome = 0;
    let seen: Set<number> | undefined;
    const add = (id: number, at: number): void => {
      if (!keepsAll && (seen ??= new Set(this.#entriesOf(outcome).map(([each]) => each))).has(id)) return;
      seen?.add(id);
      outcome = this.#link(end, id, at, outcome);
    };
    return (from) => {
      for (; length > from; length -= 2) {
        const id = trail[length - 2] as number;
        const at = trail[length - 1] as number;
        if (id === SPLICE && outcome === 0 && this.endOf(at) === end) outcome = at;
        else if (id !== SPLICE || keepsAll) add(id, at);
        else for (const entry of this.#entriesOf(at).reverse()) add(...entry);
      }
      return (outcome ||= this.#link(end, SPLICE, 0, 0));
    };
  }

  endOf(outcome: number): number {
    return this.#links[outcome] as number;
  }

  /** Calls `take` with each entry in order, through any splices. */
  readEntry(id: number, at: number, take: (id: number, at: number) => void): void {
    if (id !== SPLICE) {
      take(id, at);
      return;
    }
    for (let link = at; link !== 0; link = this.#links[link + 3] as number)
      this.readEntry(this.#links[link + 1] as number, this.#links[link + 2] as number, take);
  }

  #entriesOf(outcome: number): [id: number, at: number][] {
    const entries: [number, number][] = [];
    this.readEntry(SPLICE, outcome, (id, at) => entries.push([id, at]));
    return entries;
  }

  #link(end: number, id: number, at: number, next: number): number {
    const link = this.#used;
    this.#used += 4;
    if (this.#used > this.#links.length) this.#links = this.memory.grown(this.#links, this.#used);
    const links = this.#links;
    links[link] = end;
    links[link + 1] = id;
    links[link + 2] = at;
    links[link + 3] = next;
    return link;
  }
}
