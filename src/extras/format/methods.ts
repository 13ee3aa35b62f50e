// The object that users get for a model.

import { invalidArgument } from '../../errors.js';
import { checkClosed } from '../../nodes/references.js';
import { build } from '../../regexp/calls.js';
import { ComposableRegExp } from '../../regexp/composable-regexp.js';
import { checkText, publicCall, textArgument } from '../../regexp/public-call.js';
import { render } from '../../render/render.js';
import { models, VENDOR } from './build.js';
import { expected, Rejection } from './errors.js';
import type { Model } from './model.js';
import { diagnose, diagnoseRejection, noMatch } from './read/no-match.js';
import { readerOf, valuesIn, type Reader } from './read/reader.js';
import type { Row } from './read/rows.js';
import type { Format, FormatError } from './types.js';
import { replaceAll } from './write/replace.js';
import { writeWhole } from './write/settle.js';

/** Does the work of a public call that makes a format. `first` is the part whose dialect the pattern has. */
export function makeFormat(
  call: string,
  given: ArrayLike<unknown>,
  most: number,
  model: () => Model,
  first?: unknown,
): never {
  return publicCall(call, given, most, () => formatOf(model(), first)) as never;
}

/** What a failing `safeParse` gives. Most callers never ask where. */
class Failed {
  readonly success = false;
  declare readonly error: FormatError;
  readonly #explain: () => FormatError;
  #error: FormatError | undefined;

  static readonly #getter = {
    enumerable: true,
    get(this: Failed): FormatError {
      return (this.#error ??= this.#explain());
    },
  };

  constructor(explain: () => FormatError) {
    this.#explain = explain;
    // A key of its own, so that a spread and `JSON.stringify` show it.
    Object.defineProperty(this, 'error', Failed.#getter);
  }
}

function failure(reader: Reader, text: string): Failed {
  return new Failed(() => noMatch(text, diagnose(reader, text)));
}

/** The value of a row, or a `Failed`. */
function decoded(reader: Reader, text: string, row: Row | null): unknown {
  if (!row) return failure(reader, text);
  try {
    return reader.plan.root.decode(row);
  } catch (error) {
    if (!(error instanceof Rejection && error.found)) throw error;
    return new Failed(() => noMatch(text, diagnoseRejection(reader, text, row, error)));
  }
}

function formatOf(model: Model, first: unknown): Format<unknown> {
  checkClosed(model.piece.node);
  // Parts that cannot stand together should throw now, and not at the first text.
  render(model.piece);
  let known: Reader | undefined;

  function valueOf(text: string): unknown {
    const reader = (known ??= readerOf(model));
    return decoded(reader, text, reader.parser.find(text, 0));
  }

  const format: Format<unknown> = {
    parse(text) {
      const value = valueOf(checkText(text, 'parse'));
      if (value instanceof Failed) throw value.error;
      return value;
    },
    safeParse(text) {
      const data = valueOf(checkText(text, 'safeParse'));
      return data instanceof Failed ? data : { success: true, data };
    },
    read(text) {
      const { done, value } = format.readAll(checkText(text, 'read')).next();
      return done ? null : value;
    },
    readAll: (text) => valuesIn((known ??= readerOf(model)), checkText(text, 'readAll'), (value) => value),
    replace(text, change) {
      textArgument('replace', arguments, 2);
      if (typeof change !== 'function')
        throw invalidArgument('a function as argument 2 of replace()', change);
      return replaceAll(model, text, change);
    },
    write: (value) => writeWhole('write', model, value),
    update(text, value) {
      const editor = readerOf(model, true);
      const row = editor.parser.find(checkText(text, 'update'), 0);
      const old = decoded(editor, text, row);
      if (old instanceof Failed) throw old.error;
      return writeWhole('update', model, value, text, { span: editor.plan.root, row: row as Row });
    },
    toRegExp: () => publicCall('toRegExp', [], 0, () => build(model.piece, first, ComposableRegExp)),
    '~standard': {
      version: 1,
      vendor: VENDOR,
      validate(input) {
        if (typeof input !== 'string') return { issues: [{ message: `${expected('a string', input)}.` }] };
        const value = valueOf(input);
        if (!(value instanceof Failed)) return { value };
        const { message, path } = value.error;
        return { issues: [{ message, path }] };
      },
    },
  };
  models.set(format, model);
  return Object.freeze(format);
}
