// regexpp, a parser that is not ours, says what each pattern's tree must be.

import { ComposableRegExp } from 'regexp-algebra';
import { expect, it } from 'vitest';
import { CORPORA } from '../support/corpora.js';
import { parseWithRegexpp } from '../support/samples.js';

/** Both trees are printed in one notation, without groups that only enclose. */
function printOurs(node) {
  switch (node.kind) {
    case 'text':
      return node.text
        .split('')
        .map((unit) => `${unit.charCodeAt(0)} `)
        .join('');
    case 'class':
    case 'bracket':
      if (node.members.length === 0 && node.negated) return '\\s\\S';
      return (
        (node.negated ? '^' : '') +
        node.members.map(printOurs).join(node.operator === 'union' ? '' : node.operator)
      );
    case 'range':
      return `${node.from}-${node.to} `;
    case 'escape':
      return node.source;
    case 'string':
      return `q${node.text} `;
    case 'dot':
      return '.';
    case 'edge':
      return node.side;
    case 'boundary':
      return node.negated ? '\\B' : '\\b';
    case 'backref':
      return `ref${node.groups} `;
    case 'concat':
    case 'alt':
      return node.items.map(printOurs).join(node.kind === 'alt' ? '|' : '');
    case 'mult':
      return `{${node.min},${node.max},${node.lazy} ${printOurs(node.body)}}`;
    case 'group':
      return node.type === 'plain'
        ? printOurs(node.body)
        : `(${node.type} ${node.name} ${printOurs(node.body)})`;
  }
}

function printTheirs(root) {
  const captures = [];
  const collect = (node) => {
    if (node.type === 'CapturingGroup') captures.push(node);
    (node.alternatives ?? node.elements ?? (node.element ? [node.element] : [])).forEach(collect);
  };
  collect(root);
  const choice = (node) => node.alternatives.map(print).join('|');
  const member = (node) => (node.type === 'Character' ? `${node.value}-${node.value} ` : print(node));

  function print(node) {
    switch (node.type) {
      case 'Pattern':
      case 'Group':
        return choice(node);
      case 'Alternative':
        return node.elements.map(print).join('');
      case 'Character':
        return printOurs({ kind: 'text', text: String.fromCodePoint(node.value) });
      case 'CharacterClass':
        if (node.elements.length === 0 && node.negate) return '\\s\\S';
        return (node.negate ? '^' : '') + node.elements.map(member).join('');
      case 'ExpressionCharacterClass':
        return (node.negate ? '^' : '') + print(node.expression);
      case 'ClassIntersection':
      case 'ClassSubtraction':
        return member(node.left) + node.type.slice(5).toLowerCase() + member(node.right);
      case 'ClassStringDisjunction':
        return node.alternatives
          .map(({ elements }) => `q${String.fromCodePoint(...elements.map(({ value }) => value))} `)
          .join('');
      case 'CharacterClassRange':
        return `${node.min.value}-${node.max.value} `;
      case 'CharacterSet':
        return node.raw;
      case 'Backreference':
        return `ref${[node.resolved].flat().map((group) => captures.indexOf(group) + 1)} `;
      case 'Quantifier':
        return `{${node.min},${node.max},${!node.greedy} ${print(node.element)}}`;
      case 'CapturingGroup':
        return `(capture ${node.name ?? undefined} ${choice(node)})`;
      case 'Assertion': {
        if (!node.alternatives) return node.kind === 'word' ? node.raw : node.kind;
        const type = { lookahead: ['ahead', 'notAhead'], lookbehind: ['behind', 'notBehind'] }[node.kind][
          Number(node.negate)
        ];
        return `(${type} undefined ${choice(node)})`;
      }
    }
  }
  return print(root);
}

for (const { name, load, present } of CORPORA) {
  it.skipIf(!present)(`reads ${name} as regexpp does`, () => {
    for (const pattern of load()) {
      expect(printOurs(new ComposableRegExp(pattern).ast), String(pattern)).toBe(
        printTheirs(parseWithRegexpp(pattern)),
      );
    }
  });
}
