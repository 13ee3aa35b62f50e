// What one run of a module sees around it: the bundler's constants. Anything else is a doubt.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Doubt } from './doubt.js';
import { guardWordsOf, readThrough, SAFE_GLOBALS, type Caller } from './guards.js';
import type { Defines } from './messages.js';
import { isUsers } from './scripts.js';

/**
 * Objects such as `process.env`, which are read only to reach a property. A message is clearer if it names the
 * property.
 */
const OBJECTS = ['globalThis', 'process', 'process.env', 'import.meta', 'import.meta.env'];

export class Environment {
  /** The files that were linked, with their text. */
  readonly sources = new Map<string, string>();
  hasReadConstant = false;
  /** The first doubt is kept, as the module might catch the error. */
  #doubt: Doubt | undefined;
  /** Objects that were read, and no property of them yet. The program may not have them at all. */
  readonly #unfinished = new Set<Doubt>();

  constructor(private readonly defines: Defines) {
    readThrough((expression, caller, actual) =>
      this.#heeds(expression, caller.file) ? this.read(expression, caller) : actual(),
    );
    guardWordsOf(
      Object.keys(defines)
        .map((key) => key.replace(/^process\..*|\..*/, ''))
        .join(),
    );
  }

  get doubt(): Doubt | undefined {
    return this.#doubt ?? [...this.#unfinished][0];
  }

  /** The doubt is noted before it is thrown, in case the module catches it. */
  raise(doubt: Doubt): never {
    throw (this.#doubt ??= doubt);
  }

  read(expression: string, caller: Caller): unknown {
    const name = expression.replace(/^globalThis\./, '');
    if (SAFE_GLOBALS.has(name)) return Reflect.get(globalThis, name);
    const keys = Object.keys(this.defines);
    if (OBJECTS.includes(expression) || keys.some((key) => key.startsWith(`${expression}.`))) {
      const doubt = doubtAbout(expression, caller);
      this.#unfinished.add(doubt);
      return this.viewOf(expression, caller, () => this.#unfinished.delete(doubt));
    }
    const key = keys
      .filter((each) => `${expression}.`.startsWith(`${each}.`))
      .sort()
      .pop();
    try {
      // A bundler replaces text. So its value is certain only in a file that spells the expression out.
      if (key && (this.sources.get(caller.file) ?? readFileSync(caller.file, 'utf8')).includes(key)) {
        this.hasReadConstant = true;
        const path = expression.slice(key.length).split('.').slice(1);
        return path.reduce(ownProperty, JSON.parse(this.defines[key] ?? ''));
      }
    } catch {
      // A missing name, or code that is no JSON, has no value until the program runs.
    }
    return this.raise(doubtAbout(expression, caller));
  }

  /** An object whose properties are read by `read`. Any other use of it is a doubt. */
  viewOf(expression: string, caller: Caller, onRead?: () => unknown): object {
    const refuse = (): never => this.raise(doubtAbout(`${expression}.*`, caller));
    const get = (_: object, name: string | symbol): unknown => {
      onRead?.();
      return this.read(`${expression}.${String(name)}`, caller);
    };
    return new Proxy(
      {},
      { get, has: refuse, set: refuse, ownKeys: refuse, getOwnPropertyDescriptor: refuse },
    );
  }

  /** Most packages probe for `window` and the like, to no effect. So of their reads only settings are heeded. */
  #heeds(expression: string, file: string): boolean {
    if (isUsers(file)) return true;
    const isSetting = expression.startsWith('process.env.') || Object.hasOwn(this.defines, expression);
    return isSetting && /[\\/]node_modules[\\/](?!.*\b(?:jiti|regexp-algebra)[\\/])/.test(file);
  }
}

/** It throws for a name that the settings lack. A later step of the build may add it, as Astro does. */
function ownProperty(object: unknown, key: string): unknown {
  if (!Object.hasOwn(object as object, key)) throw new ReferenceError(key);
  return Reflect.get(object as object, key);
}

function doubtAbout(expression: string, { file, line }: Caller): Doubt {
  const place = line ? ` See ${basename(file)}:${line}.` : '';
  return new Doubt(
    'RUN_TIME_VALUE',
    `${file} reads ${expression}, which only the running program knows.${place}`,
  );
}
