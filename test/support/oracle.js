// What a tree of combinators must match, by the law: a backtracking matcher that hands each part to the
// engine alone, under its own flags. It uses nothing of the library.

const isLeaf = (tree) => typeof tree === 'string' || tree instanceof RegExp;

export function leavesOf(tree) {
  return isLeaf(tree) ? [tree] : (tree.parts ?? [tree.part]).flatMap(leavesOf);
}

export function someCall(tree, test) {
  return !isLeaf(tree) && (test(tree) || (tree.parts ?? [tree.part]).some((part) => someCall(part, test)));
}

/** Stands for a capture inside a lookbehind, which the law lets fall differently. */
export const UNSPECIFIED = Symbol('unspecified');

function blank(tree, value) {
  if (typeof tree === 'string') return [];
  if (tree instanceof RegExp) return new RegExp(`|${tree.source}`, tree.flags).exec('').slice(1).fill(value);
  const inner = (tree.parts ?? [tree.part]).flatMap((part) => blank(part, value));
  if (tree.call === 'twice') return [...inner, ...inner];
  return tree.kind === 'capture' || tree.call === 'echo' ? [value, ...inner] : inner;
}

/** Each `[end, captures]` of a match from `start`, in the order in which a backtracking engine tries them. */
export function* matches(tree, text, start) {
  if (typeof tree === 'string') {
    if (text.startsWith(tree, start)) yield [start + tree.length, []];
  } else if (tree instanceof RegExp) {
    yield* engineMatches(tree, text, start);
  } else {
    yield* CALLS[tree.call](tree, text, start);
  }
}

/** The engine gives only its first match, so each end that it finds is ruled out in turn. */
function* engineMatches({ source, flags }, text, start) {
  for (let ruledOut = ''; ;) {
    const pattern = new RegExp(`(?:${source})${ruledOut}`, `${flags}y`);
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match) return;
    const rest = text.slice(pattern.lastIndex);
    ruledOut += `(?![\\s\\S]{${/[uv]/.test(flags) ? [...rest].length : rest.length}}(?![\\s\\S]))`;
    yield [pattern.lastIndex, match.slice(1)];
  }
}

function first(iterator) {
  const { value } = iterator.next();
  return value ? [value] : [];
}

function* sequence([head, ...rest], text, start) {
  if (head === undefined) return yield [start, []];
  for (const [middle, before] of matches(head, text, start)) {
    for (const [end, after] of sequence(rest, text, middle)) yield [end, [...before, ...after]];
  }
}

function* choice(parts, text, start) {
  for (const [chosen, part] of parts.entries()) {
    for (const [end, captures] of matches(part, text, start)) {
      yield [end, parts.flatMap((other, at) => (at === chosen ? captures : blank(other)))];
    }
  }
}

function* repeat(tree, text, start, [min, max], captures) {
  if (min === 0 && tree.options.lazy) yield [start, captures];
  for (const [end, inner] of max > 0 ? matches(tree.part, text, start) : []) {
    if (min > 0 || end > start) yield* repeat(tree, text, end, [Math.max(min - 1, 0), max - 1], inner);
  }
  if (min === 0 && !tree.options.lazy) yield [start, captures];
}

export function startsIn(text, byCodePoint) {
  const starts = Array.from({ length: text.length + 1 }, (_, at) => at);
  return starts.filter((at) => !byCodePoint || !(text.codePointAt(at - 1) > 0xffff));
}

const CALLS = {
  concat: ({ parts }, text, start) => sequence(parts, text, start),
  twice: ({ part }, text, start) => sequence([part, part], text, start),
  alt: ({ parts }, text, start) => choice(parts, text, start),

  oneOf({ parts }, text, start) {
    const strings = parts.filter((part) => typeof part === 'string').sort((a, b) => b.length - a.length);
    return choice([...strings, ...parts.filter((part) => typeof part !== 'string')], text, start);
  },

  mult(tree, text, start) {
    const all = repeat(tree, text, start, tree.bounds, blank(tree.part));
    return tree.options.possessive ? first(all) : all;
  },

  *anchored({ part }, text, start) {
    for (const match of start === 0 ? matches(part, text, 0) : []) if (match[0] === text.length) yield match;
  },

  /** A group, and then a backreference to it. */
  *echo({ part }, text, start) {
    for (const [end, captures] of matches(part, text, start)) {
      const captured = text.slice(start, end);
      if (text.startsWith(captured, end)) yield [end + captured.length, [captured, ...captures]];
    }
  },

  *group({ part, kind }, text, start) {
    const all = matches(part, text, start);
    if (kind === 'plain') yield* all;
    else if (kind === 'atomic') yield* first(all);
    else if (kind === 'capture')
      for (const [end, inner] of all) yield [end, [text.slice(start, end), ...inner]];
    else if (kind === 'ahead') for (const [, inner] of first(all)) yield [start, inner];
    else if (kind === 'notAhead') yield* first(all).length ? [] : [[start, blank(part)]];
    else {
      const byCodePoint = leavesOf(part).some((leaf) => /[uv]/.test(leaf.flags ?? ''));
      const endsHere = (from) => [...matches(part, text, from)].some(([end]) => end === start);
      const found = startsIn(text, byCodePoint).some((from) => from <= start && endsHere(from));
      if (found === (kind === 'behind')) yield [start, blank(part, found ? UNSPECIFIED : undefined)];
    }
  },
};
