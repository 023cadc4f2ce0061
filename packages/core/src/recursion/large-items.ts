import type { Forecast } from "../problem/forecast.ts";

/** Where early leavers take their item: a real sitting, or a rehearsal of one. */
export interface Exit {
  isLeft(item: number): boolean;
  leaveEarly(person: number): void;
}

/**
 * While two or more remain, the first in seat order whose best remaining item is predicted to be large leaves.
 * Returns those who stay.
 */
export function leaveWithLargeItems(
  { seats, orders }: Pick<Forecast, "seats" | "orders">,
  exit: Exit,
  isLarge: (person: number, item: number) => boolean,
): number[] {
  const staying: number[] = [];
  // One pass is enough: someone who has no large item left will not come by one later.
  seats.forEach((person, seat) => {
    const isAlone = staying.length === 0 && seat === seats.length - 1;
    const best = orders[person]!.find((item) => exit.isLeft(item));
    if (!isAlone && best !== undefined && isLarge(person, best)) exit.leaveEarly(person);
    else staying.push(person);
  });
  return staying;
}
