import { VERBOSE, type Flags } from '../engine/flags.js';
import { amend } from '../errors.js';
import { Cursor, HOLE } from '../parse/cursor.js';
import type { Hole } from '../parse/tokens.js';
import { tokenFinder, type FindToken } from './dialect-tokens.js';
import type { DialectToken } from './dialect.js';
import { excerpt } from './excerpt.js';

/** No standard token that starts in a rewrite goes on for longer, but for a comment and `\q{…}`. */
const REACH = 4096;

/** A rewrite's place among the cursor's positions, and how far those are ahead of the author's after it. */
interface Rewrite {
  readonly start: number;
  readonly end: number;
  readonly growth: number;
}

/** A position in a template. It passes over whitespace and comments, and finds interpolations and dialect tokens. */
export class TemplateCursor extends Cursor {
  override readonly isTemplate = true;
  override readonly readsRuns: boolean;
  /** The author's text. While a rewrite is read, `text` is that, and as much of this as may belong to it. */
  readonly #typed: string;
  /** The number of each interpolation's value, by the interpolation's place in the author's text. */
  readonly #holes = new Map<number, number>();
  readonly #ends: number[];
  readonly #findToken: FindToken;
  readonly #rewrites: Rewrite[] = [];
  #last: Rewrite = { start: 0, end: 0, growth: 0 };
  #chunk = 0;

  constructor(
    chunks: readonly string[],
    flags: Flags,
    tokens: readonly DialectToken[],
    override readonly isQuoted: boolean,
  ) {
    const text = chunks.join(HOLE);
    // In a template, `\2` and `\k` are always backreferences.
    super(text, flags, { groups: Infinity, names: true });
    this.#typed = text;
    let at = -1;
    this.#ends = chunks.map((chunk) => (at += chunk.length + 1));
    this.#ends.slice(0, -1).forEach((end, index) => this.#holes.set(end, index));
    this.#findToken = tokenFinder(tokens);
    this.readsRuns = tokens.length === 0;
  }

  override holeAt(at: number): Hole | undefined {
    const index = this.text[at - this.offset] === HOLE ? this.#holes.get(this.#typedPlace(at)) : undefined;
    return index === undefined ? undefined : { kind: 'hole', at, index };
  }

  override isRewritten(from: number, to: number): boolean {
    return (this.#rewrites.findLast(({ start }) => start < to)?.end ?? 0) > from;
  }

  override advance(inClass: boolean): Hole | undefined {
    for (;;) {
      const { at } = this;
      const isTyped = at >= this.#last.end;
      if (isTyped) [this.text, this.offset] = [this.#typed, this.#last.growth];
      const hole = this.eatHole();
      if (hole) return hole;
      const found =
        isTyped && !this.readsRuns ? this.within(at, () => this.#dialectToken(inClass)) : undefined;
      if (!found) {
        if (inClass || !(this.flags & VERBOSE) || !this.#eatIgnored(isTyped)) return undefined;
      } else if ('value' in found) {
        this.at += found.length;
        return { kind: 'hole', at, value: found.value };
      } else {
        this.#rewrite(found.length, found.text);
      }
    }
  }

  override locate(error: Error, at: number): void {
    const place = this.#typedPlace(at);
    const show = (start: number, end: number): string =>
      this.#typed
        .slice(start, end)
        .replaceAll(HOLE, (char, offset: number) => (this.#holes.has(start + offset) ? '${…}' : char));
    const chunk = this.#ends.findIndex((end) => end >= place);
    Object.assign(error, { position: { chunk, offset: place - (this.#ends[chunk - 1] ?? -1) - 1 } });
    amend(error, (message) => message + excerpt(show(0, place), show(place, Infinity)));
  }

  /** Moves past whitespace or a comment. In a template, a `#` that looks like text is no comment, but a slip. */
  #eatIgnored(isTyped: boolean): boolean {
    const { at } = this;
    const startsLine = this.sees(/(?=#)(?<=^\s*?)/my);
    const [ignored] = this.match(/\s+|#.*/y) ?? [];
    if (!ignored?.startsWith('#') || !this.isQuoted || !isTyped) return ignored !== undefined;
    if (/^#[^\s#]/.test(ignored))
      this.fail('Under the x flag, # starts a comment. Put a space after it, or write \\# to match it.', at);
    for (let place = at; !startsLine && place < this.at; place++) {
      if (this.holeAt(place))
        this.fail(
          'This comment would drop an interpolation. Move the comment, or write \\# to match a #.',
          place,
          'MISPLACED_HOLE',
        );
    }
    return true;
  }

  #dialectToken(inClass: boolean): ReturnType<FindToken> {
    const place = this.at - this.offset;
    while ((this.#ends[this.#chunk] ?? Infinity) < place) this.#chunk++;
    return this.#findToken(this.#typed.slice(0, this.#ends[this.#chunk]), place, inClass, this.flags);
  }

  /** Splicing the whole text would cost its length for each token. */
  #rewrite(length: number, text: string): void {
    const { at } = this;
    const rest = at - this.offset + length;
    this.text = text + this.#typed.slice(rest, /#|\\q/.test(text) ? Infinity : rest + REACH);
    this.offset = at;
    this.#rewrites.push((this.#last = { start: at, end: at + text.length, growth: at + text.length - rest }));
  }

  /** The place in the author's text. All of a rewritten token is at the token's start. */
  #typedPlace(at: number): number {
    const last = this.#rewrites.findLastIndex(({ start }) => start <= at);
    const { start = 0, end = 0, growth = 0 } = this.#rewrites[last] ?? {};
    return at < end ? start - (this.#rewrites[last - 1]?.growth ?? 0) : at - growth;
  }
}
