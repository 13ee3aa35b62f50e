// The run of characters that a field matches, and how to keep a leaf from matching past its end.

import {
  classPiece,
  combined,
  listedMembers,
  readMembers,
  type Members,
} from '../../../charclass/members.js';
import { changeLeaves } from '../../../combinators/change-flags.js';
import { boundaryAsLookarounds } from '../../../convert/case.js';
import { convertClass } from '../../../convert/mode.js';
import { codePointsIn, isOneCodePoint, isSubset, LINE_BREAKS } from '../../../engine/code-points.js';
import { MODE, type Flags } from '../../../engine/flags.js';
import { equivalents } from '../../../engine/folding.js';
import { alt, concat, group } from '../../../nodes/branches.js';
import { codePointsOfSet, setOf } from '../../../nodes/char-set.js';
import { assertion, text } from '../../../nodes/leaves.js';
import type { Assertion, Class, Dot, FlagChange, Leaf, Node, Refit, Text } from '../../../nodes/node.js';
import { spellClass } from '../../../nodes/spell.js';
import { ANY_NODE, HALF_CHARACTER } from '../../../nodes/traits.js';
import { rewrite } from '../../../nodes/traverse.js';
import { spelled } from '../../analysis/shape.js';

const WORD_CHARACTERS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';

/** A narrowed class may be this much longer than the two that it is made of. */
const WORTH_WRITING = 100;

export class Run {
  /** One character of the run. */
  readonly character: Class;
  readonly #members: Members;
  readonly #narrowed = new Map<string, Node>();
  readonly #changed = new WeakMap<FlagChange, Run>();

  /** `mode` is that of the field. */
  constructor(
    members: Members,
    private readonly mode: Flags,
  ) {
    this.#members = members;
    this.character = this.#classOf(members);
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

  /** The run that this is once its flags have changed. */
  after(change: FlagChange): Run {
    const run =
      this.#changed.get(change) ??
      new Run(membersOfLeaf(changeLeaves(this.character, change) as Class), change(this.mode) & MODE);
    this.#changed.set(change, run);
    return run;
  }

  /** Whether every character that a leaf can match is in the run. For `\b` and `\B`, those are the word characters. */
  holds(leaf: Text | Assertion): boolean {
    const chars = leaf.kind === 'text' ? leaf.text : WORD_CHARACTERS;
    const cases = Array.from(chars, (char) => equivalents(char, leaf.flags)).join('');
    return isSubset(codePointsIn(cases), codePointsOfSet(this.#members.set));
  }

  /**
   * Narrows a leaf to the characters of the run. An assertion must be a word boundary that is not at the run's start.
   */
  narrow(leaf: Text | Class | Dot | Assertion): Node {
    if ((leaf.kind === 'text' || leaf.kind === 'assertion') && this.holds(leaf)) return this.#kept(leaf);
    if (leaf.kind === 'assertion' || (leaf.kind === 'text' && !isOneCodePoint(leaf.text)))
      return this.#narrowAll(takenApart(leaf));
    if (leaf.refit || (leaf.kind === 'class' && leaf.mix)) return this.#intersect(leaf);
    // Real patterns repeat a few leaves very often.
    const key = `${leaf.flags} ${spelled(leaf)}`;
    const node = this.#narrowed.get(key) ?? this.#intersect(leaf);
    this.#narrowed.set(key, node);
    return node;
  }

  /** The leaf as it is. Other flags may let it out of the run, so then it is narrowed again. */
  #kept(leaf: Leaf): Node {
    const refit: Refit = (changed, change) =>
      this.after(change).#narrowAll(leaf.refit?.(changed, change) ?? changed);
    return { ...leaf, refit };
  }

  #narrowAll(root: Node): Node {
    return rewrite(root, ANY_NODE, (node) =>
      'flags' in node ? this.narrow(node as Text | Class | Dot | Assertion) : node,
    );
  }

  /** The result keeps its members and operations, so that a change of flags can work it out again. */
  #intersect(leaf: Text | Class | Dot): Node {
    const guarded = concat([group(this.character, 'ahead'), leaf]);
    if (leaf.traits & HALF_CHARACTER || leaf.refit) return guarded;
    const own = membersOfLeaf(leaf);
    const both = combined('intersection', [own, this.#members]);
    const narrow = this.#classOf(both);
    if (leaf.kind === 'class' && isSubset(codePointsOfSet(own.set), codePointsOfSet(both.set)))
      return { ...leaf, mix: narrow.mix };
    const isShort =
      spellClass(narrow).length < spelled(leaf).length + spellClass(this.character).length + WORTH_WRITING;
    return isShort ? narrow : guarded;
  }

  /** Without `u` or `v`, each set here has all characters beyond U+FFFF or none, and so needs no `u`. */
  #classOf(members: Members): Class {
    const leaf = classPiece(members).node as Class;
    return this.mode ? leaf : { ...convertClass(leaf, 0), mix: leaf.mix };
  }
}

function membersOfLeaf(leaf: Leaf): Members {
  return readMembers([{ node: leaf, flags: leaf.flags, origin: undefined }], 'field');
}

/**
 * Splits a text into its characters, or a word boundary into lookarounds. If the leaf is in a field, so are its
 * pieces.
 */
export function takenApart(leaf: Text | Assertion): Node {
  const { flags, refit } = leaf;
  const pieces =
    leaf.kind === 'text'
      ? concat(Array.from(leaf.text, (char) => text(char, flags)))
      : boundaryAsLookarounds(leaf.type === '\\B', flags);
  return refit ? rewrite(pieces, ANY_NODE, (node) => ('flags' in node ? { ...node, refit } : node)) : pieces;
}
