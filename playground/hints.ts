import type { State } from './state.js';

const LITERAL = /^\s*\/.+\/[dgimsuvy]*\s*$/s;

/** A remark on what is valid, but is probably not meant. Empty if there is none. */
export function hintFor({ template, parts }: State): string {
  const part = parts.find(({ kind, value }) => kind === 'regexp' && LITERAL.test(value));
  if (!part && !LITERAL.test(template)) return '';
  const where = part ? `the part "${part.name}"` : 'the template';
  return `The slashes in ${where} are matched as text. If it is a regex literal, leave them out, and put its flags in the field for flags.`;
}
