import { membership } from "../lists.ts";
import type { Order } from "../problem/forecast.ts";
import type { Group } from "./groups.ts";

/** What the members of a group hold before planting, and how its halves will be dealt in their turn. */
export interface Deal {
  /** In seat order. */
  bundles: readonly (readonly number[])[];
  /** By person: the order that she plants by, where it is not her predicted one. */
  plantBy?: readonly Order[];
  /**
   * The deal for a half of two or more, given what it holds once the other half has stolen. It is told nothing of
   * the half's own steals, and must not learn them in any other way: that is what keeps every deal truthful.
   * Without it, the half goes on with what it holds.
   */
  again?: (half: Group, held: number[][]) => Deal;
}

/** Deals a pool one item at a time. `seatAt` names whose turn it is, and she gets her predicted best of what is left. */
export function dealByPicks(
  pool: readonly number[],
  ordersBySeat: readonly Order[],
  seatAt: (turn: number, bestLeft: (seat: number) => number) => number,
): number[][] {
  const isLeft = membership(pool, ordersBySeat[0]!.length);
  const cursors = ordersBySeat.map(() => 0);
  const bestLeft = (seat: number): number => {
    const order = ordersBySeat[seat]!;
    while (!isLeft[order[cursors[seat]!]!]) cursors[seat]!++;
    return order[cursors[seat]!]!;
  };

  const bundles = ordersBySeat.map((): number[] => []);
  for (let turn = 0; turn < pool.length; turn++) {
    const seat = seatAt(turn, bestLeft);
    const item = bestLeft(seat);
    bundles[seat]!.push(item);
    isLeft[item] = false;
  }
  return bundles;
}

/**
 * The published turns: one round in seat order and all later rounds in reverse, which is the order of the steals.
 * A half is already reversed, so all its rounds go in seat order.
 */
export function publishedTurn({ members, path }: Group, turn: number): number {
  const seat = turn % members.length;
  return path === "" && turn >= members.length ? members.length - 1 - seat : seat;
}

export function publishedDeal(group: Group, pool: readonly number[], orders: readonly Order[]): number[][] {
  const ordersBySeat = group.members.map((person) => orders[person]!);
  return dealByPicks(pool, ordersBySeat, (turn) => publishedTurn(group, turn));
}
