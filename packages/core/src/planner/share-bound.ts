import type { Order, Values } from "../problem/forecast.ts";

/**
 * An upper bound on a person's share: the least, over t, of her total without her t best items, split among
 * n - t people. The published plan gives half of this bound, and not only half of the share.
 */
export function shareBound(values: Values, order: Order, people: number): number {
  let rest = 0;
  let bound = order.length < people ? 0 : Number.POSITIVE_INFINITY;
  for (let dropped = order.length - 1; dropped >= 0; dropped--) {
    rest += values[order[dropped]!]!;
    if (dropped < people) bound = Math.min(bound, rest / (people - dropped));
  }
  return bound;
}
