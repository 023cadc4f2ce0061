// How often everybody gets a full share, by method. Usage: tsx bench/fairness.ts HOUSEHOLD_CSV [GROUPS]
import { createRandom, type MethodName } from "@evenhand/core";
import { indices, sum } from "../packages/core/src/lists.ts";
import { readHousehold } from "./household.ts";
import {
  type Knowledge,
  logNormal,
  problemOf,
  type Sample,
  sampleOf,
  surveySamples,
  worstOff,
} from "./methods/groups.ts";

const METHODS: MethodName[] = ["plant-and-steal", "lots", "paper", "draft"];
const KNOWLEDGE: Knowledge[] = ["own values", "appraisal", "nothing"];
const SURVEY_SIZES = [
  { people: 3, items: 12 },
  { people: 3, items: 50 },
  { people: 5, items: 50 },
];
const ESTATE_SIZES = [
  { people: 3, items: 12 },
  { people: 4, items: 80 },
];
/** Sums of decimals may round to just under a share that they equal. */
const FULL_SHARE = 1 - 1e-9;

const [path, groups = "2000"] = process.argv.slice(2);
const count = Number(groups);
if (!path || !Number.isInteger(count) || count < 1) {
  console.error("Usage: tsx bench/fairness.ts HOUSEHOLD_CSV [GROUPS]");
  process.exit(2);
}

/** For each method, the mean over the samples of some measure of the worst-off person. */
function byMethod(
  samples: Sample[],
  knowledge: Knowledge,
  measure: (worst: number) => number,
): Record<string, number> {
  const mean = (method: MethodName): number =>
    sum(samples.map((sample) => measure(worstOff(sample, problemOf(sample, method, knowledge))))) /
    samples.length;
  return Object.fromEntries(METHODS.map((method) => [method, Number(mean(method).toPrecision(3))]));
}

const rows = readHousehold(path);
const survey = SURVEY_SIZES.flatMap((size) => {
  const samples = surveySamples(rows, size, count, createRandom("survey", size.people, size.items));
  return KNOWLEDGE.map((knowledge) => [
    `${size.people} × ${size.items}, ${knowledge}`,
    byMethod(samples, knowledge, (worst) => (worst >= FULL_SHARE ? 100 : 0)),
  ]);
});
console.log(`Of ${count} groups from the survey, the percentage in which everybody got a full share:`);
console.table(Object.fromEntries(survey));

const estates = ESTATE_SIZES.map(({ people, items }) => {
  const random = createRandom("estates", people, items);
  const samples = indices(count).map(() => {
    const appraisal = logNormal(items, random);
    return sampleOf(new Array(people).fill(appraisal), appraisal, random);
  });
  return [`${people} × ${items}`, byMethod(samples, "appraisal", (worst) => worst)];
});
console.log("With one accurate log-normal appraisal, the mean of the worst-off person's value over share:");
console.table(Object.fromEntries(estates));
