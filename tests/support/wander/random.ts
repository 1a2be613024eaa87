// Draws that repeat from a seed.

import { createHash } from "node:crypto";

export class Random {
  #seed: string;
  #draws = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  /** From 0 up to 1. */
  share(): number {
    return (
      createHash("sha256")
        .update(`${this.#seed} ${this.#draws++}`)
        .digest()
        .readUInt32BE() /
      2 ** 32
    );
  }

  pick<T>(items: readonly T[], weight: (item: T) => number = () => 1): T {
    let left = this.share() * items.reduce((sum, item) => sum + weight(item), 0);
    for (const item of items) {
      left -= weight(item);
      if (left < 0) return item;
    }
    throw new Error("there is nothing to pick");
  }
}
