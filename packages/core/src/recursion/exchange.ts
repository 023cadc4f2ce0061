import type { Order } from "../problem/forecast.ts";
import type { Step } from "../types.ts";
import type { Group } from "./groups.ts";

/** By item: the person who holds it for now, or `~person` (a negative number) once she has taken it for good. */
export type Holders = number[];

/** In place of an item. */
export const NOTHING = -1;

/** Who holds an item or has taken it. */
export function ownerOf(holders: Holders, item: number): number {
  const holder = holders[item]!;
  return holder < 0 ? ~holder : holder;
}

/** One level of the recursion, for a rehearsal or for real. A rehearsal steals by predictions and keeps no steps. */
export interface Exchange {
  holders: Holders;
  /** By person. Decides what she plants. */
  predicted: readonly Order[];
  /** By person. Decides what she steals. */
  rankings: readonly Order[];
  steps?: Step[];
}

/** Partners hand each other their predicted best; then each member takes her best from the other half. */
export function plantAndSteal(group: Group, exchange: Exchange): void {
  plant(group, exchange);
  steal(group, exchange);
}

function plant({ members, path }: Group, { holders, predicted, steps }: Exchange): void {
  // All plants are chosen before any moves.
  const planted = members.map((person) => bestHeld(predicted[person]!, holders, person));
  for (let seat = 0; seat < members.length; seat++) {
    const item = planted[seat]!;
    if (item === NOTHING) continue;
    const partner = seat ^ 1;
    const to = members[partner < members.length ? partner : 1]!;
    holders[item] = to;
    steps?.push({ type: "plant", path, person: members[seat]!, to, item });
  }
}

function steal({ members, halfOf, path }: Group, { holders, rankings, steps }: Exchange): void {
  for (let seat = 0; seat < members.length; seat++) {
    const person = members[seat]!;
    const otherHalf = 1 - (seat % 2);
    const ranking = rankings[person]!;
    for (let position = 0; position < ranking.length; position++) {
      const item = ranking[position]!;
      const from = holders[item]!;
      if (from < 0 || halfOf[from] !== otherHalf) continue;
      holders[item] = ~person;
      steps?.push({ type: "steal", path, person, from, item });
      break;
    }
  }
}

function bestHeld(order: Order, holders: Holders, person: number): number {
  for (let position = 0; position < order.length; position++) {
    if (holders[order[position]!] === person) return order[position]!;
  }
  return NOTHING;
}

/** Gives each member her bundle. */
export function hold(
  members: readonly number[],
  bundles: readonly (readonly number[])[],
  holders: Holders,
): void {
  members.forEach((person, seat) => {
    for (const item of bundles[seat]!) holders[item] = person;
  });
}

/** What each member holds of `pool`, in the pool's order. */
export function bundlesHeld(
  members: readonly number[],
  pool: readonly number[],
  holders: Holders,
): number[][] {
  const bundles = members.map((): number[] => []);
  for (const item of pool) bundles[members.indexOf(holders[item]!)]?.push(item);
  return bundles;
}
