// The place where two normal forms differ, and how to show it.

import { bracketOf } from '../../../nodes/brackets.js';
import { characterClass, text } from '../../../nodes/leaves.js';
import { onlyMemberOf } from '../../../engine/code-points.js';
import { UNICODE } from '../../../engine/flags.js';
import { write, writeCount } from '../../../render/write.js';
import { partsOf, type Shape } from '../../analysis/shape.js';
import { headOf, type NormalForms } from './normal-form.js';

/** One pattern's side of a difference: the shapes around it, the outermost first, and those that differ. */
export interface Place {
  readonly around: readonly Shape[];
  readonly shapes: readonly Shape[];
  readonly isChoice?: boolean;
}

/** Goes down for as long as all of the difference is in one part. */
export function differenceOf(a: Shape, b: Shape, forms: NormalForms): [Place, Place] {
  const isChoice = a.kind === 'alt' && b.kind === 'alt';
  const isChain = isChoice || a.kind === 'concat' || b.kind === 'concat';
  const hasSameHead = headOf(a) === headOf(b);
  const itemsOf = (shape: Shape): readonly Shape[] =>
    hasSameHead || shape.kind === 'concat' ? partsOf(shape) : [shape];
  if (!isChain && !hasSameHead)
    return [
      { around: [], shapes: [a] },
      { around: [], shapes: [b] },
    ];

  const [ours, theirs] = [itemsOf(a), itemsOf(b)];
  const areEqual = (at: number): boolean =>
    forms.idOf(ours.at(at) as Shape) === forms.idOf(theirs.at(at) as Shape);
  const shortest = Math.min(ours.length, theirs.length);
  let [start, end] = [0, 0];
  while (start < shortest && areEqual(start)) start++;
  while (start + end < shortest && areEqual(~end)) end++;
  const [one, other] = [ours.slice(start, ours.length - end), theirs.slice(start, theirs.length - end)];
  const places: [Place, Place] =
    one.length === 1 && other.length === 1
      ? differenceOf(one[0] as Shape, other[0] as Shape, forms)
      : [
          { around: [], shapes: one, isChoice },
          { around: [], shapes: other, isChoice },
        ];
  return [
    { ...places[0], around: [a, ...places[0].around] },
    { ...places[1], around: [b, ...places[1].around] },
  ];
}

/** As pattern text, for a person. */
export function spellPlace({ shapes, isChoice }: Place): string {
  return isChoice ? shapes.map(spell).join('|') : spell({ kind: 'concat', items: shapes });
}

function spell(shape: Shape): string {
  const inside = partsOf(shape).map(spell);
  const body = inside.join('');
  switch (shape.kind) {
    case 'set': {
      const { source, set } = shape;
      if (source && source.kind !== 'text') return write(source, source.flags);
      const code = onlyMemberOf(set);
      return write(
        code === undefined
          ? characterClass(bracketOf(set), UNICODE)
          : text(String.fromCodePoint(code), UNICODE),
        UNICODE,
      );
    }
    case 'concat':
      return body;
    case 'alt':
      return shape.isBoundary
        ? spell(partsOf(shape.items[0] as Shape)[0] as Shape)
        : `(?:${inside.join('|')})`;
    case 'count': {
      const atom = ['concat', 'count'].includes(shape.body.kind) ? `(?:${body})` : body;
      return atom + writeCount({ min: shape.min, max: shape.max, lazy: shape.lazy ?? false });
    }
    case 'group':
      return `(${body})`;
    case 'look':
      return shape.source?.kind === 'assertion'
        ? write(shape.source, shape.source.flags)
        : `${headOf(shape)}${body})`;
    case 'atomic':
      return `(?>${body})`;
    case 'reference':
      return `\\${Math.abs(shape.groups[0] ?? 0)}`;
  }
}
