import { UNICODE } from '../engine/flags.js';
import { bracket } from '../nodes/brackets.js';
import { assertion, characterClass, dot, text } from '../nodes/leaves.js';
import type { Leaf } from '../nodes/node.js';
import { readClass } from './classes.js';
import type { Cursor } from './cursor.js';
import { isEscapedBrace, readEscape } from './escapes.js';
import { readName } from './groups.js';
import { eatHelperMark } from './marks.js';
import type { TemplateToken, UnfilledMember } from './tokens.js';

/** Reads a token that matches or asserts something by itself. */
export function readAtom(cursor: Cursor): TemplateToken {
  const { flags } = cursor;
  const next = cursor.peek();
  if (next === '[') return readClass(cursor);
  if (cursor.eat('.')) return token(dot(flags));
  for (const type of ['^', '$', '\\b', '\\B'] as const) {
    if (cursor.eat(type)) return token(assertion(type, flags));
  }
  if (cursor.isTemplate && cursor.eat('\\A')) return token(assertion('start'));
  if (cursor.isTemplate && cursor.eat('\\z')) return token(assertion('end'));
  return next === '\\' ? (readReference(cursor) ?? readEscaped(cursor)) : token(readPlain(cursor));
}

function token(leaf: Leaf): TemplateToken {
  return { kind: 'leaf', leaf };
}

function readReference(cursor: Cursor): TemplateToken | undefined {
  const { at, flags, has } = cursor;
  const number = cursor.match(/\\([1-9]\d*)/y)?.[1];
  if (number && Number(number) <= has.groups)
    return { kind: 'reference', to: Number(number), flags, isMarked: eatHelperMark(cursor) };
  cursor.at = at;
  if (!has.names || !cursor.eat('\\k<')) return undefined;
  const name = readName(cursor);
  return typeof name === 'string'
    ? { kind: 'reference', to: name, flags }
    : { kind: 'referenceHole', hole: name, at, flags };
}

function readEscaped(cursor: Cursor): TemplateToken {
  const { at, flags } = cursor;
  const escape = readEscape(cursor, false);
  const raw = cursor.since(at);
  switch (escape.kind) {
    case 'character':
      return token(
        text(
          String.fromCodePoint(escape.code),
          flags | (escape.braced ? UNICODE : 0),
          escape.stable ? raw : undefined,
        ),
      );
    case 'escape':
      return token(characterClass(bracket([escape]), flags | (raw.length > 2 ? UNICODE : 0), raw));
    case 'propertyHole':
      return { kind: 'classHole', bracket: bracket<UnfilledMember>([escape]), at, flags };
  }
}

/** Plain characters but for the last, which a quantifier may follow. The bound keeps backtracking short. */
const RUN = /[^\s#$()*+.?[-^{-}\ud800-\udfff\uffff]{1,1000}(?=[^\s#*+?{])/y;

function readPlain(cursor: Cursor): Leaf {
  const { at, flags } = cursor;
  const run = cursor.readsRuns ? cursor.match(RUN)?.[0] : undefined;
  if (run) return text(run, flags, run);
  const isEscaped = isEscapedBrace(cursor);
  if (flags & UNICODE && !isEscaped && cursor.sees(/[{}\]]/y))
    cursor.fail(`Under the u or v flag, write \\${cursor.peek()} to match this character.`, at);
  const char = String.fromCodePoint(cursor.character());
  return text(char, flags, isEscaped ? undefined : char);
}
