/** The bounds on one division. Past any of them comes a refusal, before any work is done. */
export const DIVISION_LIMITS = {
  people: 200,
  items: 20_000,
  peopleTimesItems: 2_000_000,
} as const;
