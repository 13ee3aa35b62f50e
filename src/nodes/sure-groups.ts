import { childrenOf } from './branches.js';
import { namesByNumber, namesIn } from './names.js';
import type { Node } from './node.js';
import { ANY_NODE } from './traits.js';
import { walk } from './traverse.js';

type Groups = Set<number | string>;

/** The numbers and names of the groups that take part in every match. Unparsed source adds none: it has no names. */
export function sureGroups(root: Node): ReadonlySet<number | string> {
  const names = namesByNumber(namesIn(root));
  const withGroups: [node: Node, number: number][] = [];
  walk(
    root,
    ANY_NODE,
    (node, groupsBefore) => node.groups > 0 && withGroups.push([node, groupsBefore + 1]) > 0,
  );
  // Taken backwards, each node finds the sets of its children on top of the stack.
  const done: Groups[] = [];
  for (const [node, number] of withGroups.reverse()) {
    const children = childrenOf(node).filter(({ groups }) => groups > 0);
    const sure = sureInside(node, done.splice(done.length - children.length));
    if (node.kind === 'group' && node.type === 'capture') sure.add(number).add(names[number] ?? number);
    done.push(sure);
  }
  return done[0] ?? new Set();
}

function sureInside(node: Node, children: Groups[]): Groups {
  if (mayBeSkipped(node)) return new Set();
  const [largest = new Set(), ...others] = children.sort((a, b) => b.size - a.size);
  if (node.kind === 'alt') return new Set([...largest].filter((key) => others.every((set) => set.has(key))));
  for (const set of others) for (const key of set) largest.add(key);
  return largest;
}

function mayBeSkipped(node: Node): boolean {
  if (node.kind === 'alt') return node.items.some(({ groups }) => groups === 0);
  if (node.kind === 'mult') return node.count.min === 0;
  return node.kind === 'group' && (node.type === 'notAhead' || node.type === 'notBehind');
}
