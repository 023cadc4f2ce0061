import { parentPort } from "node:worker_threads";
import { type Batch, runBatch } from "@evenhand/core/experiment";

parentPort?.on("message", (batch: Batch) => parentPort?.postMessage(runBatch(batch)));
