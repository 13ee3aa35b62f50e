import { visible } from '../visible.js';

const CONTEXT = 60;

/** The line on which `before` ends and `after` starts, with a caret under that place. */
export function excerpt(before: string, after: string): string {
  const [left = ''] = /.*$/.exec(before.slice(-CONTEXT)) ?? [];
  const [right = ''] = /.*/.exec(after.slice(0, CONTEXT)) ?? [];
  const start = visible(left.length === CONTEXT ? `…${left}` : left, '\t');
  // Tabs stay, so that the caret lines up however wide they are.
  return `\n  ${start}${right}${right.length === CONTEXT ? '…' : ''}\n  ${start.replace(/[^\t]/gu, ' ')}^`;
}
