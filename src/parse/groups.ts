import { LAST_CODE_POINT } from '../engine/code-points.js';
import { parseFlags } from '../engine/flags.js';
import { checkName } from '../nodes/names.js';
import { GROUP_KINDS, OPENINGS } from '../nodes/openings.js';
import type { Cursor } from './cursor.js';
import { eatHiddenMark, eatNameMark, eatOpenMark } from './marks.js';
import type { Hole, TemplateToken } from './tokens.js';

/** Reads the opening of a group. A modifier group changes the cursor's flags. */
export function readOpening(cursor: Cursor): TemplateToken {
  const { at, flags } = cursor;
  const [opening] = cursor.match(/\((?:\?(?:[:>]|<?[=!])|(?!\?))/y) ?? [];
  const type = GROUP_KINDS.find((kind) => OPENINGS[kind] === opening);
  if (type === 'capture')
    return { kind: 'open', type, markedName: eatNameMark(cursor), isMarked: eatHiddenMark(cursor) };
  if (type === 'notAhead') return { kind: 'open', type, markedReference: eatOpenMark(cursor) };
  if (type) return { kind: 'open', type };
  cursor.at++;
  if (cursor.eat('?<')) {
    const name = readName(cursor);
    return typeof name === 'string'
      ? { kind: 'open', type: 'capture', name, at }
      : { kind: 'groupHole', hole: name, at, flags };
  }
  cursor.forbidHoleAfter(/\?[ims-]*/y);
  const inline = cursor.match(/\?([imsx]+)\)/y)?.[1];
  if (inline)
    cursor.fail(
      `JavaScript has no (?${inline}). Pass the flag, as in parse(text, '${inline}') or re('${inline}').`,
      at,
    );
  const [, added = '', removed = ''] = cursor.match(/\?([ims]*)(?:-([ims]*))?:/y) ?? [];
  if (/^$|(.).*\1/.test(added + removed))
    cursor.fail('Unknown kind of group. After (? comes one of : = ! <= <! > <name> or flags such as i:.', at);
  cursor.flags = (flags | parseFlags(added)) & ~parseFlags(removed);
  return { kind: 'open', type: undefined };
}

/** Reads a name and the `>` after it. */
export function readName(cursor: Cursor): string | Hole {
  const { at } = cursor;
  const hole = cursor.eatHole();
  cursor.forbidHoleAfter(/[^>)\uffff]*/y);
  const [, spelled] = cursor.match(hole ? /()>/y : /([^>]*)>/y) ?? [];
  if (spelled === undefined)
    return hole ? cursor.misplacedHole(at) : cursor.fail('This name is never closed with >.', at);
  return (
    hole ??
    cursor.within(at, () => checkName(spelled.replace(/\\u(?:([\da-fA-F]{4})|\{([\da-fA-F]+)\})/g, decode)))
  );
}

function decode(escape: string, fixed?: string, braced?: string): string {
  const code = parseInt(fixed ?? braced ?? '', 16);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : escape;
}
