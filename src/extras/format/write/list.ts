// A list is written by joining. In an edit, each item keeps its own text, and the separators stay where they are.

import { pathInList, type ListModel, type RecordModel } from '../model.js';
import { foundIn, type Found } from '../read/spans.js';
import { fits } from './fits.js';
import { holdsWords } from './literals.js';
import { pairByKey, pairItems } from './pairing.js';
import type { Writer } from './writer.js';

/** A separator without its comment is no longer. */
const LONGEST_BARE = 40;

export function writeList(
  writer: Writer,
  model: ListModel,
  values: readonly unknown[],
  old?: Found,
): string | undefined {
  const { item, separator, min, max } = model;
  if (values.length < min) return writer.refuse(`Expected ${min} or more items`);
  if (values.length > max) return writer.refuse(`Expected no more than ${max} items`, [max]);
  const olds = old ? foundIn(old) : [];
  let sources: number[] = [];
  if (olds.length > 0)
    sources = model.isKeyed ? pairByKey({ olds, values }) : pairItems([{ olds, values }], writer);
  const texts: string[] = [];
  for (let at = 0; at < values.length; at++) {
    const text = writer.write(item, values[at], olds.length > 0 ? olds[sources[at] as number] : undefined);
    if (text === undefined)
      return writer.refuse({
        ...writer.refusal,
        path: pathInList(model, at, values[at], writer.refusal.path),
      });
    texts.push(text);
  }
  if (!separator) return texts.join('');
  if (old && olds.length > 1) {
    const group = old.span.groups.get(separator) as number;
    const gaps = olds.slice(1).map(({ row }) => row[group] as string);
    return new Separators(writer, model, separator, gaps).join(texts, sources);
  }
  const between = texts.length > 1 ? writer.write(separator, {}) : '';
  return between === undefined ? undefined : texts.join(between);
}

/** The separators of an old list. `gaps[n]` stands after its item `n`. */
class Separators {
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

  /** One separator for several, as the items between them are gone. It keeps their comments, if it can. */
  #merged(from: number, to: number): string | undefined {
    if (to - from < 2) return from < to ? this.gaps[from] : undefined;
    const gaps = this.gaps.slice(from, to);
    const [first, ...others] = gaps.filter(holdsWords);
    const lengthOf = (gap: string): number => gap.replaceAll('\r', '').length;
    if (first === undefined) return gaps.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
    const joined = [others.map((gap) => gap.slice(this.#bare(gap).length)), others].map(
      (rest) => first + rest.join(''),
    );
    return joined.find((gap) => fits(this.separator.piece, gap)) ?? first;
  }

  /** A comment that has lost the item on one side is left to the text around the list, if that takes it. */
  #atEdge(gap: string | undefined, side: 'start' | 'end'): string {
    if (gap === undefined || !holdsWords(gap)) return '';
    const bare = this.#bare(gap);
    if (holdsWords(bare)) return '';
    const { writer, list, separator } = this;
    // If the text does not read back, it is tried without blank lines, and then without the comment.
    const isTrimmed = writer.rankOf(separator.piece, 2) > 0;
    if (writer.rankOf(side === 'start' ? list : list.item, 2) > 0) return '';
    if (side === 'start') return isTrimmed ? gap.slice(bare.length).trimStart() : gap.slice(bare.length);
    if (isTrimmed) return gap.trimEnd();
    return gap.endsWith(bare) ? gap.slice(0, gap.length - bare.length) : gap;
  }

  /** A copy of the shorter separator beside an item, but without a comment. */
  #copyNear(place: number): string | undefined {
    const beside = this.gaps.slice(Math.max(place - 1, 0), place + 1);
    const copies = beside.map((gap) => (holdsWords(gap) ? this.#bare(gap) : gap));
    const plain = beside.filter((gap) => !holdsWords(gap));
    const copy = (plain.length > 0 ? plain : copies).reduce((a, b) => (b.length < a.length ? b : a));
    const isUsable = copy !== '' && this.writer.rankOf(this.separator, 2) === 0;
    return isUsable ? copy : this.writer.write(this.separator, {});
  }

  /** The shortest start of a separator that is one too. */
  #bare(gap: string): string {
    for (let length = 1; length < Math.min(gap.length, LONGEST_BARE); length++)
      if (fits(this.separator.piece, gap.slice(0, length))) return gap.slice(0, length);
    return gap;
  }
}
