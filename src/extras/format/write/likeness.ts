// Numbers the contents of values, so that items can be looked up by what they hold. Equal numbers are a hint, no proof.

import { isObject } from '../../../engine/objects.js';
import { contentsOf } from './same.js';

const DEEPEST = 8;

/** One path into the values, with the number of each primitive that was found there. */
interface Spot {
  readonly inner: Map<string, Spot>;
  readonly features: Map<unknown, number>;
}

interface Features {
  readonly strings: number[];
  readonly others: number[];
}

export class Likeness {
  readonly #roots: Spot[] = [];
  readonly #kinds = new Map<string, number>();
  #features = 0;

  /** A number for each primitive inside these values, which stands for its path too. Those of strings come first. */
  featuresOf(values: readonly unknown[]): number[] {
    const features: Features = { strings: [], others: [] };
    values.forEach((value, at) => {
      this.#add(value, (this.#roots[at] ??= newSpot()), 0, features);
    });
    return features.strings.concat(features.others);
  }

  /** One number for all these features. */
  kindOf(features: readonly number[]): number {
    const key = [...features].sort((a, b) => a - b).join();
    const kind = this.#kinds.get(key) ?? this.#kinds.size;
    this.#kinds.set(key, kind);
    return kind;
  }

  #add(value: unknown, spot: Spot, depth: number, features: Features): void {
    if (value === undefined) return;
    if (!isObject(value)) {
      let feature = spot.features.get(value);
      if (feature === undefined) spot.features.set(value, (feature = this.#features++));
      (typeof value === 'string' ? features.strings : features.others).push(feature);
      return;
    }
    const contents = (depth < DEEPEST && contentsOf(value)) || {};
    for (const key of Object.keys(contents)) {
      let inner = spot.inner.get(key);
      if (!inner) spot.inner.set(key, (inner = newSpot()));
      this.#add(contents[key], inner, depth + 1, features);
    }
  }
}

function newSpot(): Spot {
  return { inner: new Map(), features: new Map() };
}
