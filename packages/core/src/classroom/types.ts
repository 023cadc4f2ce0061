import type { Division, Setup } from "../round/types.ts";

/** All that a cheating attempt may use: what is public, and the student's own two rankings. */
export interface CheatInput {
  setup: Setup;
  seed: string;
  division: Division;
  /** An index into the set-up's people. */
  person: number;
  truth: readonly string[];
  lie: readonly string[];
}

export interface CheatOutcome {
  /** What her real ranking and the false one win against the same stand-in opponents. */
  honestItems: string[];
  lyingItems: string[];
  /** For some t, the lie won more of her true top t. */
  gained: boolean;
}

export interface ChartsInput {
  setup: Setup;
  seed: string;
  division: Division;
  /** Follows the set-up's people; null is a missing ranking. */
  rankings: readonly (readonly string[] | null)[];
}

/** Aggregates only: nothing in here may let anyone work out a ranking. */
export interface ClassCharts {
  people: number;
}
