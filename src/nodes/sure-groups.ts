import { isCapture, maySkip } from './branches.js';
import { fold } from './fold.js';
import { namesByNumber, namesIn } from './names.js';
import type { Node } from './node.js';
import { locatedChildren, type Located } from './traverse.js';

type Groups = Set<number | string>;

/** The numbers and names of the groups that take part in every match. Unparsed source adds none: it has no names. */
export function sureGroups(root: Node): ReadonlySet<number | string> {
  const names = namesByNumber(namesIn(root));
  const inside = (located: Located): Located[] => (located.node.groups > 0 ? locatedChildren(located) : []);
  return fold({ node: root, groupsBefore: 0 }, inside, ({ node, groupsBefore }, children: Groups[]) => {
    const sure = sureInside(node, children);
    const number = groupsBefore + 1;
    if (isCapture(node)) sure.add(number).add(names[number] ?? number);
    return sure;
  });
}

function sureInside(node: Node, children: Groups[]): Groups {
  const [largest = new Set(), ...others] = children.sort((a, b) => b.size - a.size);
  // Alternatives can share a name.
  if (node.kind === 'alt') return new Set([...largest].filter((key) => others.every((set) => set.has(key))));
  if (maySkip(node)) return new Set();
  for (const set of others) for (const key of set) largest.add(key);
  return largest;
}
