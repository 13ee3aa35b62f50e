import { codeOfCharacter, isOneClass, membersOf, rangeOf } from '../charclass/read-members.js';
import { searchFlagsOf, searchingLike, toPiece } from '../combinators/compose.js';
import { anchored } from '../combinators/concat.js';
import type { Operand } from '../combinators/operands.js';
import type { Part, Parts } from '../combinators/part.js';
import { searchingCopy } from '../engine/copy.js';
import { flagLetters } from '../engine/flags.js';
import { clip, inCall, compositionError } from '../errors.js';
import { construct, type Constructor } from '../match/construct.js';
import { hasOwnExec } from '../match/matcher.js';
import * as sets from '../nodes/char-set.js';
import type { Piece } from '../nodes/piece.js';
import { render } from '../render/render.js';
import { argument, argumentList } from './calls.js';
import type { CAPTURES, Same } from './captures.js';
import { ComposableRegExp } from './composable-regexp.js';

/**
 * A pattern that matches one character of a set of code points. Its source is one bracket. Set operations
 * give a class again; `concat`, `mult` and the like give a {@link ComposableRegExp}.
 *
 * @example
 * ```js
 * new RegExpCharClass('a-z'); // => /[az-]/
 * RegExpCharClass.range('a', 'z').remove('aeiou'); // => /[b-df-hj-np-tv-z]/
 * ```
 */
export class RegExpCharClass extends ComposableRegExp {
  /** @hidden */
  declare readonly [CAPTURES]: { names: unknown; sure: unknown; base: ComposableRegExp };

  /** @hidden */
  static override get [Symbol.species](): RegExpConstructor {
    return ComposableRegExp as unknown as RegExpConstructor;
  }

  /**
   * The characters from one to another, both included.
   *
   * @example
   * ```js
   * RegExpCharClass.range('a', 'f'); // => /[a-f]/
   * ```
   */
  static range<Self extends RegExpCharClass>(
    this: Constructor<Self>,
    from: string | number,
    to: string | number,
  ): Self {
    return inCall('range', () => construct(this, pieceOf(rangeOf(from, to))));
  }

  /** As {@link charClass} with one member. */
  static override from<Self extends ComposableRegExp, P extends Part>(
    this: Constructor<Self>,
    member: P,
  ): Same<P, Self> {
    return inCall('from', () => construct(this, classOf([member], 'from')));
  }

  #whole: RegExp | undefined;

  /** Takes members, as {@link charClass} does. With `flags` it is RegExp's constructor, for one bracket. */
  constructor(members: Parts = '', flags?: string) {
    const spelled = flags === undefined ? render(classOf([members], 'RegExpCharClass')) : undefined;
    super(spelled?.source ?? (members as string), spelled ? flagLetters(spelled.flags) : flags);
    if (!this.source.startsWith('[') || !isOneClass(toPiece(argument(this, 'RegExpCharClass')).node)) {
      throw compositionError(
        'NOT_ONE_CHARACTER',
        `A RegExpCharClass is one bracket of single characters, but its source would be ${clip(this.source)}. Use ComposableRegExp.`,
      );
    }
  }

  /**
   * A class with these members too.
   *
   * @example
   * ```js
   * charClass(/\d/).union('abc', /[x-z]/); // => /[\da-cx-z]/
   * ```
   */
  union(...members: Parts[]): this {
    return this.#derive(sets.union([this.#set, unionOf(members, 'union')]));
  }

  /** The same as {@link union}. */
  add(...members: Parts[]): this {
    return this.#derive(sets.union([this.#set, unionOf(members, 'add')]));
  }

  /**
   * A class without these members.
   *
   * @example
   * ```js
   * charClass(/\w/).remove('_', /\d/); // => /[A-Za-z]/
   * ```
   */
  remove(...members: Parts[]): this {
    return this.#derive(sets.subtract(this.#set, unionOf(members, 'remove')));
  }

  /**
   * A class of the characters that are also among these members.
   *
   * @example
   * ```js
   * charClass(/\p{Lu}/u).intersect(/\w/); // => /[A-Z]/
   * ```
   */
  intersect(...members: Parts[]): this {
    return this.#derive(sets.intersect(this.#set, unionOf(members, 'intersect')));
  }

  /**
   * A class of all other code points.
   *
   * @example
   * ```js
   * charClass('"').invert(); // => /[^"]/u
   * ```
   */
  invert(): this {
    return this.#derive(sets.invert(this.#set));
  }

  /**
   * Whether the class matches this character.
   *
   * @example
   * ```js
   * charClass('x😀').has('😀'); // => true
   * ```
   */
  has(char: string): boolean {
    const text = String.fromCodePoint(inCall('has', () => codeOfCharacter(char)));
    if (hasOwnExec(this)) return searchingCopy(this, 'y').exec(text)?.[0]?.length === text.length;
    return (this.#whole ??= construct(RegExp, searchingLike('', anchored(argument(this, 'has'))))).test(text);
  }

  get #set(): sets.CharSet {
    return unionOf([this], 'a method');
  }

  #derive(set: sets.CharSet): this {
    return construct(this.constructor as Constructor<this>, pieceOf(set, argument(this, 'a method')));
  }
}

export function classOf(members: readonly unknown[], call: string): Piece {
  const [operands] = argumentList(members, call);
  return pieceOf(unionOfOperands(operands, call), operands[0]);
}

function unionOf(members: readonly unknown[], call: string): sets.CharSet {
  return unionOfOperands(argumentList(members, call)[0], call);
}

function unionOfOperands(operands: readonly Operand[], call: string): sets.CharSet {
  return sets.union(operands.map((operand, at) => membersOf(operand, () => `member ${at + 1} of ${call}()`)));
}

function pieceOf(set: sets.CharSet, first?: Operand): Piece {
  const node = sets.classOfSet(set);
  return { node, flags: node.flags | searchFlagsOf(first), origin: undefined };
}
