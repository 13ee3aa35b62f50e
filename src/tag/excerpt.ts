import { visible } from '../visible.js';

const CONTEXT = 60;

/** The line on which `before` ends and `after` starts, with a caret under that place. */
export function excerpt(before: string, after: string): string {
  const left =
    before
      .slice(-CONTEXT)
      .split(/[\n\r\u2028\u2029]/)
      .pop() ?? '';
  const right = after.slice(0, CONTEXT).split(/[\n\r\u2028\u2029]/)[0] ?? '';
  const start = visible(left.length === CONTEXT ? `…${left}` : left, '\t');
  // Tabs stay, so that the caret lines up however wide they are.
  return `\n  ${start}${right}${right.length === CONTEXT ? '…' : ''}\n  ${start.replace(/[^\t]/gu, ' ')}^`;
}
