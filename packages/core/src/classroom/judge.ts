import { allocate } from "../allocate.ts";
import type { Problem } from "../types.ts";
import type { CheatOutcome } from "./types.ts";

/** What one person gets with this ranking, while the others keep theirs. */
export function winnings(problem: Problem, liar: number, ranking: readonly string[]): string[] {
  const people = problem.people.map((person, place) => (place === liar ? { ...person, ranking } : person));
  return allocate({ ...problem, people }).people[liar]!.items;
}

/**
 * Compares two bundles without values: a lie gains if, for some t, it wins more of her true top t. Only
 * then are there values that fit her ranking and favour it. Items that she did not rank count for nothing.
 */
export function judge(truth: readonly string[], honestItems: string[], lyingItems: string[]): CheatOutcome {
  const [honest, lying] = [new Set(honestItems), new Set(lyingItems)];
  const outcome = { honestItems, lyingItems, gained: false, lost: false };
  let lead = 0;
  for (const id of truth) {
    lead += Number(lying.has(id)) - Number(honest.has(id));
    outcome.gained ||= lead > 0;
    outcome.lost ||= lead < 0;
  }
  return outcome;
}
