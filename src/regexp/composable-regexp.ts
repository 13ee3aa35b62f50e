import { alt, oneOf } from '../combinators/alt.js';
import { withFlags, withoutFlags } from '../combinators/change-flags.js';
import { toPiece } from '../combinators/compose.js';
import { anchored, concat } from '../combinators/concat.js';
import { groupIndex } from '../combinators/group-index.js';
import { group, withLookaround, type GroupOptions } from '../combinators/group.js';
import { mult, type CountOptions } from '../combinators/mult.js';
import { HEEDS_MARKS, PIECE, type Operand } from '../combinators/operands.js';
import type { Part, Parts } from '../combinators/part.js';
import { unanchored } from '../combinators/unanchored.js';
import { withPrefix } from '../combinators/with-prefix.js';
import { withoutGroups } from '../combinators/without-groups.js';
import { takesOneCharacter } from '../convert/one-character.js';
import { pairSurrogates } from '../convert/surrogates.js';
import { parseFlags } from '../engine/flags.js';
import { invalidArgument } from '../errors.js';
import { construct, type Constructor } from '../match/construct.js';
import { Matcher } from '../match/matcher.js';
import type { AstNode, GroupKind } from '../nodes/ast.js';
import { copyOf, type Piece } from '../nodes/piece.js';
import { readSource } from '../parse/source.js';
import type { DialectToken, TagOptions } from '../tag/dialect.js';
import { checkRefusals } from '../tag/refusals.js';
import { readTagOptions } from '../tag/tag-flags.js';
import { readTemplate } from '../tag/template.js';
import { argument, argumentList, build } from './calls.js';
import type {
  Choice,
  Counted,
  Grouped,
  NamesIn,
  Optional,
  Pattern,
  Prefixed,
  Same,
  Sequence,
  SpeciesOf,
} from './captures.js';
import { tagOf } from './create-tag.js';
import { escapeAlso } from './escape.js';
import { publicCall, publicMethod } from './public-call.js';
import { toAst } from './to-ast.js';

const ONE_STRING = 'Pass the flags as one string.';

/**
 * A finished `RegExp` that can also be built upon. Each combinator is a method here, with the pattern as
 * its first part. Extend the class to make a dialect.
 *
 * @example
 * ```js
 * const digits = new ComposableRegExp('\\d+');
 * digits.group('major').concat('.', digits); // => /(?<major>\d+)\.\d+/
 * ```
 */
export class ComposableRegExp extends Matcher {
  /** A dialect's own syntax, which its `re` and `parse` try before the standard one. */
  static readonly tokens: readonly DialectToken[] = [];

  /** The characters that a dialect's `escape` escapes, besides the standard ones. */
  static readonly syntaxCharacters: string | RegExp = '';

  /**
   * Lets a dialect refuse a construct, by returning the reason. It sees each node of every pattern of the
   * dialect, and then each node of `source`, which may hold lookarounds that stand in for a flag.
   *
   * @example
   * ```js
   * class Greedy extends ComposableRegExp {
   *   static refuse = (node) => (node.kind === 'mult' && node.lazy ? 'No lazy quantifiers.' : undefined);
   * }
   * Greedy.from(/a+?/); // throws REFUSED_BY_DIALECT
   * ```
   */
  static refuse?(node: AstNode): string | undefined;

  /** The {@link re} tag of this class. It can be kept in a variable. */
  static get re(): DialectTag {
    return tagOf(this) as DialectTag;
  }

  /**
   * Any part as a pattern of this class.
   *
   * @example
   * ```js
   * ComposableRegExp.from('1+1'); // => /1\+1/
   * ```
   */
  static from<Self extends ComposableRegExp, P extends Part>(
    this: Constructor<Self>,
    part: P,
  ): Same<P, Self> {
    return publicCall('from', arguments, 1, () => construct(this, copyOf(toPiece(argument(part, 'from')))));
  }

  /**
   * Reads text as a template without interpolations. The text is syntax: pass what users type as a part instead.
   *
   * @example
   * ```js
   * ComposableRegExp.parse('a+ # comment', 'ix'); // => /a+/i
   * ```
   */
  static parse<Self extends ComposableRegExp>(
    this: Constructor<Self> & { readonly tokens: readonly DialectToken[] },
    text: string,
    options?: string | TagOptions,
  ): Self {
    return publicCall('parse', arguments, 2, () => {
      if (typeof text !== 'string') throw invalidArgument('a string to parse', text);
      return construct(this, readTemplate([text], readTagOptions(options), this.tokens, false)([]));
    });
  }

