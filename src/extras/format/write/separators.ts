// The text between the items of an old list, in an edit. A gap is one such text. It can hold more than the list needs,
// such as comments and blank lines. The shortest start or end of it that is a separator too is called bare.

import type { ListModel, RecordModel } from '../model.js';
import { fits } from './fits.js';
import { holdsWords } from './literals.js';
import type { Writer } from './writer.js';

type Side = 'start' | 'end';

/** The search for a bare separator ends at this length. */
const LONGEST_BARE = 40;

export class Separators {
  /** `gaps[n]` stands after the old item `n`. */
  constructor(
    private readonly writer: Writer,
    private readonly list: ListModel,
    private readonly separator: RecordModel,
    private readonly gaps: readonly string[],
  ) {}

  /** The items that were there fill the places of those that stay, in their new order. */
  join(texts: readonly string[], sources: readonly number[]): string | undefined {
    const places = Int32Array.from(sources.filter((source) => source >= 0)).sort();
    let tail = this.#merged(places.at(-1) ?? 0, this.gaps.length);
    let [text, filled] = ['', 0];
    for (const [at, item] of texts.entries()) {
      const last = places[filled - 1] ?? 0;
      let gap: string | undefined;
      if ((sources[at] as number) >= 0) gap = this.#merged(last, places[filled++] as number);
      else if (filled === places.length) [gap, tail] = [tail, undefined];
      gap = at === 0 ? this.#atEdge(gap, 'start') : (gap ?? this.#copyNear(last));
      if (gap === undefined) return undefined;
      text += gap + item;
    }
    return text + this.#atEdge(tail, 'end');
  }

  /** One gap for several, as the items between them are gone. It keeps their comments, and the blank lines by those. */
  #merged(from: number, to: number): string | undefined {
    if (to - from < 2) return from < to ? this.gaps[from] : undefined;
    const gaps = this.gaps.slice(from, to);
    const comments = gaps.filter((gap) => this.#hasComment(gap));
    const lengthOf = (gap: string): number => gap.replaceAll('\r', '').length;
    if (comments.length === 0) return gaps.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
    const withBlankLines = gaps.filter((gap) => /\n[\t ]*\r?\n[\t ]*$/.test(gap) || this.#hasComment(gap));
    const candidates = [this.#chained(withBlankLines), this.#chained(comments), comments.join('')];
    return candidates.find((gap) => fits(this.separator.piece, gap)) ?? comments[0];
  }

  /** Only the first gap keeps its bare start. An item's indentation goes with its line, or to a comment in its place. */
  #chained([first = '', ...others]: readonly string[]): string {
    const parts = [first];
    for (const gap of others) {
      const before = parts.pop() as string;
      const bare = this.#bare(gap, 'start');
      const rest = gap.slice(bare.length);
      const { indentation } = lastLineOf(before);
      if (endsLine(bare)) parts.push(before.slice(0, before.length - indentation.length), rest);
      else parts.push(before, indentation ? rest.trimStart() : rest);
    }
    return parts.join('');
  }

  /** A comment that has lost the item on one side is left to the text around the list, if that takes it. */
  #atEdge(gap: string | undefined, side: Side): string {
    if (gap === undefined || !this.#hasComment(gap) || holdsWords(this.#bare(gap, 'start'))) return '';
    const { writer, list, separator } = this;
    // If the text does not read back, it is tried without blank lines, and then without the comment.
    const isTrimmed = writer.rankOf(separator.piece, 2) > 0;
    if (writer.rankOf(side === 'start' ? list : list.item, 2) > 0) return '';
    const comment = this.#withoutBare(gap, side) || gap;
    if (!isTrimmed) return comment;
    return side === 'start' ? comment.trimStart() : comment.trimEnd();
  }

  /** A copy of the shorter gap beside an item, but without a comment. */
  #copyNear(place: number): string | undefined {
    const beside = this.gaps.slice(Math.max(place - 1, 0), place + 1);
    const plain = beside.filter((gap) => !this.#hasComment(gap));
    const copies = plain.length > 0 ? plain : beside.map((gap) => this.#withoutComment(gap));
    const copy = copies.reduce((a, b) => (b.length < a.length ? b : a));
    const isUsable = copy !== '' && this.writer.rankOf(this.separator, 2) === 0;
    return isUsable ? copy : this.writer.write(this.separator, {});
  }

  /** It keeps the line break and the indentation, so that a new item lines up with the old ones. */
  #withoutComment(gap: string): string {
    const bare = this.#bare(gap, 'start');
    if (holdsWords(bare)) return this.#bare(gap, 'end');
    const { lineBreak, indentation } = lastLineOf(gap);
    const linedUp = bare + (endsLine(bare) ? '' : lineBreak) + indentation;
    return fits(this.separator.piece, linedUp) ? linedUp : bare;
  }

  /** On a line of its own, a comment may have no words, as a row of dashes has none. */
  #hasComment(gap: string): boolean {
    return holdsWords(gap) || (/[\n\r]/.test(gap) && /\S/.test(this.#withoutBare(gap, 'start')));
  }

  #withoutBare(gap: string, side: Side): string {
    const { length } = this.#bare(gap, side);
    return side === 'start' ? gap.slice(length) : gap.slice(0, gap.length - length);
  }

  /** It never parts a CR from its LF. */
  #bare(gap: string, side: Side): string {
    for (let length = 1; length < Math.min(gap.length, LONGEST_BARE); length++) {
      const cut = side === 'start' ? length : gap.length - length;
      const part = side === 'start' ? gap.slice(0, cut) : gap.slice(cut);
      if (!gap.startsWith('\r\n', cut - 1) && fits(this.separator.piece, part)) return part;
    }
    return gap;
  }
}

function endsLine(text: string): boolean {
  return /[\n\r]$/.test(text);
}

/** Both are empty unless the text ends in a line that has only spaces and tabs. */
function lastLineOf(text: string): { lineBreak: string; indentation: string } {
  const [, lineBreak = '', indentation = ''] = /(\r\n?|\n)([\t ]*)$/.exec(text) ?? [];
  return { lineBreak, indentation };
}
