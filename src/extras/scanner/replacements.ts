import { readRecord } from '../../combinators/read-options.js';
import { describe, invalidArgument } from '../../errors.js';
import type { Found } from './search.js';

type Replacer = (match: Found) => string;

export function replacersIn(given: unknown, keys: readonly string[]): Map<string, Replacer> {
  const replacers = new Map<string, Replacer>();
  for (const [key, replacement] of Object.entries(readRecord(given, 'an object of replacements'))) {
    if (!keys.includes(key)) throw invalidArgument(`one of the rules ${keys.slice(0, 20).join(', ')}`, key);
    if (replacement !== undefined) replacers.set(key, replacerOf(replacement, key));
  }
  return replacers;
}

function replacerOf(replacement: unknown, key: string): Replacer {
  if (typeof replacement === 'string')
    return replacement.includes('$') ? (match) => substitute(replacement, match) : () => replacement;
  if (typeof replacement !== 'function')
    throw invalidArgument(`a string or a function to replace ${describe(key)}`, replacement);
  return (match) => {
    const result = (replacement as (match: Found) => unknown)(match);
    if (typeof result === 'string' || typeof result === 'number') return String(result);
    throw invalidArgument(`a string from the function that replaces ${describe(key)}`, result);
  };
}

/** What `$` means to `String.prototype.replace`. */
function substitute(template: string, match: Found): string {
  const { groups, index, input } = match;
  const syntax = groups ? /\$(?:[$&`']|\d\d?|<[^>]*>)/g : /\$(?:[$&`']|\d\d?)/g;
  return template.replace(syntax, (token) => {
    switch (token[1]) {
      case '$':
        return '$';
      case '&':
        return match[0];
      case '`':
        return input.slice(0, index);
      case "'":
        return input.slice(index + match[0].length);
      case '<':
        return groups?.[token.slice(2, -1)] ?? '';
      default:
        return numbered(token, match);
    }
  });
}

/** `$12` is group 1 and then a digit, unless there is a group 12. */
function numbered(token: string, match: Found): string {
  const digits = Number(token.slice(1)) < match.length ? token.slice(1) : token.charAt(1);
  const number = Number(digits);
  if (number === 0 || number >= match.length) return token;
  return (match[number] ?? '') + token.slice(1 + digits.length);
}
