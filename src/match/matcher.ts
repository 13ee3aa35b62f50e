import { toPiece } from '../combinators/compose.js';
import { knowsMoreThanItsSource, toOperand } from '../combinators/operands.js';
import { flagLetters, GLOBAL, MEANING, parseFlags, SEARCH, STICKY, type Flags } from '../engine/flags.js';
import { engineSource } from '../engine/foreign.js';
import { engineError, typeError } from '../errors.js';
import { shownGroups } from '../nodes/hidden-groups.js';
import { mayHaveMarks, type Layout } from '../nodes/layout.js';
import type { Piece } from '../nodes/piece.js';
import { checkClosed } from '../nodes/references.js';
import { readMarkedSource } from '../parse/marked-source.js';
import { readSource } from '../parse/source.js';
import { render, type Composition } from '../render/render.js';
import { compositionOf } from './construct.js';
import { coded, presented } from './engine-limit.js';
import type { Match } from './match-type.js';
import { forEngine, present, replaceByExec, splitShown } from './results.js';

type Replacer = (substring: string, ...captures: unknown[]) => string;

/** The key under which a subclass brings its own twin. That must give matches as users see them. */
export const OWN_TWIN = Symbol();

/** Source this short is never too much for an engine. */
export const SURELY_COMPILES = 2000;

/**
 * The half of `ComposableRegExp` that matches. Engines leave their fast paths for any subclass of RegExp,
 * so each call goes to a plain twin. The standard's generic steps remain for a subclass with its own
 * `exec`, and for a replacer function whose arguments need mapping.
 */
export class Matcher extends RegExp {
  readonly #flags: Flags;
  #composition: Composition | undefined;
  #layout: Layout | undefined;
  #twin: RegExp | undefined;
  #isLarge = false;

