import type { Random } from "../random.ts";

/**
 * Fills `places` with a permutation at exactly `distance` from the identity in Kendall tau, by random runs
 * of neighbouring swaps. The item that is truly `r`-th is then predicted to have the `places[r]`-th value.
 */
export function scramble(places: Int32Array, distance: number, random: Random): void {
  const count = places.length;
  for (let rank = 0; rank < count; rank++) places[rank] = rank;
  let missing = Math.min(distance, (count * (count - 1)) / 2);
  while (missing > 0) {
    const one = random.int(count);
    const other = random.int(count);
    const end = Math.max(one, other);
    let rank = Math.min(one, other);
    // A swap carries the same entry on to the next comparison, so it is written only where it stops.
    let carried = places[rank]!;
    for (; rank < end && missing > 0; rank++) {
      const next = places[rank + 1]!;
      if (carried < next) {
        places[rank] = next;
        missing--;
      } else {
        places[rank] = carried;
        carried = next;
      }
    }
    places[rank] = carried;
  }
}
