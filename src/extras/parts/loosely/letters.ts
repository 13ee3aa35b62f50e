// Text as letters, and for each run of letters the characters that can stand for it. The engine's own Unicode
// data says which, on first use.

import { addTo } from '../../../engine/lists.js';
import { isMovable } from '../marks.js';
import type { Folding } from './folding.js';

/**
 * A plain character, and those marks on it that are not ignored and can be reordered. A text that starts with marks
 * has an empty base.
 */
export interface Letter {
  readonly base: string;
  readonly marks: string[];
  /** Whether a character of the text starts here, so that this is not the rest of a ligature. */
  readonly startsCharacter: boolean;
}

export interface Variant {
  readonly char: string;
  readonly letters: readonly Letter[];
}

/** Adds one more character to the letters so far, and says how many plain characters that was. */
export function addLetters(letters: Letter[], plain: readonly string[]): number {
  for (const [at, char] of plain.entries()) {
    const last = letters.at(-1);
    if (!isMovable(char)) letters.push({ base: char, marks: [], startsCharacter: at === 0 });
    else if (last) last.marks.push(char);
    else letters.push({ base: '', marks: [char], startsCharacter: true });
  }
  return plain.length;
}

const BLOCK = 0x80;

/** All that have case or decompose. Hangul syllables are left to `normalize`, and surrogates are no characters. */
const AREAS = [
  [0, 0x3400],
  [0xa000, 0xac00],
  [0xf900, 0x20000],
  [0x2f800, 0x2fa80],
] as const;

export class Variants {
  /** By the bases of their letters, joined. */
  readonly #byBases = new Map<string, Variant[]>();
  /** Each start of a key above. */
  readonly #starts = new Set<string>();

  constructor(readonly folding: Folding) {
    for (const char of new Set([...changeable(folding.form), ...Array.from(folding.extra)])) {
      const plain = folding.plainOf(char);
      if (plain.length === 0 || plain.join('') === char) continue;
      this.#add(char, plain);
      // Where it is part of another character, the iota below can still be passed over as an accent.
      if (char.normalize('NFD').includes('\u0345', 1)) this.#add(char, plain.slice(0, -1));
    }
  }

  /** Each character whose plain form has the same bases as these letters from `at` on. The marks may differ. */
  *startingAt(letters: readonly Letter[], at: number): Generator<Variant> {
    for (let end = at + 1, bases = ''; end <= letters.length; end++) {
      bases += letters[end - 1]?.base ?? '';
      const composed = bases.normalize('NFC');
      const isSyllable = /^[\uac00-\ud7a3]$/.test(composed);
      if (end === at + 1 || isSyllable)
        yield {
          char: isSyllable ? composed : bases,
          letters: letters.slice(at, end).map((each) => ({ ...each, marks: [] })),
        };
      else if (!this.#starts.has(bases)) return;
      if (bases === '') return;
      yield* this.#byBases.get(bases) ?? [];
    }
  }

  /** The characters that stand for nothing but marks. */
  get ofMarks(): readonly Variant[] {
    return this.#byBases.get('') ?? [];
  }

  #add(char: string, plain: readonly string[]): void {
    const letters: Letter[] = [];
    addLetters(letters, plain);
    let bases = '';
    for (const { base } of letters) {
      bases += base;
      this.#starts.add(bases);
    }
    addTo(this.#byBases, bases, { char, letters });
  }
}

function* changeable(form: Folding['form']): Generator<string> {
  const codes = new Array<number>(BLOCK);
  const isPlain = (text: string): boolean =>
    text.normalize(form) === text && text.toUpperCase() === text.toLowerCase();
  for (const [start, end] of AREAS) {
    for (let first = start; first < end; first += BLOCK) {
      for (let at = 0; at < BLOCK; at++) codes[at] = first + at;
      const block = String.fromCodePoint(...codes);
      if (!isPlain(block)) for (const char of block) if (!isPlain(char)) yield char;
    }
  }
}
