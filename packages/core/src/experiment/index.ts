export { type Batch, type Counts, runBatch } from "./batch.ts";
export {
  countTrials,
  DISTANCES,
  EXPERIMENT_LIMITS,
  type ExperimentOptions,
  FULL_EXPERIMENT,
  MECHANISMS,
  type Mechanism,
  type Row,
} from "./design.ts";
export { toCsv, toSvg } from "./files.ts";
export { scramble } from "./noise.ts";
export { MARKERS, type Panel, panelsOf } from "./panels.ts";
export { type Runner, runExperiment } from "./run.ts";
