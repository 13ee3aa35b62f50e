import { SETS, UNICODE } from '../engine/flags.js';
import { compositionError } from '../errors.js';
import type { SetOperator } from '../nodes/ast.js';
import { bracket, isProperty, mayHoldStrings } from '../nodes/brackets.js';
import { characterClass } from '../nodes/leaves.js';
import { checkDepth } from '../nodes/limits.js';
import type { Bracket, Member } from '../nodes/node.js';
import type { Cursor } from './cursor.js';
import { character, isEscapedBrace, readEscape, type Character } from './escapes.js';
import type { Hole, TemplateToken, UnfilledMember } from './tokens.js';

type AnyMember = Member<UnfilledMember> | UnfilledMember;
type Operand = AnyMember | Character;

/** Other engines would read on after such a class, as in `[^]]` and `[a-z&&[^b]]`. */
const SEEMS_OPEN = /^\[\^?\]|[^\\]\[[^\\\]]/;

/** Reads `[…]`. The cursor is on the opening bracket. */
export function readClass(cursor: Cursor): TemplateToken {
  const { at, flags } = cursor;
  const reader = new ClassReader(cursor);
  const bracket = reader.readBracket(1);
  if (cursor.isTemplate && !(flags & SETS) && cursor.sees(/\]|&&|--/y) && SEEMS_OPEN.test(cursor.since(at)))
    cursor.fail(
      'A class ends at its first ]. Write \\] to match a bracket. A nested class needs the v flag.',
      at,
    );
  if (reader.deferred) return { kind: 'classHole', bracket, at, flags };
  const raw = reader.stable && !cursor.isRewritten?.(at, cursor.at) ? cursor.since(at) : undefined;
  // With nothing deferred, the bracket has no interpolations.
  return { kind: 'leaf', leaf: characterClass(bracket as Bracket, flags, raw) };
}

class ClassReader {
  /** Has an interpolation, or brings `u` into a template without it. The tag finishes such a class. */
  deferred = false;
  stable = true;

  constructor(private readonly cursor: Cursor) {}

  readBracket(depth: number): Bracket<UnfilledMember> {
    const { cursor } = this;
    const start = cursor.at++;
    cursor.within(start, () => {
      checkDepth(depth);
    });
    const negated = cursor.eat('^');
    const members: AnyMember[] = [];
    let operator: SetOperator = 'union';
    for (let operand; (operand = this.#readOperand(start, depth));) {
      const next = this.#eatOperator();
      if (members.length === 0) operator = next ?? 'union';
      const isMisplaced = next
        ? next !== operator || cursor.sees(/\]|(?<=&)&/y)
        : operator !== 'union' && cursor.peek() !== ']';
      if (isMisplaced)
        cursor.fail(
          'A class takes one kind of set operation, between single operands. Nest a class for the rest.',
          cursor.at,
        );
      if (!next && cursor.peek() === '-' && !cursor.sees(/-\]/y))
        members.push(...this.#readRange(operand, start, depth));
      else members.push(asMember(operand));
    }
    cursor.at++;
    const result = { ...bracket<UnfilledMember>(members, negated), operator };
    if (negated && cursor.flags & SETS && !this.deferred)
      cursor.within(start, () => checkNegation(result as Bracket));
    return result;
  }

  #eatOperator(): SetOperator | undefined {
    if (!(this.cursor.flags & SETS)) return undefined;
    if (this.cursor.eat('&&')) return 'intersection';
    return this.cursor.eat('--') ? 'subtraction' : undefined;
  }

  #readRange(first: Operand, start: number, depth: number): AnyMember[] {
    const { cursor } = this;
    const dash = cursor.at++;
    const last = this.#readOperand(start, depth);
    const [from, to] = [rangeEnd(first), rangeEnd(last)];
    if (from === undefined || to === undefined) {
      if (cursor.flags & UNICODE)
        cursor.fail('A range needs one character at each end. Write \\- for a dash.', dash);
      return [first, character(0x2d), ...(last ? [last] : [])].map(asMember); // Annex B
    }
    const braced = [first, last].some((end) => end?.kind === 'character' && end.braced);
    if (typeof from === 'number' && typeof to === 'number') {
      if (from > to)
        cursor.fail('The range is out of order. Put the lower end first, or write \\- for a dash.', dash);
      if (!braced) return [{ kind: 'range', from, to }];
    }
    return [{ kind: 'rangeHole', from, to, braced, at: dash }];
  }

  /** The next operand, or nothing if the bracket closes here. */
  #readOperand(start: number, depth: number): Operand | undefined {
    const { cursor } = this;
    const hole = cursor.advance?.(true);
    if (hole) {
      this.deferred = true;
      return hole;
    }
    const next = cursor.peek();
    if (next === '')
      cursor.failWithAdvice('This class is never closed.', 'Write \\[ to match a bracket.', start);
    if (next === ']') return undefined;
    if (cursor.isTemplate && cursor.sees(/\[:\^?[a-z]+:\]/y))
      cursor.fail(
        'JavaScript has no POSIX classes such as [:alpha:]. Write \\p{Alpha} or a range.',
        cursor.at,
      );
    if (cursor.flags & SETS) {
      if (next === '[') return this.readBracket(depth + 1);
      cursor.forbidHoleAfter(/\\q/y);
      if (cursor.eat('\\q{')) return this.#readStrings();
    }
    return this.#readAtom();
  }

  #readAtom(): Operand {
    const { cursor } = this;
    if (cursor.peek() !== '\\') {
      if (isEscapedBrace(cursor)) this.stable = false;
      else if (cursor.flags & SETS && cursor.sees(/[()[\]{}/|-]|([&!#$%*+,.:;<=>?@^`~])\1/y)) {
        cursor.fail('Under the v flag, this character needs a backslash.', cursor.at);
      }
      return character(cursor.character());
    }
    const escape = readEscape(cursor, true);
    if (escape.kind === 'character') {
      this.stable &&= escape.stable;
      this.deferred ||= escape.braced === true;
    } else {
      this.deferred ||= escape.kind === 'propertyHole' || (isProperty(escape) && !(cursor.flags & UNICODE));
    }
    return escape;
  }

  #readStrings(): Bracket<UnfilledMember> {
    const { cursor } = this;
    const members: AnyMember[] = [];
    for (let text = ''; ;) {
      const { at } = cursor;
      const end = cursor.match(/[|}]/y);
      if (end) {
        members.push({ kind: 'string', text });
        if (end[0] === '}') return bracket<UnfilledMember>(members);
        text = '';
        continue;
      }
      if (cursor.holeAt?.(at)) cursor.misplacedHole(at);
      const atom = cursor.peek() ? this.#readAtom() : undefined;
      if (atom?.kind !== 'character')
        return cursor.fail('\\q{…} holds only characters, and ends with }.', at);
      text += String.fromCodePoint(atom.code);
    }
  }
}

function asMember(operand: Operand): AnyMember {
  if (operand.kind !== 'character') return operand;
  const { code, braced } = operand;
  return braced
    ? { kind: 'rangeHole', from: code, to: code, braced, at: 0 }
    : { kind: 'range', from: code, to: code };
}

function rangeEnd(operand: Operand | undefined): number | Hole | undefined {
  if (operand?.kind === 'character') return operand.code;
  return operand?.kind === 'hole' ? operand : undefined;
}

export function checkNegation(bracket: Bracket): Bracket {
  if (bracket.negated && mayHoldStrings(bracket)) {
    throw compositionError(
      'INVALID_SYNTAX',
      'A negated class cannot hold strings. Put a negative lookahead before a class instead.',
    );
  }
  return bracket;
}
