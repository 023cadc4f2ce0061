import { createRandom } from "../random.ts";
import type { Item } from "../types.ts";

/** Own taste weighs this many times the predicted place, so predictions are useful and often wrong. */
const OWN_TASTE = 2;

/** An invented person's ranking, which leans toward the items of high value. */
export function generateRanking(items: readonly Item[], seed: string): string[] {
  const random = createRandom(seed, "demo ranking");
  const valued = items.some(({ value }) => value !== undefined);
  return random
    .shuffle(items)
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0))
    .map(({ id }, place) => ({
      id,
      dislike: (valued ? place / items.length : 0) + OWN_TASTE * random.float(),
    }))
    .sort((a, b) => a.dislike - b.dislike)
    .map(({ id }) => id);
}
