// Texts that a pattern is likely to match, and near misses. It reads patterns with regexpp, not with our parser.

import { RegExpParser } from '@eslint-community/regexpp';

const POOL = [...'abekszAKSZ019_ \t\n-.,:;/\\"\'`<>()[]{}#$%&*+=?@^|~!éÉſ\u212aσ中'];
const TRAPS = ['ſ', '\u212a', '\n', '\r', '\u2028', ' ', 'a', 'Z', '0', 'é'];

export function seededRandom(seed) {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

export function parseWithRegexpp({ source, flags }) {
  const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  return new RegExpParser().parsePattern(source, 0, source.length, mode);
}

export function sampleTexts(pattern, count, random) {
  const ast = parseWithRegexpp(pattern);
  const flags = pattern.flags.replace(/[dgym]/g, '');
  const pick = (list) => list[random(list.length)];
  const members = new Map();

  function membersOf(node) {
    if (!members.has(node)) {
      const one = new RegExp(`^${node.raw}$`, flags);
      members.set(
        node,
        [...POOL, ...mentioned(node)].filter((text) => one.test(text)),
      );
    }
    return members.get(node);
  }

  function sample(node, captures) {
    switch (node.type) {
      case 'Alternative':
        return node.elements.map((element) => sample(element, captures)).join('');
      case 'Character':
        return String.fromCodePoint(node.value);
      case 'Quantifier': {
        const times = Math.min(node.min + random(3), node.max, 200);
        return Array.from({ length: times }, () => sample(node.element, captures)).join('');
      }
      case 'Backreference':
        return [node.resolved]
          .flat()
          .map((group) => captures.get(group) ?? '')
          .join('');
      case 'Assertion':
        // What a lookaround wants often has to stand there, at either end of a pattern.
        return node.alternatives && !node.negate && random(3)
          ? sample(pick(node.alternatives), captures)
          : '';
      case 'Pattern':
      case 'Group':
      case 'CapturingGroup':
        captures.set(node, sample(pick(node.alternatives), captures));
        return captures.get(node);
      default:
        return pick(membersOf(node)) ?? '';
    }
  }

  // Long texts would let the slowest of these patterns backtrack for minutes.
  return Array.from({ length: count }, () => sample(ast, new Map()).slice(0, 200));
}

function mentioned(node) {
  if (node.type === 'Character') return [String.fromCodePoint(node.value)];
  if (node.type === 'StringAlternative') return [node.elements.flatMap(mentioned).join('')];
  const inner = [node.elements, node.alternatives, node.expression, node.left, node.right];
  if (node.type === 'CharacterClassRange') inner.push(node.min, node.max);
  return inner.flat().filter(Boolean).flatMap(mentioned);
}

export function nearMisses(text, random) {
  const chars = [...text];
  const edit = (removed, ...added) => chars.toSpliced(random(chars.length + 1), removed, ...added).join('');
  const swapCase = (char) => (char === char.toLowerCase() ? char.toUpperCase() : char.toLowerCase());
  return [
    chars.map(swapCase).join(''),
    text.replace(/s/gi, 'ſ').replace(/k/gi, '\u212a'),
    `x\n${text}\ny`,
    edit(1),
    edit(1, TRAPS[random(TRAPS.length)]),
    edit(0, TRAPS[random(TRAPS.length)]),
  ];
}
