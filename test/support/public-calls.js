// One call of every public function and method, found in the exports, so that a new one cannot be missed.

import { ENTRIES } from '../../scripts/entries.js';

const names = Object.keys(ENTRIES).filter((name) => !/^tools\/|^mini\//.test(ENTRIES[name]));
export const library = Object.assign({}, ...(await Promise.all(names.map((name) => import(name)))));
const { charClass, CompositionError, ComposableRegExp, LinearRegExp, RegExpCharClass } = library;

const textOf = (part) => part?.source ?? part;

/** The arguments of those that do not take the part alone. */
const ARGUMENTS = {
  escape: (part) => [textOf(part), part],
  mult: (part) => [part, 2],
  followedBy: (part) => ['a', part],
  notFollowedBy: (part) => ['a', part],
  precededBy: (part) => ['a', part],
  notPrecededBy: (part) => ['a', part],
  re: (part) => (part ? [{ raw: ['a', ''] }, part] : [part]),
  withPrefix: (part) => [part, 'p_'],
  scanner: (part) => [{ rule: part }],
  field: (part) => [part && library.anchored(part), /[^/]/],
  reader: (part) => [part, {}],
  fromTree: (part) => [part && library.toTree(part)],
  transform: (part) => [part, {}],
  checkRedos: (part) => [part, { timeout: 0 }],
  numberRange: (part) => [0, part && 10n ** BigInt(Math.min(part.source.length, 5000))],
  loosely: (part) => [textOf(part)],
  compare: (part) => [part, /a/],
  format: (part) => [part, {}],
  value: (part) => [part, String],
  list: (part) => [part, ','],
  choice: (part) => [{ kind: part }],
  reject: (part) => [textOf(part)],
  integer: (part) => [part && { max: part.source.length }],
  decimal: (part) => [part && { max: part.source.length }],
  quoted: (part) => [part && { characters: part }],
  dictionary: (part) => [part && library.format`${{ key: /\w/ }}=${{ value: part }}`, ','],
  withDefault: (part) => [part, 'a'],
  spelled: (part) => [part, 'a'],
  label: (part) => [part, 'a label'],
  mismatch: (part) => [part, 'a'],
  progress: (part) => [part, 'a'],
  samples: (part) => [part, { count: 2 }],
  nearMisses: (part) => [part, { count: 2 }],
  sourceFor: (part) => [part, 'python'],
  'ComposableRegExp.parse': (part) => [textOf(part), part?.flags],
  'ComposableRegExp.escape': (part) => [textOf(part), part],
  'RegExpCharClass.range': (part) => [part && '!', textOf(part)?.at(-1)],
};

/** The arguments of the methods that do not take a part. `null` stands for a wrong one. */
const METHOD_ARGUMENTS = {
  mult: [2],
  withFlags: ['iv'],
  withoutFlags: ['iv'],
  has: ['a'],
  withoutGroups: [],
  anchored: [],
  unanchored: [],
  invert: [],
  withPrefix: ['p_'],
  ...Object.fromEntries('optional zeroOrMore oneOrMore group'.split(' ').map((name) => [name, [undefined]])),
};

const functionsOf = (object) =>
  Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);

const call = (title, run) => [
  title,
  (part, ...more) => run(...(ARGUMENTS[title]?.(part) ?? [part]), ...more),
];

function callsOfClass(Class, instanceFor) {
  const method =
    (name) =>
    (part, ...more) =>
      part
        ? instanceFor(part)[name](...(METHOD_ARGUMENTS[name] ?? [part]), ...more)
        : instanceFor(/a/)[name](part);
  return [
    [`new ${Class.name}`, (part) => new Class(part)],
    ...functionsOf(Class).map((name) => call(`${Class.name}.${name}`, (...args) => Class[name](...args))),
    ...functionsOf(Class.prototype).map((name) => [`${Class.name}#${name}`, method(name)]),
  ];
}

/** Each takes a part, or `null` to be given a wrong argument. Further arguments are passed on. */
export const PUBLIC_CALLS = Object.fromEntries(
  Object.entries(library).flatMap(([name, value]) => {
    if (value === ComposableRegExp) return callsOfClass(value, (part) => ComposableRegExp.from(part));
    if (value === RegExpCharClass) return callsOfClass(value, (part) => charClass(part));
    // It adds no method of its own.
    if (value === LinearRegExp) return [call('LinearRegExp.from', (...args) => LinearRegExp.from(...args))];
    return value === CompositionError ? [] : [call(name, value)];
  }),
);

/** The calls that end in an error without a code. */
export async function uncodedAmong(calls, part) {
  const uncoded = [];
  for (const [name, run] of calls) {
    try {
      await run(part);
    } catch (error) {
      if (typeof error.code !== 'string') uncoded.push(`${name}: ${String(error).slice(0, 80)}`);
    }
  }
  return uncoded;
}
