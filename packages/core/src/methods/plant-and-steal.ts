import type { Forecast, Order } from "../problem/forecast.ts";
import { type Deal, publishedDeal } from "../recursion/deal.ts";
import { type Group, groupOf } from "../recursion/groups.ts";
import type { Sitting } from "../recursion/sitting.ts";

/** The default method: the recursion on a deal that is made again at each level. */
export function plantAndStealMethod(forecast: Forecast, sitting: Sitting): void {
  const { seats, items, orders } = forecast;
  if (items.length <= seats.length) {
    for (const person of seats.slice(0, items.length)) sitting.leaveEarly(person);
    return;
  }
  const group = groupOf(seats);
  sitting.divide(group, dealInTurns(group, items, orders));
}

/** Without values there is nothing to weigh. Dealing each pool in turns keeps bundle sizes within one of each other. */
function dealInTurns(group: Group, pool: readonly number[], orders: readonly Order[]): Deal {
  return {
    bundles: publishedDeal(group, pool, orders),
    again: (half, held) => dealInTurns(half, held.flat(), orders),
  };
}
