// Tells when a file reads a global. Code can only read a global that it names, so each word of a file that is
// not on the list below gets a getter. That also sees `typeof`, and names that nothing here has defined.

import process from 'node:process';
import { pathOf } from './scripts.js';

/** What is the same wherever a program runs. Those of their members that are not have guards of their own. */
export const SAFE_GLOBALS = new Set(
  `undefined NaN Infinity Object Array String Number Boolean BigInt Symbol RegExp Date Math JSON Reflect Proxy
  Map Set WeakMap WeakSet Promise Iterator Error AggregateError RangeError ReferenceError SyntaxError TypeError
  URIError ArrayBuffer DataView Int8Array Int16Array Int32Array Uint8Array Uint16Array Uint32Array Float32Array
  Float64Array isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent
  escape unescape atob btoa structuredClone TextDecoder TextEncoder URL URLSearchParams`.split(/\s+/),
);

/** Returns the value that a file gets for an expression. `actual` returns the value on this machine. */
export type Reader = (expression: string, caller: Caller, actual: () => unknown) => unknown;

export interface Caller {
  readonly file: string;
  readonly line?: number | null;
}

const GLOBAL = globalThis;
const guardedNames = new Set<string>();
let reader: Reader | undefined;

/** The guards stay for the life of the process, and each run reads through them in turn. */
export function readThrough(next: Reader): void {
  if (!reader) guardBuiltIns();
  reader = next;
}

export function guardWordsOf(code: string): void {
  for (const word of new Set(code.match(/[$_\p{IDS}][$\p{IDC}]*/gu))) {
    if (!SAFE_GLOBALS.has(word) && !guardedNames.has(word)) guardProperty(GLOBAL, word, word);
    guardedNames.add(word);
  }
}

function guarded(expression: string, actual: () => unknown): unknown {
  const prepare = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  Error.prepareStackTrace = (_, sites) =>
    sites.map((site) => ({ file: site.getFileName(), line: site.getLineNumber() }));
  const [own, ...callers] = new Error().stack as unknown as Partial<Caller>[];
  if (prepare) Object.defineProperty(Error, 'prepareStackTrace', prepare);
  else Reflect.deleteProperty(Error, 'prepareStackTrace');
  const { file, line } =
    callers.find(({ file }) => file && file !== own?.file && !/^\[?native/.test(file)) ?? {};
  return file && reader ? reader(expression, { file: pathOf(file), line }, actual) : actual();
}

function guardProperty(object: object, name: string, expression: string): void {
  const own = Object.getOwnPropertyDescriptor(object, name);
  let actual = (): unknown => (own?.get ? own.get.call(object) : own?.value);
  const guard = {
    configurable: true,
    set: (value: unknown) => guarded(expression, () => (actual = () => value)),
    get() {
      const value = guarded(expression, actual);
      // One of Node's own getters may have put its value in place of this one.
      Reflect.defineProperty(object, name, guard);
      return value;
    },
  };
  Reflect.defineProperty(object, name, guard);
}

/** A call is a doubt unless its arguments settle its result, as those of `new Date(0)` do. */
function guardMethods(
  type: { name: string; prototype: object },
  names: RegExp,
  isSafe: (args: unknown[], name: string) => boolean,
): void {
  for (const name of Object.getOwnPropertyNames(type.prototype).filter((each) => names.test(each))) {
    const apply = (method: () => unknown, receiver: unknown, args: unknown[]): unknown => {
      const call = (): unknown => Reflect.apply(method, receiver, args);
      return isSafe(args, name) ? call() : guarded(`${type.name}'s ${name}()`, call);
    };
    Reflect.set(
      type.prototype,
      name,
      new Proxy(Reflect.get(type.prototype, name) as () => unknown, { apply }),
    );
  }
}

/** The clock, chance, the locale, the time zone and the environment. */
function guardBuiltIns(): void {
  process.env = new Proxy(process.env, {
    get: (env, name) => guarded(`process.env.${String(name)}`, () => Reflect.get(env, name)),
    set: (env, name, value) => Reflect.set(env, name, value),
  });
  guardProperty(Math, 'random', 'Math.random');
  for (const name of ['now', 'parse']) guardProperty(Date, name, `Date.${name}`);
  for (const type of [String, Number, BigInt, Array])
    guardMethods(type, /locale/i, (args, name) => args[name === 'localeCompare' ? 1 : 0] !== undefined);
  guardMethods(Date, /^(?:[gs]et(?!UTC|Time$)|to(?!UTC|ISO|JSON))/, () => false);
  GLOBAL.Date = new Proxy(Date, {
    apply: (date) => guarded('Date()', date),
    construct(date, args, target) {
      const make = (): object => Reflect.construct(date, args, target) as object;
      const isUniversal = args.length === 1 && /^-?\d+$|^\d{4}-\d\d-\d\d$|Z$/.test(String(args[0]));
      return isUniversal ? make() : (guarded('new Date()', make) as object);
    },
  });
}