  /**
   * As {@link escape}, and also escapes {@link syntaxCharacters}.
   *
   * @example
   * ```js
   * ComposableRegExp.parse(ComposableRegExp.escape('(1)')).test('(1)'); // => true
   * ```
   */
  static escape(text: string, additional: string | RegExp = ''): string {
    const { syntaxCharacters } = (this as typeof ComposableRegExp | undefined) ?? ComposableRegExp;
    const isOne = (source: string, flags: string): boolean =>
      takesOneCharacter(pairSurrogates(readSource(source, parseFlags(flags)).node));
    return publicCall('escape', arguments, 2, () => escapeAlso(text, [syntaxCharacters, additional], isOne));
  }

  #ast: AstNode | undefined;

  /** Takes what `RegExp` takes, and reads it as ECMAScript in every dialect. */
  constructor(pattern?: string | RegExp, flags?: string) {
    super(pattern, flags);
    const dialect = new.target;
    if (dialect.refuse) {
      if (typeof dialect.refuse !== 'function')
        throw invalidArgument("a function as the dialect's refuse", Reflect.get(dialect, 'refuse'));
      const refuse = dialect.refuse.bind(dialect);
      checkRefusals(this.ast, refuse);
      checkRefusals(toAst(readSource(this.source, parseFlags(this.flags))), refuse);
    }
  }

  /** What the pattern means, as a frozen tree. */
  get ast(): AstNode {
    return (this.#ast ??= toAst(Matcher.pieceOf(this)));
  }

  /** @internal A subclass with its own `toRegExp` stands for what that returns. */
  get [PIECE](): Piece | undefined {
    return this.toRegExp === Matcher.prototype.toRegExp ? Matcher.pieceOf(this) : undefined;
  }

  /** @internal Tells another copy of this library that the marks in `source` are heeded. */
  get [HEEDS_MARKS](): boolean {
    return this.toRegExp === Matcher.prototype.toRegExp;
  }

  /** See {@link concat}. */
  concat<const Rest extends readonly Parts[]>(...parts: Rest): Sequence<[this, ...Rest], this> {
    return this.#join('concat', parts, concat);
  }

  /** See {@link alt}. */
  alt<const Rest extends readonly Parts[]>(...parts: Rest): Choice<[this, ...Rest], this> {
    return this.#join('alt', parts, alt);
  }

  /** See {@link oneOf}. */
  oneOf<const Rest extends readonly Parts[]>(...parts: Rest): Choice<[this, ...Rest], this> {
    return this.#join('oneOf', parts, oneOf);
  }

  /** See {@link mult}. */
  mult<Min extends number>(min: Min, max: number = min, options?: CountOptions): Counted<this, Min> {
    return this.#combine('mult', arguments, 3, (own) => mult(own, min, max, options));
  }

  /** See {@link optional}. */
  optional(options?: CountOptions): Optional<this> {
    return this.#combine('optional', arguments, 1, (own) => mult(own, 0, 1, options));
  }

  /** See {@link zeroOrMore}. */
  zeroOrMore(options?: CountOptions): Optional<this> {
    return this.#combine('zeroOrMore', arguments, 1, (own) => mult(own, 0, Infinity, options));
  }

  /** See {@link oneOrMore}. */
  oneOrMore(options?: CountOptions): Same<this> {
    return this.#combine('oneOrMore', arguments, 1, (own) => mult(own, 1, Infinity, options));
  }

  /** See {@link group}. */
  group<const Options extends string | GroupOptions = { kind: 'capture' }>(
    options?: Options,
  ): Grouped<this, Options> {
    return this.#combine('group', arguments, 1, (own) => group(own, options));
  }

  /** See {@link anchored}. */
  anchored(): Same<this> {
    return this.#combine('anchored', arguments, 0, anchored);
  }

  /** See {@link unanchored}. */
  unanchored(): Same<this> {
    return this.#combine('unanchored', arguments, 0, unanchored);
  }

  /** See {@link withoutGroups}. */
  withoutGroups(): SpeciesOf<this> {
    return this.#combine('withoutGroups', arguments, 0, withoutGroups);
  }

  /** See {@link withPrefix}. */
  withPrefix<Prefix extends string>(prefix: Prefix): Prefixed<this, Prefix> {
    return this.#combine('withPrefix', arguments, 1, (own) => withPrefix(own, prefix));
  }

  /** See {@link followedBy}. */
  followedBy<P extends Part>(context: P): Sequence<[this, P], this> {
    return this.#look('followedBy', context, arguments, 'ahead');
  }

  /** See {@link notFollowedBy}. */
  notFollowedBy<P extends Part>(context: P): Sequence<[this, Optional<P>], this> {
    return this.#look('notFollowedBy', context, arguments, 'notAhead');
  }

  /** See {@link precededBy}. */
  precededBy<P extends Part>(context: P): Sequence<[this, P], this> {
    return this.#look('precededBy', context, arguments, 'behind');
  }

  /** See {@link notPrecededBy}. */
  notPrecededBy<P extends Part>(context: P): Sequence<[this, Optional<P>], this> {
    return this.#look('notPrecededBy', context, arguments, 'notBehind');
  }

  /**
   * A copy with these flags on all its parts. Adding `u` or `v` converts the syntax, and accepts Unicode
   * case folding.
   *
   * @example
   * ```js
   * concat(/a/i, 'b').withFlags('gi'); // => /ab/gi
   * ```
   */
  withFlags(flags: string): Same<this> {
    return this.#combine('withFlags', arguments, 1, (own) => withFlags(toPiece(own), flags), ONE_STRING);
  }

  /**
   * A copy without these flags on any of its parts.
   *
   * @example
   * ```js
   * concat(/a/gi, 'b').withoutFlags('gi'); // => /ab/
   * ```
   */
  withoutFlags(flags: string): Same<this> {
    return this.#combine(
      'withoutFlags',
      arguments,
      1,
      (own) => withoutFlags(toPiece(own), flags),
      ONE_STRING,
    );
  }

