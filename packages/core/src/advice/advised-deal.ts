import type { Order, Values } from "../problem/forecast.ts";
import type { Deal } from "../recursion/deal.ts";
import { type BitReader, toBits } from "./bits.ts";

/** For seat 1 and seat 2. */
export type Pair<T> = readonly [T, T];

export interface Taste {
  values: Values;
  order: Order;
}

/** All that a string of advice tells the mechanism. */
export interface AdvisedDeal {
  bundles: Pair<number[]>;
  /** What each is to plant. Wrong advice may name an item that she does not hold. */
  plants: Pair<number>;
}

/** Names each person's best item in her bundle, which the paper's count of bits leaves out. */
export function writePlants(tastes: Pair<Taste>, bundles: Pair<number[]>): string {
  const bits = tastes.map(({ order }, seat) => {
    const held = new Set(bundles[seat]);
    return toBits(order.find((item) => held.has(item)) ?? 0, order.length);
  });
  return bits.join("");
}

export function readPlants(reader: BitReader, itemCount: number): Pair<number> {
  return [reader.read(itemCount), reader.read(itemCount)];
}

export function toDeal({ bundles, plants }: AdvisedDeal, seats: readonly number[]): Deal {
  const plantBy: Order[] = [];
  for (const [seat, person] of seats.entries()) plantBy[person] = [plants[seat]!, ...bundles[seat]!];
  return { bundles, plantBy };
}

/** Gives `side` to `seat`, and `rest` to the other. */
export function seated(seat: number, side: number[], rest: number[]): Pair<number[]> {
  return seat === 0 ? [side, rest] : [rest, side];
}
