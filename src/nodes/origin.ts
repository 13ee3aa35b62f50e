/**
 * Which parts went into a pattern, as far as they have groups. It stands in for the parts themselves, so
 * that a result keeps no RegExp alive.
 */
export interface Origin {
  readonly id: number;
  readonly parts: readonly Placement[];
}

export interface Placement {
  readonly origin: Origin;
  /** The groups that the containing pattern opens before this part. */
  readonly groupsBefore: number;
}

let lastId = 0;

export function newOrigin(parts: readonly Placement[] = []): Origin {
  return { id: ++lastId, parts };
}

/** The number of a part's first group, for each place where the part went into the whole. */
export function locate(part: Origin | undefined, whole: Origin | undefined): number[] {
  const numbers: number[] = [];
  const pending: Placement[] = whole ? [{ origin: whole, groupsBefore: 0 }] : [];
  for (let next; (next = pending.pop());) {
    if (next.origin.id === part?.id) numbers.push(next.groupsBefore + 1);
    for (const { origin, groupsBefore } of next.origin.parts) {
      pending.push({ origin, groupsBefore: next.groupsBefore + groupsBefore });
    }
  }
  return numbers.reverse();
}
