import { createRandom, type Random } from "../random.ts";
import { EPSILONS, MECHANISMS, type Relation } from "./design.ts";
import { drawProfile } from "./profile.ts";
import { Trials } from "./trials.ts";

/** A run of profiles at one relation and distance. It is plain data, to be posted to a worker. */
export interface Batch {
  seed: string;
  relation: Relation;
  distance: number;
  firstProfile: number;
  profiles: number;
  predictions: number;
}

/** Successful trials, by epsilon and then by mechanism. Whole numbers add up the same in any order. */
export type Counts = number[][];

export function noCounts(): Counts {
  return EPSILONS.map(() => MECHANISMS.map(() => 0));
}

/** Each profile has its own stream, so no result depends on how the work was cut up or who did it. */
export function streamOf(batch: Batch, profile: number): Random {
  return createRandom(batch.seed, "experiment", batch.relation, batch.distance, batch.firstProfile + profile);
}

export function runBatch(batch: Batch): Counts {
  const counts = noCounts();
  for (let profile = 0; profile < batch.profiles; profile++) {
    const random = streamOf(batch, profile);
    const trials = new Trials(drawProfile(batch.relation, random));
    for (let prediction = 0; prediction < batch.predictions; prediction++) {
      const outcome = trials.run(batch.distance, random);
      for (let column = 0; column < MECHANISMS.length; column++) {
        const worstOff = outcome[MECHANISMS[column]!];
        for (let row = 0; row < EPSILONS.length; row++)
          counts[row]![column]! += Number(worstOff >= 1 - EPSILONS[row]!);
      }
    }
  }
  return counts;
}
