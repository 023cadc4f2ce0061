// The share solver beside the HiGHS integer programming solver, on rows of real household values.
// Usage: npx tsx bench/solver.ts VALUES.csv [CASES] [SECONDS FOR HIGHS]
import { createRandom, maximinShare } from "@evenhand/core";
import loadHighs from "highs";
import { cpuTime } from "./cpu-time.ts";
import { highsShare } from "./highs-share.ts";
import { readHousehold } from "./household.ts";

const WARM_UP_CASES = 20;
const CASES_ALONE = 30_000;

const [path, count = "300", seconds = "2"] = process.argv.slice(2);
if (!path || !(Number(count) >= 1) || !(Number(seconds) > 0)) {
  console.error("Usage: npx tsx bench/solver.ts VALUES.csv [CASES] [SECONDS FOR HIGHS]");
  process.exit(2);
}
const rows = readHousehold(path);
const highs = await loadHighs();

/** 12 to 50 of one person's values, in 2 to 6 parts, with a share above 0. */
function drawCases(label: string, length: number): { values: number[]; parts: number }[] {
  const random = createRandom("solver benchmark", label);
  const cases = [];
  while (cases.length < length) {
    const values = random.shuffle(rows[random.int(rows.length)]!).slice(0, 12 + random.int(39));
    const parts = 2 + random.int(5);
    if (values.filter((value) => value > 0).length >= parts) cases.push({ values, parts });
  }
  return cases;
}

function race({ values, parts }: { values: number[]; parts: number }): Race {
  const ours = cpuTime(() => maximinShare(values, parts));
  const theirs = cpuTime(() => highsShare(highs, values, parts, Number(seconds)));
  const { lower, upper } = ours.result;
  const disagree = theirs.result.lower > upper || (theirs.result.proved && theirs.result.lower !== lower);
  if (disagree)
    console.error(`Disagreement in ${parts} parts of ${values.join(" ")}`, ours.result, theirs.result);
  return {
    parts,
    ourMs: ours.ms,
    theirMs: theirs.ms,
    weProved: lower === upper,
    theyProved: theirs.result.proved,
    disagree,
  };
}

interface Race {
  parts: number;
  ourMs: number;
  theirMs: number;
  weProved: boolean;
  theyProved: boolean;
  disagree: boolean;
}

function summary(races: readonly Race[]): Record<string, number> {
  const geometricMean = (of: (race: Race) => number): number =>
    Number(
      Math.exp(races.reduce((logs, race) => logs + Math.log(of(race)), 0) / races.length).toPrecision(3),
    );
  return {
    cases: races.length,
    "our ms": geometricMean((race) => race.ourMs),
    "highs ms": geometricMean((race) => race.theirMs),
    "times as fast": geometricMean((race) => race.theirMs / race.ourMs),
    "we proved": races.filter((race) => race.weProved).length,
    "highs proved": races.filter((race) => race.theyProved).length,
    disagree: races.filter((race) => race.disagree).length,
  };
}

const many = drawCases("alone", CASES_ALONE);
const alone = cpuTime(() => many.map(({ values, parts }) => maximinShare(values, parts)));
const proved = alone.result.filter(({ lower, upper }) => lower === upper).length;
console.log(
  `Alone: ${proved} of ${CASES_ALONE} proved exact, in a mean of ${(alone.ms / CASES_ALONE).toFixed(3)} ms.`,
);

for (const warmUp of drawCases("warm-up", WARM_UP_CASES)) race(warmUp);
const races = drawCases("race", Number(count)).map(race);
console.log(`Beside highs, which is stopped after ${seconds} s. Times are geometric means of CPU time.`);
console.table({
  ...Object.fromEntries(
    [2, 3, 4, 5, 6].map((parts) => [`${parts} parts`, summary(races.filter((race) => race.parts === parts))]),
  ),
  "proved by highs": summary(races.filter((race) => race.theyProved)),
  all: summary(races),
});
if (races.some((race) => race.disagree)) process.exitCode = 1;
