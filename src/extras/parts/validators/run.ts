// The run of characters that a field takes, and how to keep a leaf from going past its end.

import {
  classPiece,
  combined,
  listedMembers,
  readMembers,
  type Members,
} from '../../../charclass/members.js';
import { changeLeaves } from '../../../combinators/change-flags.js';
import type { FlagChange } from '../../../convert/mixed-class.js';
import { convertClass } from '../../../convert/mode.js';
import { setOfNode } from '../../../convert/one-character.js';
import {
  codePointsIn,
  isOneCodePoint,
  isSubset,
  LINE_BREAKS,
  overlaps,
  type CodePoints,
} from '../../../engine/code-points.js';
import { DOT_ALL, IGNORE_CASE, UNICODE, type Flags } from '../../../engine/flags.js';
import { equivalents } from '../../../engine/folding.js';
import { alt, concat, group } from '../../../nodes/branches.js';
import { codePointsOfSet, setOf } from '../../../nodes/char-set.js';
import { assertion, text } from '../../../nodes/leaves.js';
import type { Class, Dot, Node, Text } from '../../../nodes/node.js';
import { spellClass } from '../../../nodes/spell.js';
import { HALF_CHARACTER } from '../../../nodes/traits.js';
import { spelled } from '../../analysis/shape.js';

/** What `withFlags` and `withoutFlags` may yet do to a part's case and its dots. */
const LATER_CHANGES: readonly FlagChange[] = [
  (own) => own,
  (own) => own | IGNORE_CASE,
  (own) => own | UNICODE,
  (own) => own | IGNORE_CASE | UNICODE,
  (own) => (own & IGNORE_CASE ? own : own | IGNORE_CASE | UNICODE),
  (own) => own & ~IGNORE_CASE & ~DOT_ALL,
];

/** A narrowed class may be this much longer than the two that it is made of. */
const WORTH_WRITING = 100;

export class Run {
  /** One character of the run. */
  readonly character: Class;
  readonly #members: Members;
  /** The run's characters after each of the later changes. */
  readonly #sets: readonly CodePoints[];
  readonly #narrowed = new Map<string, Node>();

  /** `mode` is that of the field. */
  constructor(
    members: Members,
    private readonly mode: Flags,
  ) {
    this.#members = members;
    this.character = this.#classOf(members);
    const { node } = classPiece(members);
    this.#sets = LATER_CHANGES.map((change) =>
      codePointsOfNode(changeLeaves(node, (own, leaf) => change(own) | (leaf === node ? UNICODE : 0))),
    );
  }

  get hasLines(): boolean {
    return overlaps(codePointsOfSet(this.#members.set), LINE_BREAKS);
  }

  /** Holds where no character of the run follows. */
  get end(): Node {
    return group(this.character, 'notAhead');
  }

  /** The same, for a match that may be empty. Under `u`, V8 would let `end` hold between the halves of a character. */
  get sureEnd(): Node {
    const other = this.#classOf(combined('union', [this.#members], true));
    return group(alt([other, assertion('end')]), 'ahead');
  }

  get endOfLine(): Node {
    const breaks = listedMembers(setOf(LINE_BREAKS));
    return group(this.#classOf(combined('subtraction', [this.#members, breaks])), 'notAhead');
  }

  /** Whether all that these characters match under these flags is in the run, and stays so. */
  holds(chars: string, flags: Flags): boolean {
    return LATER_CHANGES.every((change, at) => {
      const cases = Array.from(chars, (char) => equivalents(char, change(flags))).join('');
      return isSubset(codePointsIn(cases), this.#sets[at] ?? []);
    });
  }

  /** A node that takes what the leaf does, if that is in the run. */
  narrow(leaf: Text | Class | Dot): Node {
    const key = `${leaf.flags} ${spelled(leaf)}`;
    const hasMix = leaf.kind === 'class' && leaf.mix !== undefined;
    const node = (hasMix ? undefined : this.#narrowed.get(key)) ?? this.#narrowAnew(leaf);
    if (!hasMix) this.#narrowed.set(key, node);
    return node;
  }

  #narrowAnew(leaf: Text | Class | Dot): Node {
    if (leaf.kind === 'text' && this.holds(leaf.text, leaf.flags)) return leaf;
    if (leaf.kind === 'text' && !isOneCodePoint(leaf.text))
      return concat(Array.from(leaf.text, (char) => this.narrow(text(char, leaf.flags))));
    const guarded = concat([group(this.character, 'ahead'), leaf]);
    if (leaf.traits & HALF_CHARACTER) return guarded;
    const own = readMembers([{ node: leaf, flags: leaf.flags, origin: undefined }], 'field');
    const both = combined('intersection', [own, this.#members]);
    const narrow = this.#classOf(both);
    // The mix lets a later change of flags narrow it again.
    if (leaf.kind === 'class' && isSubset(codePointsOfSet(own.set), codePointsOfSet(both.set)))
      return { ...leaf, mix: narrow.mix };
    const isShort =
      spellClass(narrow).length < spelled(leaf).length + spellClass(this.character).length + WORTH_WRITING;
    return isShort ? narrow : guarded;
  }

  /** Without a mode, each set here has all astral characters or none, and so needs no `u`. */
  #classOf(members: Members): Class {
    const leaf = classPiece(members).node as Class;
    return this.mode ? leaf : { ...convertClass(leaf, 0), mix: leaf.mix };
  }
}

function codePointsOfNode(node: Node): CodePoints {
  return codePointsOfSet(setOfNode(node) ?? setOf([]));
}
