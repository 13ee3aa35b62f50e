import { DOT_ALL, FOLDING, MEANING, MULTILINE, UNICODE, type Flags } from '../engine/flags.js';
import { splitsCharacters } from './brackets.js';
import type * as n from './node.js';
import * as traits from './traits.js';

/** The traits of a leaf that has `flags`, and that the flags in `heeded` can change. */
function leafTraits(flags: Flags, heeded: Flags): number {
  return traits.ANY_NODE | traits.lacking(heeded & ~flags);
}

function leaf<Fields extends object>(fields: Fields, flags: Flags, heeded: Flags, extraTraits = 0) {
  return {
    size: 1,
    depth: 0,
    groups: 0,
    traits: leafTraits(flags, heeded) | extraTraits,
    written: '',
    writtenFor: -1,
    flags: flags & heeded,
    ...fields,
  };
}

// Every string becomes one of these, so it is spelled out: a spread costs several times as much.
export function text(text: string, flags: Flags, raw?: string): n.Text {
  return {
    kind: 'text',
    size: text.length,
    depth: 0,
    groups: 0,
    traits: leafTraits(flags, FOLDING) | (flags & UNICODE || text.isWellFormed() ? 0 : traits.HALF_CHARACTER),
    written: '',
    writtenFor: -1,
    flags: flags & FOLDING,
    text,
    raw,
  };
}

export function characterClass(bracket: n.Bracket, flags: Flags, raw?: string): n.Class {
  const half = !(flags & UNICODE) && splitsCharacters(bracket) ? traits.HALF_CHARACTER : 0;
  return leaf({ kind: 'class', bracket, raw } as const, flags, FOLDING, half);
}

export function dot(flags: Flags): n.Dot {
  return leaf({ kind: 'dot' } as const, flags, DOT_ALL);
}

export function assertion(type: n.Assertion['type'], flags: Flags = 0): n.Assertion {
  const heeded = type.startsWith('\\') ? FOLDING : MULTILINE;
  return leaf({ kind: 'assertion', type } as const, type === 'start' || type === 'end' ? 0 : flags, heeded);
}

export function openReference(target: n.Open['target'], name: string | undefined, flags: Flags): n.Open {
  return leaf({ kind: 'open', size: 2, target, name } as const, flags, FOLDING, traits.OPEN_REFERENCE);
}

export function boundReference(offsets: readonly number[], byName: boolean, flags: Flags): n.Backref {
  return leaf({ kind: 'backref', size: 2, offsets, byName } as const, flags, FOLDING, traits.BOUND_REFERENCE);
}

export function numberedReference(
  labels: n.Numbered['labels'],
  target: n.Repeated,
  flags: Flags,
): n.Numbered {
  return leaf({ kind: 'numbered', labels, target } as const, flags, FOLDING);
}

export function wordList(words: readonly string[], longestFirst: boolean, flags: Flags): n.Words {
  // Shared prefixes are written once, but each word costs a character at the least.
  const fields = { kind: 'words', size: words.length, words, longestFirst } as const;
  return leaf(fields, flags, FOLDING);
}

/** What can be known of source text without parsing it. */
export interface Survey {
  readonly groups: number;
  readonly depth: number;
  readonly isChoice: boolean;
}

export function source(source: string, flags: Flags, { groups, depth, isChoice }: Survey): n.Source {
  return {
    kind: 'source',
    size: source.length,
    depth,
    groups,
    traits: leafTraits(flags, MEANING) | (groups && traits.SHOWN_GROUP),
    written: '',
    writtenFor: -1,
    flags: flags & MEANING,
    source,
    isChoice,
  };
}

export function verbatim(source: string, isAtom = false): n.Verbatim {
  return leaf({ kind: 'verbatim', source, isAtom } as const, 0, 0);
}
