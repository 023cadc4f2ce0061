import { bestFirst } from "../lists.ts";
import { type Forecast, forecastOf, valuesForAll } from "../problem/forecast.ts";
import { parseProblem } from "../problem/parse.ts";
import type { Sitting } from "../recursion/sitting.ts";
import type { Problem } from "../types.ts";

function cut(forecast: Forecast): number[][] {
  const sorted = bestFirst(forecast.items, valuesForAll(forecast)[0]!);
  const lots: number[][] = [];
  while (sorted.length > 0) lots.push(sorted.splice(0, forecast.seats.length));
  return lots;
}

export function lots(forecast: Forecast, sitting: Sitting): void {
  const seats = [...forecast.seats];
  for (const lot of cut(forecast)) sitting.pickFromLot(seats.reverse().slice(0, lot.length), lot);
}

/** The lots that `lots` divides, as item ids, the most valuable lot first. Seed and rankings play no part. */
export function lotsOf({ items, people }: Problem): string[][] {
  const problem = parseProblem({ items, people });
  return cut(forecastOf(problem)).map((lot) => lot.map((item) => problem.items[item]!.id));
}
