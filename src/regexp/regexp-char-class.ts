import { classPiece, combined, listedMembers, readMembers } from '../charclass/members.js';
import { codeOfCharacter, rangeOf } from '../charclass/read-members.js';
import { searchingLike, toPiece } from '../combinators/compose.js';
import { anchored } from '../combinators/concat.js';
import type { Part, Parts } from '../combinators/part.js';
import { isOneCharacter } from '../convert/one-character.js';
import { searchingCopy } from '../engine/copy.js';
import { clip, compositionError } from '../errors.js';
import { construct, type Constructor } from '../match/construct.js';
import { hasOwnExec } from '../match/matcher.js';
import type { SetOperator } from '../nodes/ast.js';
import type { Piece } from '../nodes/piece.js';
import { argument, argumentList } from './calls.js';
import type { CAPTURES, Same } from './captures.js';
import { ComposableRegExp } from './composable-regexp.js';
import { LEAVE_OUT, publicCall, publicMethod } from './public-call.js';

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
    return publicCall('range', arguments, 2, () =>
      construct(this, classPiece(listedMembers(rangeOf(from, to)))),
    );
  }

  /** As {@link charClass} with one member. */
  static override from<Self extends ComposableRegExp, P extends Part>(
    this: Constructor<Self>,
    member: P,
  ): Same<P, Self> {
    return publicCall('from', arguments, 1, () => construct(this, classOf([member], 'from')));
  }

  #whole: RegExp | undefined;

  /** Takes members, as {@link charClass} does. With `flags` it is RegExp's constructor, for one bracket. */
  constructor(members: Parts = '', flags?: string) {
    super(
      flags === undefined
        ? publicCall('RegExpCharClass', [], 0, () =>
            construct(ComposableRegExp, classOf([members], 'RegExpCharClass')),
          )
        : (members as string),
      flags,
    );
    if (!this.source.startsWith('[') || !isOneCharacter(toPiece(argument(this, 'RegExpCharClass')).node)) {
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
    return this.#derive('union', 'union', members);
  }

  /** The same as {@link union}. */
  add(...members: Parts[]): this {
    return this.#derive('add', 'union', members);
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
    return this.#derive('remove', 'subtraction', members);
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
    return this.#derive('intersect', 'intersection', members);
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
    return this.#derive('invert', 'union', [...arguments], true);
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
    const text = String.fromCodePoint(
      publicCall('has', arguments, 1, () => codeOfCharacter(char), LEAVE_OUT),
    );
    if (hasOwnExec(this)) return searchingCopy(this, 'y').exec(text)?.[0]?.length === text.length;
    return (this.#whole ??= construct(RegExp, searchingLike('', anchored(argument(this, 'has'))))).test(text);
  }

  #derive(call: string, operator: SetOperator, others: readonly unknown[], negated = false): this {
    return publicMethod(call, others, negated ? 0 : Infinity, () => {
      const own = argument(this, 'a method');
      const both = [
        readMembers([own], call),
        readMembers(argumentList(negated ? [] : others, call)[0], call),
      ];
      return construct(
        this.constructor as Constructor<this>,
        classPiece(combined(operator, both, negated), own),
      );
    });
  }
}

export function classOf(members: readonly unknown[], call: string): Piece {
  const [operands] = argumentList(members, call);
  return classPiece(readMembers(operands, call), operands[0]);
}
