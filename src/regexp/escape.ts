// This file stands apart from the parser and the renderer, so that a program that only escapes pays for neither.

import { compiles } from '../engine/features.js';
import { checkForeign } from '../engine/foreign.js';
import { clip, compositionError, describe, invalidArgument, typeError } from '../errors.js';
import { codeEscape } from '../visible.js';
import { publicCall } from './public-call.js';

/**
 * Source text that matches `text`, in any position and mode. It is the same as ES2025's `RegExp.escape`.
 *
 * @param additional - A string or class of further characters to escape.
 * @example
 * ```js
 * escape('(a_b)', '_'); // => '\\(a\\x5fb\\)'
 * ```
 */
export function escape(text: string, additional: string | RegExp = ''): string {
  return publicCall('escape', arguments, 2, () => escapeAlso(text, [additional], isOneCharacter));
}

type Test = (char: string) => boolean;
type IsOneCharacter = (source: string, flags: string) => boolean;

/** Also escapes the members of `classes`. A program that has the parser anyway passes a check that uses it. */
export function escapeAlso(text: string, classes: readonly unknown[], isOne: IsOneCharacter): string {
  if (typeof text !== 'string') throw invalidArgument('a string to escape', text);
  const tests = classes.map((chars) => {
    if (typeof chars === 'number') throw invalidArgument('a string or class of further characters', chars);
    return testFor(chars, isOne);
  });
  return text.replace(/[^]/gu, (char, at: number) => {
    if (tests.some((has) => has(char))) return hexEscape(char);
    if (/[$()*+./?[-^{-}]/.test(char)) return `\\${char}`;
    const needsCode = /[\s!"#%&',:;<=>@`~\ud800-\udfff-]/u.test(char) || (at === 0 && /[\da-z]/i.test(char));
    return needsCode ? hexEscape(char) : char;
  });
}

function hexEscape(char: string): string {
  return char.replace(/[^]/g, (unit) => codeEscape(unit.charCodeAt(0), false).toLowerCase());
}

function testFor(chars: unknown, isOne: IsOneCharacter): Test {
  const given = (Object(chars) as { toRegExp?: () => unknown }).toRegExp?.() ?? chars;
  if (typeof given === 'string' || typeof given === 'bigint') return (char) => String(given).includes(char);
  const { source, flags } = Object(given) as Partial<RegExp>;
  if (typeof source !== 'string' || typeof flags !== 'string') {
    throw typeError(
      'INVALID_PART',
      `Expected a string or a RegExp as argument 2 of escape(), but got ${describe(given)}.`,
    );
  }
  checkForeign(given as object, source, flags, () => 'argument 2 of escape()');
  if (!isOne(source, flags)) {
    throw compositionError(
      'NOT_ONE_CHARACTER',
      `Argument 2 of escape() must match one character and capture nothing, but /${clip(source)}/ does not. Pass a class or a string.`,
    );
  }
  const whole = new RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, ''));
  // Without `u`, a class holds an astral character by holding both of its halves.
  return (char) =>
    whole.test(char) || (!/[uv]/.test(flags) && char.split('').every((unit) => whole.test(unit)));
}

/** Reduces each way to write one character to `c`, and then each choice of them, and sees what is left. */
function isOneCharacter(source: string, flags: string): boolean {
  const hasSets = flags.includes('v');
  if (hasSets && holdsStrings(source)) return false;
  const braced = hasSets || flags.includes('u') ? String.raw`\\[pPu]\{[\w=]+\}|` : '';
  const escapes = String.raw`${braced}\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|[0-7]{1,3}|[^bBc])`;
  const leadBeforeTrail = /(?:\\ud[89ab]..|[\ud800-\udbff])(?=[[(\udc00-\udfff]|\\ud[c-f])/gi;

  const atoms = source.replace(leadBeforeTrail, '').replace(new RegExp(escapes, 'g'), 'c');
  const shape = reduced(atoms, hasSets ? /\[[^[\]]*\]/g : /\[[^\]]*\]/g)
    .replace(/\{1(?:,1)?\}\??/g, '')
    .replace(/\(\?[ims-]*:|[^$()*+?^|]/g, (token) => (token.length === 1 ? 'c' : '<'));
  return reduced(`<${shape})`, /<c(?:\|c)*\)/g) === 'c';
}

function reduced(shape: string, oneCharacter: RegExp): string {
  for (let last; last !== shape;) [last, shape] = [shape, shape.replace(oneCharacter, 'c')];
  return shape;
}

/** What may hold strings cannot be negated. */
function holdsStrings(source: string): boolean {
  const tokens = source.match(/\\[pq]\{(?:\\u\{\w+\}|\\.|[^}])*\}|\\./g) ?? [];
  return tokens.some((token) => token.length > 2 && !compiles(`[^${token}]`, 'v'));
}
