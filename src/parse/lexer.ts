import { UNICODE, type Flags } from '../engine/flags.js';
import type { GroupKind } from '../nodes/ast.js';
import { isLookaround, isLookbehind, readsBackward } from '../nodes/branches.js';
import { checkConstructs, checkDepth } from '../nodes/limits.js';
import { readAtom } from './atoms.js';
import { readCount } from './counts.js';
import type { Cursor } from './cursor.js';
import { readOpening } from './groups.js';
import type { TemplateToken } from './tokens.js';

interface Level {
  readonly at: number;
  readonly type: GroupKind;
  readonly flagsOutside: Flags;
  readonly backward: boolean;
}

/** Reads pattern text into tokens, and checks its structure. */
export function lex(cursor: Cursor): TemplateToken[] {
  const tokens: TemplateToken[] = [];
  const outer: Level[] = [];
  let level: Level = { at: 0, type: 'plain', flagsOutside: 0, backward: false };
  let repeatable = false;
  let groups = 0;
  let highest = { number: 0, at: 0 };

  for (;;) {
    const hole = cursor.advance?.(false);
    if (!hole && cursor.peek() === '') break;
    const { at, flags } = cursor;
    let token: TemplateToken | undefined;
    if (hole) {
      token = { kind: 'atomHole', hole, at: hole.at, flags, backward: level.backward };
      repeatable = true;
    } else if ((token = readCount(cursor))) {
      if (!repeatable)
        cursor.failWithAdvice('There is nothing to repeat here.', 'This character needs a backslash.', at);
      repeatable = false;
    } else if (cursor.eat('|')) {
      token = { kind: 'or' };
      repeatable = false;
    } else if (cursor.eat(')')) {
      token = { kind: 'close' };
      const { type, flagsOutside } = level;
      level =
        outer.pop() ??
        cursor.failWithAdvice('This closes no group.', 'Write \\) to match a parenthesis.', at);
      cursor.flags = flagsOutside;
      repeatable = !(flags & UNICODE ? isLookaround(type) : isLookbehind(type));
    } else if (cursor.peek() === '(') {
      token = readOpening(cursor);
      const type = token.kind === 'open' ? (token.type ?? 'plain') : 'capture';
      outer.push(level);
      cursor.within(at, () => {
        checkDepth(outer.length);
      });
      if (type === 'capture') groups++;
      const backward = readsBackward(type, level.backward);
      level = { at, type, flagsOutside: flags, backward };
      repeatable = false;
    } else {
      token = readAtom(cursor);
      if (token.kind === 'reference' && typeof token.to === 'number' && token.to > highest.number) {
        highest = { number: token.to, at };
      }
      repeatable = token.kind !== 'leaf' || token.leaf.kind !== 'assertion';
    }
    checkConstructs(tokens.push(token));
  }

  if (outer.length > 0)
    cursor.failWithAdvice('This group is never closed.', 'Write \\( to match a parenthesis.', level.at);
  if (highest.number > groups) cursor.fail(noSuchGroup(highest.number), highest.at, 'UNKNOWN_GROUP');
  return tokens;
}

export function noSuchGroup(number: number): string {
  return `The template's own text has no group ${number}. For the group of a part, use a name or backref(part).`;
}
