import { mapShared } from "../lists.ts";
import { shareBound } from "../planner/share-bound.ts";
import type { Forecast } from "../problem/forecast.ts";
import { publishedDeal } from "../recursion/deal.ts";
import { groupOf } from "../recursion/groups.ts";
import type { Sitting } from "../recursion/sitting.ts";
import { maximinShare } from "../shares/maximin-share.ts";
import { leaveWithLargeItems } from "./large-items.ts";

/** The paper's Mechanism 6, except that the last person keeps the rest, where the paper would strand it. */
export function paper(forecast: Forecast, sitting: Sitting): void {
  const { values, orders, seats } = forecast;
  const shares = mapShared(values, (own) => own && maximinShare(own, seats.length, { steps: 100_000 }).upper);
  const staying = leaveWithLargeItems(forecast, sitting, (person, item) => {
    const own = values[person];
    if (!own) return false;
    return 2 * own[item]! >= Math.min(shares[person]!, shareBound(own, orders[person]!, seats.length));
  });
  const group = groupOf(staying);
  sitting.divide(group, { bundles: publishedDeal(group, sitting.itemsLeft(), orders) });
}
