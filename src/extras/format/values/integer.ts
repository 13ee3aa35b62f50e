import { readOptions } from '../../../combinators/read-options.js';
import { invalidArgument } from '../../../errors.js';
import { converted, modelOf } from '../build.js';
import { reject } from '../errors.js';
import { makeFormat } from '../methods.js';
import type { Model } from '../model.js';
import type { Format } from '../types.js';
import { areEqual, digitCount, rangeOf } from './numbers.js';

/**
 * A whole number. It has a minus unless `min` is 0 or more. A number out of range is no match, and so is one that is no
 * safe integer.
 *
 * @param options - With `width`, the text has just that many characters, and is padded with `pad`: by default `'0'`.
 * @example
 * ```js
 * integer({ min: 1, max: 65535 }).safeParse('70000').success; // => false
 * integer({ width: 3 }).write(7); // => '007'
 * ```
 */
export function integer(options?: {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly width?: number | undefined;
  readonly pad?: '0' | ' ' | undefined;
}): Format<number> {
  return makeFormat('integer', arguments, 1, () => integerModel(options));
}

function integerModel(given: unknown): Model {
  const options = readOptions(given, ['min', 'max', 'width', 'pad']);
  const { sign, check } = rangeOf(options, 'an integer', Number.MAX_SAFE_INTEGER);
  const width = digitCount(options.width, 'width', 1);
  const pad = options.pad === ' ' ? ' ' : '0';
  if ((options.pad ?? pad) !== pad) throw invalidArgument("'0' or ' ' for pad", options.pad);
  if (options.pad !== undefined && width === undefined) throw invalidArgument('a width to pad to', width);

  function write(value: unknown): string {
    const number = check(value);
    if (!Number.isInteger(number)) reject('Expected an integer');
    const text = String(number);
    if (width === undefined) return text;
    if (text.length > width) reject(`Expected an integer that fits a width of ${width}`);
    return pad === '0' && number < 0
      ? `-${text.slice(1).padStart(width - 1, pad)}`
      : text.padStart(width, pad);
  }

  const source = width === undefined ? `${sign && '-?'}\\d+` : fixedWidth(width, pad, sign);
  return converted(
    modelOf(new RegExp(source), String),
    (text: string) => check(Number(text)),
    write,
    areEqual,
  );
}

function fixedWidth(width: number, pad: string, sign: string): string {
  const spaces = Array.from({ length: pad === ' ' ? width : 1 }, (_, count) => ' '.repeat(count));
  const starts = spaces.flatMap((start) =>
    sign && start.length + 1 < width ? [start, start + sign] : start,
  );
  return starts.map((start) => `${start}\\d{${width - start.length}}`).join('|');
}
