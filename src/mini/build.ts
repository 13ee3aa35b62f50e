// Pastes what has been read, and the values, into one source.

import { read, type Atom, type Reading } from './read.js';
import { compile, guardLetters, isUnicode, refuse, spell, spellMembers, tokenize } from './tokens.js';

/** The pattern that is being built. */
export interface Whole {
  readonly flags: string;
  source: string;
  /** The name of each group so far. */
  readonly groups: (string | undefined)[];
  /** Where in the source each backreference goes. They come last, as one may precede its group. */
  readonly references: (readonly [at: number, numberOf: () => number | undefined])[];
  /** Whether a RegExp stands in a lookbehind, where captures need more care than pasting can give. */
  looksBack?: boolean;
}

/** V8 would sort the texts of a disjunction, and in a lookbehind their order counts. */
const ORDERED_BAR = '|(?:)';

/** Throws for the value that is being pasted, as it is no part. */
export type Reject = () => never;

export function invalidPart(where: string, position?: object): never {
  const message = `Expected a string, a finite number or a RegExp as ${where}.`;
  throw Object.assign(new TypeError(message), { code: 'INVALID_PART', position });
}

export function itemsOf(value: unknown): unknown[] {
  const object = Object(value) as object;
  const isList = Symbol.iterator in object && !('toRegExp' in object || object instanceof String);
  return isList ? [...(object as Iterable<unknown>)] : [value];
}

/** In any realm, a plain RegExp is three steps from the end of the prototype chain, and has only `lastIndex`. */
function isPlain(regexp: object): regexp is RegExp {
  let steps = 0;
  for (let link: unknown = regexp; link; link = Object.getPrototypeOf(link)) steps++;
  return steps === 3 && Symbol.match in regexp && Reflect.ownKeys(regexp).join() === 'lastIndex';
}

/** A value as a string or a plain RegExp. */
export function toPart(value: unknown, reject: Reject): string | RegExp {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint' || Number.isFinite(value))
    return /e/.test(String(value)) ? refuse(value) : String(value);
  const object = Object(value) as object;
  if (!(Symbol.match in object || 'toRegExp' in object)) reject();
  return isPlain(object) ? object : refuse('this object');
}

const readings = new WeakMap<RegExp, readonly [key: string, Reading]>();

function readRegExp(regexp: RegExp, whole: string): Reading {
  const { source, flags } = regexp;
  const key = `${whole}/${flags}/${source}`;
  const known = readings.get(regexp);
  if (known?.[0] === key) return known[1];

  const needsV = flags.includes('v') && !whole.includes('v');
  const needsU = isUnicode(flags) && !isUnicode(whole);
  // `u` would join the halves of a character: two of a part that lacks it, or one with the end of the part before.
  const halves = isUnicode(flags) ? /^(?:[\udc00-\udfff]|\\ud[c-f])/i : /[\ud800-\udfff]|\\ud[89a-f]/i;
  if (needsV || needsU || (isUnicode(whole) && halves.test(source))) refuse(regexp);
  const reading = read(source, flags, whole);
  readings.set(regexp, [key, reading]);
  return reading;
}

function isOneAtom([token, another]: readonly string[], flags: string): boolean {
  return !!token && !another && !tokenize(token, flags)[1] && !/^(?:[$^]|\\b|\(\?<?[=!])/i.test(token);
}

/** Pastes a disjunction of parts, in a group if what stands around it needs one. */
export function pasteAtom(whole: Whole, parts: (string | RegExp)[], place: Partial<Atom>): void {
  const { flags } = whole;
  // As in the full tag, the longest text comes first, and RegExps come last.
  const lengthOf = (part: string | RegExp): number => (typeof part === 'string' ? part.length : -1);
  parts.sort((a, b) => lengthOf(b) - lengthOf(a));
  const [first = ''] = parts;

  const outermost = typeof first === 'string' ? [] : readRegExp(first, flags).outermost;
  const isChoice = parts.length > 1 || outermost.includes('|');
  const needsGroup = place.isQuantified
    ? isChoice || !(lengthOf(first) === 1 || isOneAtom(outermost, flags))
    : isChoice && place.hasNeighbour;

  if (needsGroup) whole.source += '(?:';
  if (parts.length === 0) whole.source += '(?!)';
  parts.forEach((part, at) => {
    if (at > 0) whole.source += place.looksBack ? ORDERED_BAR : '|';
    if (typeof part === 'string') {
      whole.source += guardLetters(spell(part, flags), flags);
    } else {
      whole.looksBack ||= place.looksBack;
      paste(whole, readRegExp(part, flags));
    }
  });
  if (needsGroup) whole.source += ')';
}

/** Only a template has `values`, and the `chunks` of text around them. */
export function paste(
  whole: Whole,
  { steps, groups, hasHoleBehind }: Reading,
  values: unknown[] = [],
  chunks: string[] = [],
): void {
  /** The number in the whole pattern of each group of this source. */
  const numbers = [0];
  for (const step of steps) {
    if (typeof step === 'string') {
      whole.source += step;
    } else if (step.kind === 'group') {
      if (step.name && whole.groups.includes(step.name)) refuse(`the name "${step.name}" twice`);
      numbers.push(whole.groups.push(step.name));
    } else if (step.kind === 'bar') {
      whole.source += hasHoleBehind ? ORDERED_BAR : '|';
    } else if (step.kind === 'reference') {
      whole.references.push([whole.source.length, () => numbers[groups.get(step.to) ?? 0]]);
    } else {
      const { kind, hole } = step;
      const value = values[hole];
      const reject = (): never =>
        invalidPart(`interpolation ${hole + 1}`, { chunk: hole, offset: chunks[hole]?.length });
      if (value === Infinity && kind === 'max') continue;
      const parts = itemsOf(value).map((item) => toPart(item, reject));
      if (step.kind === 'atom') pasteAtom(whole, parts, step);
      else if (kind === 'members' && typeof value !== 'object')
        whole.source += spellMembers(parts.join(''), whole.flags);
      else if (typeof value === 'number' && /^\d{1,9}$/.test(String(value))) whole.source += String(value);
      else refuse(`interpolation ${hole + 1} where it stands`);
    }
  }
}

export function build(flags: string, fill: (whole: Whole) => void): RegExp {
  const whole: Whole = { flags, source: '', groups: [], references: [] };
  fill(whole);
  if (whole.looksBack && whole.groups.length > 0) refuse('groups beside a RegExp in a lookbehind');

  let { source } = whole;
  let end = '';
  for (const [at, numberOf] of whole.references.reverse()) {
    const reference = `\\${numberOf() ?? ''}`;
    const after = source.slice(at);
    // A digit would join the number. And Node 20 drops half of an emoji after a forward backreference.
    end = (/^[\d\ud800-\udfff]|^\\u/.test(after) ? `(?:${reference})` : reference) + after + end;
    source = source.slice(0, at);
  }
  return compile(source + end, flags);
}
