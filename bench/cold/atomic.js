import { re } from 'regexp-algebra';

export const separator = re('g')`(?>\s*,\s*)(\d)`;
