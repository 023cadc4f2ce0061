import { createRandom, DEFAULT_METHOD, PLANNER_VERSION, type RoundInput } from "@evenhand/core";
import type { Workers } from "./workers.ts";

const CLASSES = 8;
const STUDENTS = 400;

function madeUpClass(seed: string): RoundInput {
  const random = createRandom(seed);
  const ids = [..."abcdefghijkl"];
  const items = ids.map((id) => ({ name: id, value: 1 + random.int(100), id }));
  const people = Array.from({ length: STUDENTS }, (_, index) => ({ name: `Student ${index}` }));
  const terms = { title: "", method: DEFAULT_METHOD, items, aside: [], tableSize: 4 };
  return {
    setup: { ...terms, planner: PLANNER_VERSION, round: 1, people, seedHash: "" },
    seed,
    rankings: people.map(() => random.shuffle(ids)),
    closing: { by: "everyone", at: "", missing: [], removed: [], reissues: [] },
  };
}

/** Gets the engine to compile the planner before a real hall waits for it. Real jobs can come in between. */
export async function warmUp(workers: Workers): Promise<void> {
  for (let index = 0; index < CLASSES; index++) await workers.run("divide", madeUpClass(`warm-up ${index}`));
}