  /**
   * A group's number in this pattern.
   *
   * @param which - A name; or a part that went in, at any depth, for its first group; or a number n, for
   * the n-th group that the template itself wrote.
   * @example
   * ```js
   * const pair = /(a)(b)/;
   * const pattern = re`(?<first>.)${pair}(.)`;
   * [pattern.groupIndex('first'), pattern.groupIndex(pair), pattern.groupIndex(2)]; // => [1, 2, 4]
   * ```
   */
  groupIndex(which: Part): number {
    return publicMethod('groupIndex', arguments, 1, () => groupIndex(Matcher.pieceOf(this), which));
  }

  #join(call: string, parts: readonly unknown[], combinator: (operands: Operand[]) => Piece): never {
    const combine = (): Piece => combinator(argumentList(parts, call, this)[0]);
    return publicMethod(call, parts, Infinity, () => build(combine(), this, ComposableRegExp));
  }

  /** `given` are all the arguments of a method that takes up to `most`. */
  #combine(
    call: string,
    given: IArguments,
    most: number,
    combinator: (own: Operand) => Piece,
    wayOut?: string,
  ): never {
    const combine = (): Piece => combinator(this[PIECE] ?? argument(this, 'a method'));
    return publicMethod(call, given, most, () => build(combine(), this, ComposableRegExp), wayOut);
  }

  #look(call: string, context: Part, given: IArguments, kind: GroupKind): never {
    return this.#combine(call, given, 1, (own) => withLookaround(own, argument(context, call), kind));
  }
}

/** A template tag. The compiler cannot see a template's text, so a name from an interpolation may be `undefined`. */
export interface Tag<Base = ComposableRegExp> {
  /** Builds the pattern. */
  <const Values extends readonly Parts[]>(
    template: { readonly raw: readonly string[] },
    ...values: Values
  ): Pattern<NamesIn<Values>, never, Base>;
  /** A tag with these flags. `x` is the letter for `verbose`. */
  (flags: string | TagOptions): Tag<Base>;
}

/**
 * The tag of a class. Called on the class, as in `` Sub.re`…` ``, its result is typed as that class. The
 * compiler cannot follow it into a variable: there, write `Sub.re as Tag<Sub>`.
 */
export interface DialectTag {
  /** Builds the pattern. */
  <Self, const Values extends readonly Parts[]>(
    this: Self,
    template: { readonly raw: readonly string[] },
    ...values: Values
  ): Pattern<NamesIn<Values>, never, InstanceOf<Self>>;
  /** A tag with these flags. */
  <Self>(this: Self, flags: string | TagOptions): Tag<InstanceOf<Self>>;
}

type InstanceOf<Self> =
  Self extends Constructor<infer Instance extends ComposableRegExp> ? Instance : ComposableRegExp;
