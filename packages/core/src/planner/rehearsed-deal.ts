import { joined } from "../lists.ts";
import type { Deal } from "../recursion/deal.ts";
import { type Holders, hold, plantAndSteal } from "../recursion/exchange.ts";
import type { Group } from "../recursion/groups.ts";
import { searchDeal } from "./search.ts";
import type { Stakes } from "./stakes.ts";

/**
 * A deal that is made again for any half whose pool is not the rehearsed one. A half's new deal depends on its
 * pool and on what its members stole in rehearsal, never on what they really stole.
 */
export function rehearsedDeal(stakes: Stakes, group: Group, bundles: readonly number[][]): Deal {
  let level: ReturnType<typeof rehearseLevel> | undefined;
  return {
    bundles,
    again: (half, held) => {
      level ??= rehearseLevel(stakes, group, bundles);
      const { holders, after } = level;
      const pool = joined(held);
      // The other half steals as many items as it did in rehearsal, so it is enough that none of those is left.
      const isRehearsed = pool.every((item) => holders[item]! >= 0);
      return rehearsedDeal(after, half, isRehearsed ? held : searchDeal(after, half, pool).bundles);
    },
  };
}

/** Plants and steals once by the predictions, and banks what each member is predicted to steal. */
function rehearseLevel(
  stakes: Stakes,
  group: Group,
  bundles: readonly number[][],
): { holders: Holders; after: Stakes } {
  const { values, orders } = stakes;
  const holders = orders[0]!.map(() => -1);
  hold(group.members, bundles, holders);
  plantAndSteal(group, { holders, predicted: orders, rankings: orders });

  const banked = [...stakes.banked];
  for (const item of joined(bundles)) {
    const thief = ~holders[item]!;
    if (thief >= 0) banked[thief]! += values[thief]![item]!;
  }
  return { holders, after: { ...stakes, banked } };
}
