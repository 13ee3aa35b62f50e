interface Folding<Item, Result> {
  readonly parent: Folding<Item, Result> | undefined;
  readonly item: Item;
  readonly children: readonly Item[];
  readonly results: Result[];
}

/**
 * Combines any tree from its leaves up, left to right. It does not recurse, as a pattern may nest deeply.
 * `childrenOf` is called as each item is reached, parents first. With `done`, a shared subtree is combined once.
 */
export function fold<Item, Result>(
  root: Item,
  childrenOf: (item: Item) => readonly Item[],
  combine: (item: Item, children: Result[]) => Result,
  done?: Map<Item, Result>,
): Result {
  const enter = (item: Item, parent?: Folding<Item, Result>): Folding<Item, Result> => ({
    parent,
    item,
    children: done?.has(item) ? [] : childrenOf(item),
    results: [],
  });
  for (let current = enter(root); ;) {
    const child = current.children[current.results.length];
    if (child !== undefined) {
      current = enter(child, current);
      continue;
    }
    const result = done?.get(current.item) ?? combine(current.item, current.results);
    done?.set(current.item, result);
    if (!current.parent) return result;
    current = current.parent;
    current.results.push(result);
  }
}
