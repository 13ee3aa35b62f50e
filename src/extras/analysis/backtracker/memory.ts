// The typed arrays of one run, and the limit on all of them together.

import { compositionError } from '../../../errors.js';

const MOST_BYTES = 256 * 2 ** 20;

export class Memory {
  #bytes = 0;

  take(bytes: number): void {
    if ((this.#bytes += bytes) > MOST_BYTES)
      throw compositionError('TOO_LONG', 'This text would take more than 256 MB to match. Pass it in parts.');
  }

  /** A copy with room for at least `length` numbers. */
  grown(numbers: Int32Array, length: number): Int32Array {
    const most = numbers.length + (MOST_BYTES - this.#bytes) / 4;
    const room = Math.max(Math.min(2 * length, most), length);
    this.take(4 * (room - numbers.length));
    const copy = new Int32Array(room);
    copy.set(numbers);
    return copy;
  }
}

/**
 * A table of numbers that are 0 at first. It is made in pages, as they are touched, and those are counted outwards from
 * the column `origin`. So a run that reads little of a long text costs little.
 */
export class Table {
  cells: Int32Array = new Int32Array(0);
  #directory: Int32Array = new Int32Array(0);
  /** Cell 0 is in no page, and stays 0. */
  #used = 1;

  /** A page has `2 ** pageBits` columns of one row. */
  constructor(
    private readonly memory: Memory,
    private readonly rows: number,
    private readonly pageBits: number,
    private readonly origin: number,
  ) {}

  /** The index of a cell in `cells`, or 0 if its page has not been made. */
  find(row: number, column: number): number {
    const entry = this.#entryOf(row, column);
    const page = entry < this.#directory.length ? (this.#directory[entry] as number) : 0;
    return page && page + (column & ((1 << this.pageBits) - 1));
  }

  /** The index of a cell. This can replace `cells`. */
  make(row: number, column: number): number {
    return this.find(row, column) || this.#addPage(row, column);
  }

  #addPage(row: number, column: number): number {
    const entry = this.#entryOf(row, column);
    if (entry >= this.#directory.length) this.#directory = this.memory.grown(this.#directory, entry + 1);
    this.#directory[entry] = this.#used;
    this.#used += 1 << this.pageBits;
    if (this.#used > this.cells.length) this.cells = this.memory.grown(this.cells, this.#used);
    return this.find(row, column);
  }

  #entryOf(row: number, column: number): number {
    const distance = (column >> this.pageBits) - (this.origin >> this.pageBits);
    return (distance < 0 ? -2 * distance - 1 : 2 * distance) * this.rows + row;
  }
}
