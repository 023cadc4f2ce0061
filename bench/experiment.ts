// The tuned experiment beside a plain one on `allocate`: the same trials, on one core, in one run.
// Usage: npx tsx bench/experiment.ts [PROFILES]
import { isDeepStrictEqual } from "node:util";
import {
  countTrials,
  FULL_EXPERIMENT,
  type Row,
  type Runner,
  runBatch,
  runExperiment,
} from "@evenhand/core/experiment";
import { runPlainBatch } from "../packages/core/test/experiment/plain.ts";
import { cpuTime } from "./cpu-time.ts";

const options = { ...FULL_EXPERIMENT, profiles: Number(process.argv[2] ?? 100) };

async function measure(run: typeof runBatch): Promise<{ rows: Row[]; ms: number }> {
  await runExperiment({ ...options, profiles: 2, seed: "warm-up" }, [run]);
  let ms = 0;
  const timed: Runner = (batch) => {
    const timing = cpuTime(() => run(batch));
    ms += timing.ms;
    return timing.result;
  };
  return { rows: await runExperiment(options, [timed]), ms };
}

const tuned = await measure(runBatch);
const plain = await measure(runPlainBatch);
const agree = isDeepStrictEqual(tuned.rows, plain.rows);
const perTrial = (ms: number): string => `${((1_000 * ms) / countTrials(options)).toFixed(1)} µs`;
console.log(
  `${countTrials(options)} trials. CPU time of one: tuned ${perTrial(tuned.ms)}, plain ${perTrial(plain.ms)}.`,
);
console.log(
  `The tuned one is ${(plain.ms / tuned.ms).toFixed(1)} times as fast, and the rows ${agree ? "agree" : "DIFFER"}.`,
);
if (!agree) process.exitCode = 1;
