export function find<Found extends Element>(
  selector: string,
  Type: new () => Found,
  within: ParentNode = document,
): Found {
  const found = within.querySelector(selector);
  if (found instanceof Type) return found;
  throw new Error(`The page has no ${selector}.`);
}

/** Strings become text nodes, never markup. */
export function element(tag: string, children: readonly (Node | string)[], className = ''): HTMLElement {
  const made = Object.assign(document.createElement(tag), className ? { className } : {});
  for (const child of children) made.append(child);
  return made;
}
