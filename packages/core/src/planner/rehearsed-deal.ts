import { ascending, sameList } from "../lists.ts";
import type { Deal } from "../recursion/deal.ts";
import { bundlesHeld, hold, plantAndSteal } from "../recursion/exchange.ts";
import type { Group } from "../recursion/groups.ts";
import { searchDeal } from "./search.ts";
import type { Stakes } from "./stakes.ts";

/**
 * A deal that is made again for any half whose pool is not the rehearsed one. A half's new deal depends on its
 * pool and on what its members stole in rehearsal, never on what they really stole.
 */
export function rehearsedDeal(stakes: Stakes, group: Group, bundles: readonly number[][]): Deal {
  const { values, orders } = stakes;
  const pool = bundles.flat();
  const holders = orders[0]!.map(() => -1);
  hold(group.members, bundles, holders);
  plantAndSteal(group, { holders, predicted: orders, rankings: orders });

  const banked = [...stakes.banked];
  for (const item of pool) {
    const thief = ~holders[item]!;
    if (thief >= 0) banked[thief]! += values[thief]![item]!;
  }
  const after = { ...stakes, banked };

  return {
    bundles,
    again: (half, held) => {
      const halfPool = ascending(held.flat());
      const isRehearsed = sameList(halfPool, ascending(bundlesHeld(half.members, pool, holders).flat()));
      return rehearsedDeal(after, half, isRehearsed ? held : searchDeal(after, half, halfPool).bundles);
    },
  };
}
