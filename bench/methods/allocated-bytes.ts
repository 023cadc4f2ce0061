import type { HeapProfiler } from "node:inspector";
import { Session } from "node:inspector/promises";
import { sum } from "../../packages/core/src/lists.ts";

const SAMPLING = {
  samplingInterval: 16_384,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};

/** All that `work` allocates, freed or not. Unlike a peak, it does not depend on when the collector runs. */
export async function allocatedBytes(work: () => unknown): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post("HeapProfiler.startSampling", SAMPLING);
  work();
  const { profile } = await session.post("HeapProfiler.stopSampling");
  session.disconnect();
  return bytesUnder(profile.head);
}

function bytesUnder({ selfSize, children }: HeapProfiler.SamplingHeapProfileNode): number {
  return selfSize + sum(children.map(bytesUnder));
}
