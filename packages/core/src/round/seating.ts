import { createRandom } from "../random.ts";
import { tableSizes } from "./table-sizes.ts";
import type { Closing, Setup } from "./types.ts";

/** What fixes the tables. No ranking is part of it. */
export interface Draw {
  setup: Setup;
  seed: string;
  closing: Closing;
}

/** The people at each table, as indices into the set-up's list and in its order. */
export function drawTables({ setup, seed, closing }: Draw): number[][] {
  const removed = new Set(closing.removed);
  const seated = [...setup.people.keys()].filter((person) => !removed.has(person));
  const queue = createRandom(seed, "round", "tables").shuffle(seated);
  return tableSizes(seated.length, setup.tableSize).map((size) =>
    queue.splice(0, size).sort((a, b) => a - b),
  );
}
