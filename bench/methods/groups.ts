import { allocate, type MethodName, maximinShare, type Problem, type Random } from "@evenhand/core";
import { bestFirst, indices, sum, worth } from "../../packages/core/src/lists.ts";

export interface Size {
  people: number;
  items: number;
}

/** People whose true values are known, and what the host knows of them. */
export interface Sample {
  values: number[][];
  /** Proved, or else an upper bound, which can only understate a figure. */
  shares: number[];
  appraisal: number[];
  /** By person, with her ties broken at random. */
  rankings: number[][];
  seed: string;
}

export type Knowledge = "own values" | "appraisal" | "nothing";

const SOLVER_STEPS = 200_000;

export function sampleOf(values: number[][], appraisal: number[], random: Random): Sample {
  return {
    values,
    shares: values.map((own) => maximinShare(own, values.length, { steps: SOLVER_STEPS }).upper),
    appraisal,
    rankings: values.map((own) => bestFirst(random.shuffle(indices(own.length)), own)),
    seed: String(random.float()),
  };
}

/** Random people and items of the survey, appraised at its averages. Groups with a share of 0 are skipped. */
export function surveySamples(rows: number[][], size: Size, count: number, random: Random): Sample[] {
  const averages = rows[0]!.map(
    (_, item) => Math.round((100 * sum(rows.map((row) => row[item]!))) / rows.length) / 100,
  );
  const samples: Sample[] = [];
  while (samples.length < count) {
    const items = random.shuffle(indices(averages.length)).slice(0, size.items);
    const group = random.shuffle(rows).slice(0, size.people);
    const narrow = (row: number[]): number[] => items.map((item) => row[item]!);
    const sample = sampleOf(group.map(narrow), narrow(averages), random);
    if (!sample.shares.includes(0)) samples.push(sample);
  }
  return samples;
}

/** Amounts whose logarithm is normal with σ = 1, as the values of an estate roughly are. */
export function logNormal(count: number, random: Random): number[] {
  return indices(count).map(() => {
    const normal = Math.sqrt(-2 * Math.log(1 - random.float())) * Math.cos(2 * Math.PI * random.float());
    return Math.ceil(10_000 * Math.exp(normal)) / 100;
  });
}

export function problemOf(sample: Omit<Sample, "shares">, method: MethodName, knowledge: Knowledge): Problem {
  return {
    method,
    seed: sample.seed,
    items: sample.appraisal.map((value, item) => ({
      name: String(item),
      value: knowledge === "appraisal" ? value : undefined,
    })),
    people: sample.values.map((own, person) => ({
      name: `Person ${person + 1}`,
      ranking: sample.rankings[person]!.map(String),
      predicted: knowledge === "own values" ? own : undefined,
    })),
  };
}

/** The worst-off person's true value over her share. */
export function worstOff(sample: Sample, problem: Problem): number {
  const ratios = allocate(problem).people.map(
    ({ items }, person) => worth(sample.values[person]!, items.map(Number)) / sample.shares[person]!,
  );
  return Math.min(...ratios);
}
