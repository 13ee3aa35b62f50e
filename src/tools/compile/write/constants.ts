// A module's exports as a list of constants, each after those that it needs.

import { types } from 'node:util';
import { isObject } from '../../../engine/objects.js';
import { describe } from '../../../errors.js';
import { isPlainName, primitiveCode, type Code } from './code.js';
import type { Comments } from './comments.js';
import { checkKeys, containerOf, unsupported, type Item } from './data.js';
import { isComposable, patternCode } from './pattern.js';

export interface Constant extends Code {
  readonly name: string;
  /** The name of the export that it is, if it is one. */
  readonly exported: string | undefined;
  readonly comment: string | undefined;
}

/** Keywords, and what the generated code uses itself. */
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield
  Array Boolean Infinity Map NaN Number Object Pattern RegExp Set String Symbol undefined mapped
  exports module require __dirname __filename __proto__`.split(/\s+/),
);

export class Constants {
  readonly list: Constant[] = [];
  hasPatterns = false;
  hasMapped = false;
  readonly #uses = new Map<object, number>();
  readonly #named = new Map<unknown, Code>();
  /** The exports that have no constant yet. */
  readonly #waiting: Map<string, unknown>;
  #serial = 0;

  constructor(
    private readonly exports: ReadonlyMap<string, unknown>,
    private readonly comments: Comments,
  ) {
    for (const item of exports) this.#count(item, new Set());
    this.#waiting = new Map(exports);
    for (const [name, value] of this.#waiting) {
      this.#waiting.delete(name);
      this.#define(value, this.#named.get(value) ?? this.#write([name, value]), name);
    }
  }

  #count([path, value]: Item, outer: Set<object>): void {
    if (!isObject(value)) return;
    if (outer.has(value)) throw unsupported(path, 'leads back to itself', 'Link it in the program.');
    const uses = this.#uses.get(value) ?? 0;
    this.#uses.set(value, uses + 1);
    if (uses > 0 || types.isRegExp(value)) return;
    outer.add(value);
    for (const item of containerOf(value, path).items) this.#count(item, outer);
    outer.delete(value);
  }

  /** An object that is used twice gets a constant, so that it stays one. */
  #refer(item: Item): Code {
    const [, value] = item;
    if (!isObject(value) || (this.#uses.get(value) ?? 1) === 1) return this.#write(item);
    const known = this.#named.get(value);
    if (known) return known;
    const [exported] = [...this.#waiting].find(([, each]) => each === value) ?? [];
    if (exported !== undefined) this.#waiting.delete(exported);
    return this.#define(value, this.#write(item), exported);
  }

  #write([path, value]: Item): Code {
    if (types.isRegExp(value)) return this.#writePattern(value, path);
    if (typeof value === 'function' || typeof value === 'symbol')
      throw unsupported(path, `is ${describe(value)}`);
    if (!isObject(value)) return primitiveCode(value);
    const { items, code } = containerOf(value, path);
    const [exported = ''] = path.split(/[.[]/, 1);
    return code(
      items.map((item) => this.#refer(item)),
      (key) => this.comments(exported, key),
    );
  }

  #writePattern(regexp: RegExp, path: string): Code {
    if (!isComposable(regexp)) checkKeys(regexp, path, () => false);
    try {
      const code = patternCode(regexp, path);
      this.hasPatterns = true;
      this.hasMapped ||= code.isMapped;
      return code;
    } catch (error) {
      if (error instanceof Error) error.message = `${path}: ${error.message}`;
      throw error;
    }
  }

  #define(value: unknown, code: Code, exported: string | undefined): Code {
    const name =
      exported !== undefined && isPlainName(exported) && !TAKEN.has(exported) ? exported : this.#freeName();
    this.list.push({
      value: code.value,
      type: code.type,
      name,
      exported,
      comment: exported && this.comments(exported),
    });
    const reference = { value: name, type: `typeof ${name}` };
    if (isObject(value) && !this.#named.has(value)) this.#named.set(value, reference);
    return reference;
  }

  #freeName(): string {
    while (this.exports.has(`_${++this.#serial}`));
    return `_${this.#serial}`;
  }
}
