import { concat, oneOf, re } from 'regexp-algebra';
import { expect, it } from 'vitest';

it('gives what the pattern means, with the numbers and names of the whole', () => {
  const text = (value, flags = '') => ({ kind: 'text', text: value, flags });
  expect(concat(/(?<n>ab)/i, re('m')`^(?<n>[\dx]++)\1`, oneOf('c', 'dd'), 'e', 'f').ast).toEqual({
    kind: 'concat',
    items: [
      { kind: 'group', type: 'capture', index: 1, name: 'n', body: text('ab', 'i') },
      { kind: 'edge', side: 'start', of: 'line' },
      {
        kind: 'group',
        type: 'capture',
        index: 2,
        name: 'n_2',
        body: {
          kind: 'group',
          type: 'atomic',
          body: {
            kind: 'mult',
            min: 1,
            max: Infinity,
            lazy: false,
            body: {
              kind: 'class',
              negated: false,
              operator: 'union',
              members: [
                { kind: 'escape', source: '\\d' },
                { kind: 'range', from: 120, to: 120 },
              ],
              flags: '',
            },
          },
        },
      },
      { kind: 'backref', groups: [2], name: 'n_2', flags: '' },
      { kind: 'alt', items: [text('dd'), text('c')] },
      text('ef'),
    ],
  });
});

it('is frozen all the way down, and the same on each read', () => {
  const pattern = re('v')`(a|[[b]--c])+\1.\b\k<open>`;
  const seen = new Set([pattern.ast]);
  for (const node of seen)
    for (const value of Object.values(node)) if (typeof value === 'object') seen.add(value);
  expect(seen.size).toBeGreaterThan(15);
  expect([...seen].filter((node) => !Object.isFrozen(node))).toEqual([]);
  expect(pattern.ast).toBe(pattern.ast);
});
