import { indices } from "../lists.ts";
import type { MethodName } from "../types.ts";
import { type Group, groupOf } from "./groups.ts";

/**
 * The rank that the recursion promises a member, on any deal. At each level her favourites can be lost only to
 * those ahead of her in her half, who steal before she does, and to the other half, who steal one each.
 */
export function promisedRankIn({ members, halves }: Group, person: number): number {
  const seat = members.indexOf(person);
  const own = halves[seat % 2];
  if (!own) return 1;
  return (seat >> 1) + members.length - own.members.length + promisedRankIn(own, person);
}

/**
 * The rank that everybody is promised before seats are drawn, whoever turns out to leave early.
 * Null where there is none: in a `draft`, on a short list, and for `lots` as a whole. For the promise within
 * one lot, ask about "plant-and-steal" with that lot's number of items.
 */
export function worstPromisedRank(setup: {
  method: MethodName;
  people: number;
  items: number;
}): number | null {
  const { method, people, items } = setup;
  if (method === "draft" || method === "lots" || people < 1 || items < people) return null;
  if (method === "plant-and-steal" && items === people) return people;
  // Leaving early never makes this worse: it adds 1, and a group that is one smaller promises at least 1 less.
  const group = groupOf(indices(people));
  const worst = Math.max(...group.members.map((person) => promisedRankIn(group, person)));
  return worst <= items ? worst : null;
}
