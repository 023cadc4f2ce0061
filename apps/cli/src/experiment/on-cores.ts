import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { type ExperimentOptions, type Row, type Runner, runExperiment } from "@evenhand/core/experiment";

/** The bundler puts the worker beside this module. */
const WORKER = new URL("./experiment-worker.js", import.meta.url);

function runnerOn(worker: Worker): Runner {
  return async (batch) => {
    worker.postMessage(batch);
    // `once` rejects if the worker fails instead.
    const [counts] = await once(worker, "message");
    return counts;
  };
}

export async function runOnCores(
  options: ExperimentOptions,
  cores: number,
  onProgress: (done: number, total: number) => void,
): Promise<Row[]> {
  const workers = Array.from({ length: cores }, () => new Worker(WORKER));
  try {
    return await runExperiment(options, workers.map(runnerOn), onProgress);
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
