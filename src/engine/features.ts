// What syntax the running engine has.

import { remember } from './remember.js';

const validity = new Map<string, boolean>();

export function compiles(source: string, flags: string): boolean {
  return remember(validity, `${flags}/${source}`, () => {
    try {
      new RegExp(source, flags);
      return true;
    } catch {
      return false;
    }
  });
}

export function hasModifiers(): boolean {
  return compiles('(?i:)', '');
}

export function hasDuplicateNames(): boolean {
  return compiles('(?<a>)|(?<a>)', '');
}

const patterns = new Map<string, RegExp>();

/** A literal with `\p{…}` would cost its tables when the file is loaded, used or not. */
export function unicodePattern(source: string): RegExp {
  return remember(patterns, source, (copy) => new RegExp(copy, 'u'));
}
