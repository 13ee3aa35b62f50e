// Tells when a run has become slow enough to need its memo. It looks only at the latest stretch of steps, so that a long,
// easy start earns no right to be slow later. Each stretch is an eighth of all steps so far, which bounds the waste.

/** Each stretch may also take the steps of this many characters more than it has passed. */
export const SPARE_CHARACTERS = 100;

export class Pace {
  #steps = 0;
  #distance = 0;

  /** `patience` is the most steps for each character. */
  constructor(private readonly patience: number) {}

  /** `distance` is how far the run is from its first start. */
  isKept(steps: number, distance: number): boolean {
    const taken = steps - this.#steps;
    if (taken <= this.patience * SPARE_CHARACTERS + this.#steps / 8) return true;
    const passed = distance - this.#distance;
    this.#steps = steps;
    this.#distance = distance;
    return taken <= this.patience * (passed + SPARE_CHARACTERS);
  }
}
