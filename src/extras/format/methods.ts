// The object that users get for a model.

import { anchored } from '../../combinators/concat.js';
import { readRecord } from '../../combinators/read-options.js';
import { GLOBAL, STICKY, type Flags } from '../../engine/flags.js';
import { describe, invalidArgument } from '../../errors.js';
import { eachMatch, firstMatch, replaceEach } from '../../match/each-match.js';
import { quickPattern } from '../../match/quick-pattern.js';
import type { Piece } from '../../nodes/piece.js';
import { checkClosed } from '../../nodes/references.js';
import { build } from '../../regexp/calls.js';
import { ComposableRegExp } from '../../regexp/composable-regexp.js';
import { checkText, publicCall, textArgument } from '../../regexp/public-call.js';
import { models, plainPieceOf, VENDOR } from './build.js';
import { Refusal, writing } from './errors.js';
import type { Codec, Fields, Model } from './model.js';
import { fieldsOf, valueFrom } from './read/exact.js';
import { noMatch } from './read/no-match.js';
import { quickReader } from './read/quick.js';
import type { Format, FormatError } from './types.js';
import { checkReadBack } from './write/check.js';
import { writeValue, type Written } from './write/layout.js';
import { Rewriter } from './write/rewrite.js';

/** A rewritten match is read back with this much of the text on each side, so that `replace` takes linear time. */
const CONTEXT = 4096;

interface Decoder {
  readonly pattern: RegExp;
  readonly valueOf: (match: RegExpExecArray) => unknown;
}

function readerOf(piece: Piece, codec: Codec, search: Flags): Decoder {
  const { pattern, walk, read } = quickReader(piece, codec, search);
  const valueOf = (match: RegExpExecArray): unknown =>
    walk(match) ? read(match) : valueFrom(codec, match[0], fieldsOf(piece, match));
  return { pattern, valueOf };
}

/** What a failing `safeParse` gives. Most callers never ask where. */
class Failed {
  readonly success = false;
  readonly #piece: Piece;
  readonly #text: string;
  #error: FormatError | undefined;

  constructor(piece: Piece, text: string) {
    this.#piece = piece;
    this.#text = text;
  }

  get error(): FormatError {
    return (this.#error ??= noMatch(this.#piece, this.#text));
  }
}

/** `first` is the part whose dialect the pattern has. */
export function formatOf(model: Model, first?: unknown): Format<unknown> {
  const { piece, codec } = model;
  checkClosed(piece.node);
  const whole = anchored(piece);
  const parser = readerOf(whole, codec, 0);
  let searcher: Decoder | undefined;
  let plain: Piece | undefined;
  const search = (): Decoder => (searcher ??= readerOf(piece, codec, GLOBAL | (piece.flags & STICKY)));
  const rewrite = rewriterOf(model);

  const format: Format<unknown> = {
    parse(text) {
      const match = parser.pattern.exec(checkText(text, 'parse'));
      if (!match) throw noMatch(whole, text);
      return parser.valueOf(match);
    },
    safeParse(text) {
      const match = parser.pattern.exec(checkText(text, 'safeParse'));
      return match ? { success: true, data: parser.valueOf(match) } : new Failed(whole, text);
    },
    read(text) {
      const match = firstMatch(search().pattern, checkText(text, 'read'));
      return match && search().valueOf(match);
    },
    readAll(text) {
      return eachMatch(search().pattern, checkText(text, 'readAll'), search().valueOf);
    },
    replace(text, change) {
      textArgument('replace', arguments, 2);
      if (typeof change !== 'function')
        throw invalidArgument('a function as argument 2 of replace()', change);
      const matches = eachMatch(search().pattern, checkText(text, 'replace'), (match) => match);
      return replaceEach(text, matches, (match) => rewrite(match, search().valueOf(match), change));
    },
    write(value) {
      return writing('write', () => {
        const { text, inner } = writeValue(piece.node, codec, value, piece.flags);
        const match = parser.pattern.exec(text);
        if (!match)
          throw new Refusal(`The format does not match ${describe(text)}.`, noMatch(whole, text).path);
        checkReadBack(inner, fieldsOf(whole, match));
        return text;
      });
    },
    toRegExp: () =>
      publicCall('toRegExp', [], 0, () => build((plain ??= plainPieceOf(model)), first, ComposableRegExp)),
    '~standard': {
      version: 1,
      vendor: VENDOR,
      validate(input) {
        if (typeof input !== 'string')
          return { issues: [{ message: `Expected a string, but got ${describe(input)}.` }] };
        const result = format.safeParse(input);
        return result.success ? { value: result.data } : { issues: [issueOf(result.error)] };
      },
    },
  };
  models.set(format, model);
  return Object.freeze(format);
}

function issueOf({ message, path }: FormatError): Pick<FormatError, 'message' | 'path'> {
  return { message, path };
}

function rewriterOf({ piece, codec }: Model) {
  let rewriter: Rewriter | undefined;
  let sticky: RegExp | undefined;

  function checkInPlace({ input, index, 0: old }: RegExpExecArray, { text, inner }: Written): string {
    const before = input.slice(Math.max(index - CONTEXT, 0), index);
    const after = input.slice(index + old.length, index + old.length + CONTEXT);
    const match = firstMatch((sticky ??= quickPattern(piece, STICKY)), before + text + after, before.length);
    if (match) checkReadBack(inner, fieldsOf(piece, match));
    if (match?.[0] !== text) throw new Refusal(`The format would not match just ${describe(text)} there.`);
    return text;
  }

  return (match: RegExpExecArray, value: unknown, change: (value: never) => unknown): string => {
    const old = codec.read ? {} : { ...(Object(value) as Fields) };
    const result = change(value as never);
    if (typeof result === 'string') return result;
    return writing('replace', () => {
      if (codec.read || !codec.slots)
        return checkInPlace(match, writeValue(piece.node, codec, result, piece.flags));
      const record = codec.write(
        readRecord(result, 'a string or some fields from the function of replace()'),
      ) as Fields;
      // An object may have been changed inside. Anything else that is still the same stays as it was typed.
      const isNew = (name: string): boolean => record[name] !== old[name] || Object(old[name]) === old[name];
      const changed = codec.slots.filter(({ name }) => Object.hasOwn(record, name) && isNew(name));
      return checkInPlace(match, (rewriter ??= new Rewriter(piece)).rewrite(match, changed, record));
    });
  };
}
