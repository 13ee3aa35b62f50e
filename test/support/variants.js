// Copies of a real pattern to compare it with. They are made with regexpp, and not with our parser.

import { visitRegExpAST } from '@eslint-community/regexpp';
import { tryRegExp } from './engine.js';
import { parseWithRegexpp } from './samples.js';

const SETS = { '\\d': '[0-9]', '\\w': '[A-Za-z0-9_]', '.': '[^\\n\\r\\u2028\\u2029]' };

function editsIn(pattern, handlers) {
  const edits = [];
  const noting = (change) => (node) => {
    const text = change(node);
    if (text !== undefined) edits.push([node.start, node.end, text]);
  };
  visitRegExpAST(
    parseWithRegexpp(pattern),
    Object.fromEntries(Object.entries(handlers).map(([type, change]) => [`on${type}Enter`, noting(change)])),
  );
  return edits;
}

function edited({ source, flags }, edits) {
  const apart = edits.filter(([start], at) => edits.slice(0, at).every(([, end]) => end <= start));
  return tryRegExp(
    apart.reduceRight(
      (text, [start, end, middle]) => text.slice(0, start) + middle + text.slice(end),
      source,
    ),
    flags,
  );
}

/** The same pattern in other words: `x+` as `xx*`, `x?` as `(?:x|)`, and sets written out. */
export function respelt(pattern) {
  const edits = editsIn(pattern, {
    Quantifier({ element: { raw }, min, max, greedy }) {
      const lazy = greedy ? '' : '?';
      if (/\((?!\?[:=!])/.test(raw)) return undefined;
      if (min === 1 && max === Infinity) return `${raw}${raw}*${lazy}`;
      if (min !== 0 || max !== 1) return undefined;
      return greedy ? `(?:${raw}|)` : `(?:|${raw})`;
    },
    CharacterSet: ({ raw, parent }) =>
      parent.type === 'CharacterClass' || pattern.dotAll ? undefined : SETS[raw],
  });
  return edited(pattern, edits) ?? pattern;
}

/** With one character or one count changed. */
export function changed(pattern, random) {
  const edits = editsIn(pattern, {
    Quantifier: ({ element: { raw }, min, max }) =>
      `${raw}{${min === 0 ? 1 : min - 1},${max === Infinity ? '' : max + 1}}`,
    Character: ({ parent }) => (parent.type === 'CharacterClassRange' ? undefined : '~'),
  });
  return (edits.length > 0 && edited(pattern, [edits[random(edits.length)]])) || pattern;
}

/** Copies that each lack one demand: a lookaround, an anchor, a count's least or most, or a class. */
export function slipsOf(pattern) {
  const count = ({ element: { raw } }, min, max) => `${raw}{${min},${max === Infinity ? '' : max}}`;
  const anyCharacter = ({ parent }) => (parent.type.includes('Class') ? undefined : '[\\s\\S]');
  return editedOnce(pattern, [
    { Assertion: () => '', CharacterClass: anyCharacter, CharacterSet: anyCharacter },
    { Quantifier: (node) => (node.min > 0 ? count(node, node.min - 1, node.max) : undefined) },
    { Quantifier: (node) => (node.max < Infinity ? count(node, node.min, node.max + 1) : undefined) },
  ]);
}

/** A copy for each change that one of the handlers makes. */
export function editedOnce(pattern, allHandlers) {
  const edits = allHandlers.flatMap((handlers) => editsIn(pattern, handlers));
  return edits.flatMap((edit) => edited(pattern, [edit]) ?? []);
}
