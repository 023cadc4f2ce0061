import { dealByPicks, publishedDeal, publishedTurn } from "../recursion/deal.ts";
import { type Group, levelsOf } from "../recursion/groups.ts";
import { type Stakes, standing } from "./stakes.ts";

/**
 * Where a search may start. The published deal comes first, so no search ends below it. The second keeps the
 * rounds that the steals will take back and evens out the rest, which on a long list is nearly all there is to do.
 */
export function firstDeals(stakes: Stakes, group: Group, pool: readonly number[]): number[][][] {
  return [
    publishedDeal(group, pool, stakes.orders),
    dealToNeediest(stakes, group, pool, levelsOf(group)),
    dealToNeediest(stakes, group, pool, 1),
  ];
}

/** After some published rounds, each turn goes to whoever stands lowest. Worthless items still go round in turn. */
function dealToNeediest(stakes: Stakes, group: Group, pool: readonly number[], rounds: number): number[][] {
  const { members } = group;
  const totals = members.map(() => 0);
  const ordersBySeat = members.map((person) => stakes.orders[person]!);

  return dealByPicks(pool, ordersBySeat, (turn, bestLeft) => {
    let chosen = publishedTurn(group, turn);
    let lowest = Number.POSITIVE_INFINITY;
    for (let seat = 0; turn >= rounds * members.length && seat < members.length; seat++) {
      const own = standing(stakes, members[seat]!, totals[seat]!);
      if (own < lowest && stakes.values[members[seat]!]![bestLeft(seat)]! > 0) {
        chosen = seat;
        lowest = own;
      }
    }
    totals[chosen]! += stakes.values[members[chosen]!]![bestLeft(chosen)]!;
    return chosen;
  });
}
