// The line of a text with a caret under one place, for a terminal of 80 columns.

import { unicodePattern } from '../../../engine/features.js';
import { visible } from '../../../visible.js';

const ROOM = { before: 50, after: 24 };
const LINE_BREAK = /[\n\r\u2028\u2029]/;
/** Emoji, and the letters and signs of East Asia. */
const WIDE = String.raw`[\p{EPres}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3ffff}]`;

export function excerpt(text: string, index: number): string {
  // This is more than the room, even in emoji.
  const start = text.slice(Math.max(index - 200, 0), index);
  const [end = ''] = text.slice(index, index + 200).split(LINE_BREAK);
  const before = fitted(Array.from(start.split(LINE_BREAK).at(-1) ?? '').reverse(), ROOM.before);
  const after = fitted(Array.from(end), ROOM.after);
  const shown = before.reverse().join('');
  return `  ${shown}${after.join('')}\n  ${' '.repeat(columnsOf(shown))}^`;
}

/** As many of the characters as fit, each as it is shown. */
function fitted(chars: readonly string[], room: number): string[] {
  const shown = chars.map((char) => visible(char));
  let columns = 0;
  const cut = shown.findIndex((char) => (columns += columnsOf(char)) > room);
  return cut < 0 ? shown : [...shown.slice(0, cut), '…'];
}

function columnsOf(text: string): number {
  let columns = 0;
  for (const char of text) {
    if (char < '\u0300') columns++;
    else if (!unicodePattern('[\\p{Mn}\\p{Me}]').test(char))
      columns += unicodePattern(WIDE).test(char) ? 2 : 1;
  }
  return columns;
}
