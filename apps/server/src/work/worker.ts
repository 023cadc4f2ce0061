// The entry of a worker thread: long computations run here, so that they never stall a room.
import { parentPort } from "node:worker_threads";
import { EvenhandError } from "@evenhand/core";
import { type Job, type JobOutcome, runJob } from "./jobs.ts";

function outcomeOf(job: Job): JobOutcome {
  try {
    return { output: runJob(job) };
  } catch (error) {
    // Anything else is a fault, which ends this thread and fails the job.
    if (!(error instanceof EvenhandError)) throw error;
    return { refusal: { code: error.code, message: error.message } };
  }
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(outcomeOf(job)));
