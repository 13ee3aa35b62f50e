/** From one code point to another, both included. */
export type Span = readonly [from: number, to: number];

/** An immutable set: spans in order, none touching the next. */
export type CodePoints = readonly Span[];

export const LAST_CODE_POINT = 0x10ffff;
export const LEADS: CodePoints = [[0xd800, 0xdbff]];
export const TRAILS: CodePoints = [[0xdc00, 0xdfff]];
export const SURROGATES: CodePoints = [[0xd800, 0xdfff]];
export const BMP: CodePoints = [[0, 0xffff]];
export const LINE_BREAKS: CodePoints = [
  [0x0a, 0x0a],
  [0x0d, 0x0d],
  [0x2028, 0x2029],
];
export const ASTRAL: CodePoints = [[0x10000, LAST_CODE_POINT]];

/** The set of all that the spans cover. They may overlap, and come in any order. */
export function union(spans: readonly Span[]): CodePoints {
  const merged: [number, number][] = [];
  // Destructuring is slow in code that has not run before, and a property has hundreds of spans.
  for (const span of [...spans].sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && span[0] <= last[1] + 1) last[1] = Math.max(last[1], span[1]);
    else merged.push([span[0], span[1]]);
  }
  return merged;
}

export function invert(set: CodePoints): CodePoints {
  const gaps: Span[] = [];
  let next = 0;
  for (const span of set) {
    if (span[0] > next) gaps.push([next, span[0] - 1]);
    next = span[1] + 1;
  }
  if (next <= LAST_CODE_POINT) gaps.push([next, LAST_CODE_POINT]);
  return gaps;
}

export function subtract(set: CodePoints, removed: CodePoints): CodePoints {
  return intersect(set, invert(removed));
}

export function intersect(a: CodePoints, b: CodePoints): CodePoints {
  const common: Span[] = [];
  for (let inA = 0, inB = 0, one, other; (one = a[inA]) && (other = b[inB]);) {
    const from = Math.max(one[0], other[0]);
    const to = Math.min(one[1], other[1]);
    if (from <= to) common.push([from, to]);
    if (to === one[1]) inA++;
    else inB++;
  }
  return common;
}

export function isSubset(part: CodePoints, whole: CodePoints): boolean {
  return subtract(part, whole).length === 0;
}

export function overlaps(a: CodePoints, b: CodePoints): boolean {
  return intersect(a, b).length > 0;
}

export function onlyMemberOf([first, another]: CodePoints): number | undefined {
  return first && !another && first[0] === first[1] ? first[0] : undefined;
}

export function codePointsIn(text: string): CodePoints {
  return union(Array.from(text, (char) => [codeOf(char), codeOf(char)]));
}

/** The first code point of a text. */
export function codeOf(text: string): number {
  return text.codePointAt(0) ?? 0;
}

export function isOneCodePoint(text: string): boolean {
  return text.length === (codeOf(text) > 0xffff ? 2 : 1);
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

export function holds(set: CodePoints, code: number): boolean {
  return set.some(([from, to]) => from <= code && code <= to);
}
