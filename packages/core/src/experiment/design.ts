/** The experiment of Cohen, Eden, Eden and Vasilyan, "Plant-and-Steal" (arXiv 2406.07024), Section 7. */

export const ITEMS = 100;
export const RELATIONS = ["correlated", "uncorrelated"] as const;
export const DISTANCES = [1, 5, 10, 40, 160, 640, 2560] as const;
export const EPSILONS = [0.02, 0.05, 0.1] as const;
export const MECHANISMS = [
  "random",
  "random-steal",
  "partition",
  "partition-steal",
  "partition-plant-steal",
] as const;

export type Relation = (typeof RELATIONS)[number];
export type Mechanism = (typeof MECHANISMS)[number];

export interface ExperimentOptions {
  /** Pairs of people drawn for each relation and distance. */
  profiles: number;
  /** Noisy predictions drawn for each pair. Each makes one trial of all five mechanisms. */
  predictions: number;
  seed: string;
}

export const FULL_EXPERIMENT: ExperimentOptions = { profiles: 1_000, predictions: 100, seed: "evenhand" };
export const EXPERIMENT_LIMITS = { profiles: 100_000, predictions: 10_000 } as const;

export interface Row {
  relation: Relation;
  distance: number;
  epsilon: number;
  mechanism: Mechanism;
  /** The part of the trials, from 0 to 1, in which both people got `1 - epsilon` of their share. */
  success: number;
}

export function countTrials({ profiles, predictions }: Omit<ExperimentOptions, "seed">): number {
  return RELATIONS.length * DISTANCES.length * profiles * predictions;
}
