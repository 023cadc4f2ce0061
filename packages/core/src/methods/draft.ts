import type { Forecast } from "../problem/forecast.ts";
import type { Sitting } from "../recursion/sitting.ts";

/** Turns in the order 1…n, n…1, 1…n. Not truthful: it can pay to leave a favourite that nobody else wants for later. */
export function draft({ seats, items }: Forecast, sitting: Sitting): void {
  const thereAndBack = [...seats, ...[...seats].reverse()];
  for (let turn = 0; turn < items.length; turn++) sitting.pick(thereAndBack[turn % thereAndBack.length]!);
}
