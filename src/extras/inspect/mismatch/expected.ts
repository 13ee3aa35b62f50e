// What would have done at a place, in the words of `explain`.

import {
  isOneCodePoint,
  isSubset,
  overlaps,
  subtract,
  union,
  type CodePoints,
} from '../../../engine/code-points.js';
import { clip } from '../../../errors.js';
import { bracketOf } from '../../../nodes/brackets.js';
import type { Group, Node } from '../../../nodes/node.js';
import { BOUND_REFERENCE } from '../../../nodes/traits.js';
import { toAst } from '../../../regexp/to-ast.js';
import { outline } from '../words/outline.js';
import { groupPhrase, quote, setPhrase } from '../words/phrases.js';
import type { Place, Miss } from './place.js';

/** A longer list is cut, and says how many more it has. */
const HANDFUL = 5;
const LONGEST_PHRASE = 80;

export interface Expected {
  readonly phrases: string[];
  /** The words of the pattern that the single characters among them would continue. */
  readonly words: string[];
}

/** What would move the match on comes before what would only repeat. */
export function expectedAt({ misses, barred }: Place): Expected {
  const classes = new Map<string, CodePoints>();
  const literals: CodePoints[] = [];
  const conditions = new Set<string>();
  const labels = new Set<string>();
  const words = new Set<string>();
  const movingOn = new Set<string>();
  let someLiteralMovesOn = false;
  for (const miss of misses) {
    const { shape, label, repeats } = miss;
    const own = shape.kind === 'set' ? shape.set : [];
    const isNarrowed = !miss.isLookingAhead && overlaps(own, barred);
    const set = isNarrowed ? subtract(own, barred) : own;
    let phrase: string | undefined;
    if (label !== undefined) {
      labels.add((phrase = label));
    } else if (shape.kind === 'look' || shape.kind === 'reference') {
      conditions.add((phrase = conditionPhrase(miss)));
    } else if (shape.kind !== 'set' || !shape.source || set.length === 0) {
      continue;
    } else if (shape.source.kind === 'text') {
      literals.push(set);
      someLiteralMovesOn ||= !repeats;
      if (!isOneCodePoint(shape.source.text)) words.add(quote(clip(shape.source.text)));
    } else {
      classes.set((phrase = isNarrowed ? charactersPhrase(set) : classPhrase(shape.source, set)), set);
    }
    if (phrase !== undefined && !repeats) movingOn.add(phrase);
  }
  // The literal characters become one class, which comes after the pattern's own classes.
  const others = subtract(union(literals.flat()), union([...classes.values()].flat()));
  const characters = others.length > 0 ? [charactersPhrase(others)] : [];
  const phrases = [...labels, ...withoutCovered(classes), ...characters, ...conditions];
  const movesOn = (phrase: string): boolean =>
    movingOn.has(phrase) || (someLiteralMovesOn && phrase === characters[0]);
  return {
    phrases: phrases.sort((a, b) => Number(movesOn(b)) - Number(movesOn(a))),
    words: others.length > 0 ? [...words] : [],
  };
}

/** `\d` says nothing beside `\w`. */
function withoutCovered(classes: ReadonlyMap<string, CodePoints>): string[] {
  let kept: (readonly [string, CodePoints])[] = [];
  for (const [phrase, set] of classes) {
    if (kept.some(([, other]) => isSubset(set, other))) continue;
    kept = [...kept.filter(([, other]) => !isSubset(other, set)), [phrase, set]];
  }
  return kept.map(([phrase]) => phrase);
}

function classPhrase(leaf: Node, set: CodePoints): string {
  const phrase = inOneLine(leaf);
  return phrase.length <= LONGEST_PHRASE ? phrase : charactersPhrase(set);
}

function charactersPhrase(set: CodePoints): string {
  const { members, ...rest } = bracketOf(set);
  if (members.length <= HANDFUL) return setPhrase({ ...rest, members }).join(' ');
  const shown = setPhrase(bracketOf(set.slice(0, HANDFUL))).join(' ');
  const left = set.slice(HANDFUL).reduce((count, [from, to]) => count + to - from + 1, 0);
  return `${shown} and ${left.toLocaleString('en')} more`;
}

function conditionPhrase({ shape, text }: Miss): string {
  if (shape.kind !== 'look')
    return text === undefined ? 'the same text again' : `the text ${quote(clip(text))} again`;
  const look = shape.source as Node;
  if (look.kind !== 'group') return inOneLine(look);
  if (look.wording?.maker) return `a place that suits ${look.wording.maker.call}`;
  const heading = groupPhrase({ kind: 'group', type: look.type, body: { kind: 'concat', items: [] } });
  return `a place ${heading ?? ''} ${text ? quote(clip(text)) : bodyPhrase(look)}`;
}

function bodyPhrase({ body }: Group): string {
  const phrase =
    body.traits & BOUND_REFERENCE || body.size > 1000 ? 'what the lookaround describes' : inOneLine(body);
  return phrase.length > LONGEST_PHRASE ? `${phrase.slice(0, LONGEST_PHRASE).toWellFormed()}…` : phrase;
}

function inOneLine(node: Node): string {
  const ast = toAst({ node, flags: 0, origin: undefined });
  return outline(ast).replace(/(:?)\n */g, (_, colon) => (colon ? ': ' : ', '));
}

/** "a, b or c". */
export function anyOf(items: readonly string[]): string {
  const shown = items.slice(0, HANDFUL);
  const left = items.length - shown.length;
  const last = left > 0 ? `${left.toLocaleString('en')} more` : shown.pop();
  const comma = shown.some((item) => item.includes(',')) ? ',' : '';
  return shown.length > 0 ? `${shown.join(', ')}${comma} or ${last ?? ''}` : (last ?? '');
}
