import { UNICODE, type Flags } from '../engine/flags.js';
import { compositionError, type ErrorCode } from '../errors.js';
import type { Hole } from './tokens.js';

/** Stands in a template's text where an interpolation is. `holeAt` tells it from the same character typed. */
export const HOLE = '\uffff';

/** A position in ECMAScript source. The tag's reader extends it with interpolations, comments and dialect tokens. */
export class Cursor {
  at = 0;
  /** The position of the first character of `text`. A dialect's rewrites move it. */
  offset = 0;
  /** The position of a `{` that is plain because a tag's text can only write `${` as `\${`. */
  plainBrace = -1;
  /** Whether the tag's additions to the syntax apply. */
  readonly isTemplate: boolean = false;
  /** Whether the text stood between backticks, and not in a string. */
  readonly isQuoted: boolean = false;
  /** Whether several plain characters can be read at once. */
  readonly readsRuns: boolean = true;

  constructor(
    public text: string,
    /** The flags in force here, which a modifier group changes. */
    public flags: Flags,
    /** Without `u`, `\2` and `\k` mean other things in a pattern that has no such group. */
    readonly has: { readonly groups: number; readonly names: boolean },
  ) {}

  /** Moves to the next token. If that is an interpolation, moves past it and returns it. */
  advance?(inClass: boolean): Hole | undefined;
  holeAt?(at: number): Hole | undefined;
  /** Whether a dialect has rewritten any of the text between two positions. */
  isRewritten?(from: number, to: number): boolean;
  /** Adds the position to an error. A RegExp's source needs none, as the engine has accepted its syntax. */
  locate?(error: Error, at: number): void;

  /** The next code unit, or the empty string at the end. */
  peek(): string {
    return this.text.charAt(this.at - this.offset);
  }

  eat(text: string): boolean {
    const found = this.peek() !== '' && this.text.startsWith(text, this.at - this.offset);
    if (found) this.at += text.length;
    return found;
  }

  /** Moves past what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at - this.offset;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex + this.offset;
    return match;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at - this.offset;
    return pattern.test(this.text);
  }

  /** The text from a position up to here. */
  since(at: number): string {
    return this.text.slice(at - this.offset, this.at - this.offset);
  }

  eatHole(): Hole | undefined {
    const hole = this.holeAt?.(this.at);
    if (hole) this.at++;
    return hole;
  }

  /** Reads a code point under `u`, else a code unit. */
  character(): number {
    const index = this.at - this.offset;
    const code = this.flags & UNICODE ? (this.text.codePointAt(index) ?? 0) : this.text.charCodeAt(index);
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  /** Fails if an interpolation follows the start of a token, which the value could otherwise complete. */
  forbidHoleAfter(start: RegExp): void {
    const hole = this.holeAt && this.sees(start) && this.holeAt(start.lastIndex + this.offset);
    if (hole) this.misplacedHole(hole.at);
  }

  misplacedHole(at: number): never {
    return this.fail(
      'An interpolation cannot stand inside this token. Pass the token as a RegExp.',
      at,
      'MISPLACED_HOLE',
    );
  }

  fail(message: string, at: number, code: ErrorCode = 'INVALID_SYNTAX'): never {
    const error = compositionError(code, message);
    this.locate?.(error, at);
    throw error;
  }

  /** Advice on the standard syntax would mislead someone who wrote a dialect's token. */
  failWithAdvice(message: string, advice: string, at: number): never {
    return this.fail(this.isRewritten?.(at, at + 1) ? message : `${message} ${advice}`, at);
  }

  /** Runs a check whose error belongs to a position. */
  within<Result>(at: number, check: () => Result): Result {
    try {
      return check();
    } catch (error) {
      if (error instanceof Error && 'code' in error) this.locate?.(error, at);
      throw error;
    }
  }
}
