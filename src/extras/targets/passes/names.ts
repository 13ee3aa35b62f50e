import { unicodePattern } from '../../../engine/features.js';
import { describe } from '../../../errors.js';
import { childrenOf, concat, group, isCapture, withChildren } from '../../../nodes/branches.js';
import { namesByNumber, namesIn, type Names } from '../../../nodes/names.js';
import type { Group, Node } from '../../../nodes/node.js';
import { ATOMIC_GROUP, NAMED_GROUP } from '../../../nodes/traits.js';
import { unsupported, type Foreign } from '../target.js';

/** Those of Latin, Greek, Cyrillic and East Asian scripts that every engine's Unicode has. */
const SETTLED_LETTERS = String.raw`^(?:\w|(?=\p{L})[\xc0-\u0377\u0386-\u052f\u3041-\u30fe\u4e00-\u9fa5\uac00-\ud7a3])+$`;

/** Spells the openings of named and atomic groups, so that the renderer takes them for ordinary ones. */
export function nameGroups(root: Node, target: Foreign): Node {
  const { names: spelling } = target.spelling;
  const names = namesIn(root);
  if (spelling) checkNames(names, target);
  const nameOf = namesByNumber(names);
  let number = 0;
  const spell = (node: Node): Node => {
    if (!(node.traits & (NAMED_GROUP | ATOMIC_GROUP))) {
      number += node.groups;
      return node;
    }
    const name = isCapture(node) ? nameOf[++number] : undefined;
    const children = childrenOf(node).map(spell);
    if (node.kind === 'group' && node.type === 'atomic') return opened(children, 'plain', '(?>');
    return name === undefined
      ? withChildren(node, children)
      : opened(children, 'capture', spelling?.opening(name));
  };
  return spell(root);
}

function opened(children: readonly Node[], type: Group['type'], raw: string | undefined): Group {
  return group(concat(children), type, undefined, { raw });
}

function checkNames(names: Names, target: Foreign): void {
  const { anyLetters, onlyAlphanumeric, longest = Infinity, mayBeShared } = target.spelling.names ?? {};
  for (const [name, { length }] of names) {
    const ascii = onlyAlphanumeric ? /^[A-Za-z\d]+$/ : /^\w+$/;
    const isKnown = (anyLetters ? unicodePattern(SETTLED_LETTERS) : ascii).test(name);
    if (!isKnown || encodeURI(name).replace(/%../g, '_').length > longest) {
      const wayOut = `Use ${longest < Infinity ? `up to ${longest} ` : ''}ASCII letters${onlyAlphanumeric ? ' and digits, and give each group a name of its own' : ', digits and _'}.`;
      throw unsupported(target, `the group name ${describe(name)}`, wayOut);
    }
    if (length > 1 && !mayBeShared)
      throw unsupported(
        target,
        `groups that share the name ${describe(name)}`,
        'Put one group around the alternatives.',
      );
  }
}
