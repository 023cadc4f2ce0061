import type { Setup, TableDivision } from "../round/types.ts";

/**
 * For each person at a table, her public picks as a ranking; the predicted order fills in the rest. Such
 * stand-ins repeat the real division, and know nothing that the table has not already been shown.
 */
export function standIns(setup: Setup, { people, result }: TableDivision): string[][] {
  const picks = people.map((): string[] => []);
  for (const step of result.steps) {
    if (step.type === "pick" || step.type === "steal") picks[step.person]!.push(setup.items[step.item]!.id);
  }
  return picks;
}