  /** Takes what `RegExp` takes, and reads it as ECMAScript in every dialect. */
  constructor(pattern: string | RegExp = '', flags?: string) {
    if (typeof pattern !== 'string' && knowsMoreThanItsSource(pattern)) {
      const read = render(toPiece(toOperand(pattern, () => 'argument 1 of the constructor')));
      [pattern, flags] = [read.source, flags ?? flagLetters(read.flags)];
    }
    let composition = compositionOf(pattern);
    try {
      super(pattern, flags);
    } catch (error) {
      throw engineError(composition ? 'ENGINE_LIMIT' : 'INVALID_SYNTAX', error);
    }
    if (composition && flags === flagLetters(composition.flags)) {
      this.#flags = composition.flags;
    } else {
      this.#flags = parseFlags(super.flags);
      composition ??= pattern instanceof Matcher ? pattern.#composition : undefined;
      composition &&= underFlags(composition, this.#flags);
      if (!composition && mayHaveMarks(super.source))
        composition = compositionOfSource(super.source, this.#flags);
    }
    this.#composition = composition;
    this.#layout = composition?.layout;
  }

  /** @internal */
  protected static pieceOf(pattern: Matcher): Piece {
    pattern.#composition ??= compositionOfSource(engineSource(pattern) as string, pattern.#flags);
    return pattern.#composition.piece;
  }

  /**
   * A plain `RegExp` copy. It shows the helper groups, as `source` does.
   *
   * @example
   * ```js
   * concat('a', /b/).toRegExp().constructor; // => RegExp
   * ```
   */
  toRegExp(): RegExp {
    if (this.#composition) checkClosed(this.#composition.piece.node);
    return new RegExp(this);
  }

  /** Always throws: nothing changes what a pattern matches. */
  override compile(): never {
    throw typeError('IMMUTABLE', 'compile() cannot change a pattern. Build a new one.');
  }

  /** As on any RegExp. */
  override get flags(): string {
    return flagLetters(this.#flags);
  }

  /** As on any RegExp, with typed `groups`. */
  override exec(text: string): Match | null;
  /** @hidden */
  override exec(text: string): RegExpExecArray | null;
  override exec(text: string): RegExpExecArray | Match | null {
    const twin = this.#twin ?? this.#makeTwin();
    let match;
    try {
      if (this.#flags & (GLOBAL | STICKY)) {
        // Turning a value into text runs its code, which must come before `lastIndex` is read.
        const input = typeof text === 'string' ? text : ''.concat(text);
        twin.lastIndex = this.lastIndex;
        match = twin.exec(input);
        this.lastIndex = twin.lastIndex;
      } else {
        match = twin.exec(text);
      }
    } catch (error) {
      throw coded(error, twin);
    }
    if (this.#layout && match) present(match, this.#layout);
    return match;
  }

  /** As on any RegExp. */
  override test(text: string): boolean {
    const twin = this.#twinFor(text);
    if (!twin) return super.test(text);
    try {
      if (!(this.#flags & (GLOBAL | STICKY))) return twin.test(text);
      twin.lastIndex = this.lastIndex;
      const found = twin.test(text);
      this.lastIndex = twin.lastIndex;
      return found;
    } catch (error) {
      throw coded(error, twin);
    }
  }

  /** @hidden */
  override [Symbol.match](text: string): RegExpMatchArray | null {
    const twin = this.#twinFor(text);
    if (!twin) return super[Symbol.match](text);
    if (!(this.#flags & GLOBAL)) return this.exec(text) as RegExpMatchArray | null;
    this.lastIndex = 0;
    try {
      return text.match(twin);
    } catch (error) {
      throw coded(error, twin);
    }
  }

  /** @hidden */
  override [Symbol.matchAll](text: string): RegExpStringIterator<RegExpExecArray> {
    const twin = this.#twinFor(text);
    if (!twin || !this.#copiesAlike()) return super[Symbol.matchAll](text);
    twin.lastIndex = this.lastIndex;
    const matches = twin[Symbol.matchAll](text);
    return this.#isLarge || this.#layout ? presented(matches, twin, this.#layout) : matches;
  }

  /** @hidden */
  override [Symbol.search](text: string): number {
    const twin = this.#twinFor(text);
    if (!twin) return super[Symbol.search](text);
    try {
      return text.search(twin);
    } catch (error) {
      throw coded(error, twin);
    }
  }

  /** @hidden */
  override [Symbol.replace](text: string, replacement: string | Replacer): string {
    const twin = this.#twinFor(text);
    const search = this.#flags & (GLOBAL | STICKY);
    const mapped = this.#layout ? forEngine(replacement, this.#layout) : replacement;
    // With `y` alone, `lastIndex` moves before a replacer runs, and the replacer can see that.
    if (!twin || mapped === undefined || search === STICKY) return replaceByExec(this, text, replacement);
    // With a `lastIndex` that is no small integer, Node 20 takes slow steps, which can hang on an emoji under `v`.
    if (search) twin.lastIndex = this.lastIndex = 0;
    try {
      return text.replace(twin, mapped as string);
    } catch (error) {
      throw coded(error, twin);
    }
  }

  /** @hidden */
  override [Symbol.split](text: string, limit?: number): string[] {
    const twin = this.#twinFor(text);
    const layout = this.#layout;
    if (!twin || !this.#copiesAlike()) return super[Symbol.split](text, limit);
    try {
      return layout ? splitShown(twin, text, limit, layout) : text.split(twin, limit);
    } catch (error) {
      throw coded(error, twin);
    }
  }

  /** The twin, if a call with this text can go straight to it. */
  #twinFor(text: unknown): RegExp | undefined {
    const twin = this.#twin ?? this.#makeTwin();
    return typeof text === 'string' && this.exec === Matcher.prototype.exec ? twin : undefined;
  }

  /** `matchAll` and `split` match with a copy, made by the species from `flags`. The twin can stand in for it. */
  #copiesAlike(): boolean {
    const species: unknown = (this.constructor as typeof RegExp)[Symbol.species];
    const isOurs = species === this.constructor || Object.getPrototypeOf(species ?? RegExp) === Matcher;
    return isOurs && this.flags === flagLetters(this.#flags);
  }

  #makeTwin(): RegExp {
    const twin = Matcher.prototype.toRegExp.call(this);
    this.#isLarge = twin.source.length > SURELY_COMPILES;
    const own = (this as { [OWN_TWIN]?: RegExp })[OWN_TWIN];
    if (own) this.#layout = undefined;
    return (this.#twin = own ?? twin);
  }
}

function compositionOfSource(source: string, flags: Flags): Composition {
  const { piece, layout } = mayHaveMarks(source)
    ? readMarkedSource(source, flags)
    : { piece: readSource(source, flags), layout: undefined };
  const ownGroups = shownGroups(piece.node).slice(1);
  return { piece: { ...piece, ownGroups }, source, flags, layout };
}

/**
 * A copy that only searches differently, as the engine makes for `split`, is still the same pattern.
 * Under other `i m s u v`, all that is left of it is its source.
 */
function underFlags(composition: Composition, flags: Flags): Composition | undefined {
  const { piece } = composition;
  if ((flags ^ composition.flags) & MEANING) {
    checkClosed(piece.node);
    return undefined;
  }
  return { ...composition, flags, piece: { ...piece, flags: (piece.flags & MEANING) | (flags & SEARCH) } };
}

/** Whether a value is one of our patterns, and has an `exec` of its own. */
export function hasOwnExec(value: unknown): boolean {
  return value instanceof Matcher && value.exec !== Matcher.prototype.exec;
}

/** The same, or it has a matcher of its own. So a plain RegExp cannot stand in for it. */
export function matchesItself(value: unknown): value is RegExp {
  return hasOwnExec(value) || OWN_TWIN in Object(value);
}
