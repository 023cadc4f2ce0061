// What a round adds to the cost of dividing its tables: npx tsx bench/round.ts
import {
  allocate,
  createRandom,
  divideRound,
  PLANNER_VERSION,
  type RoundInput,
  receiptOf,
  sha256Hex,
  tableProblem,
  verifyReceipt,
} from "@evenhand/core";
import { cpuTime } from "./cpu-time.ts";

const [PEOPLE, TABLE_SIZE, ITEMS, REPEATS] = [1000, 4, 12, 15];

function hall(crowd: boolean): RoundInput {
  const random = createRandom("bench");
  const items = Array.from({ length: ITEMS }, (_, at) => ({
    id: `Item ${at}`,
    name: `Item ${at}`,
    value: 1 + random.int(100),
  }));
  const people = Array.from({ length: PEOPLE }, (_, at) => ({ name: `Person ${at}` }));
  const sealed = { planner: PLANNER_VERSION, title: "Hall", round: 1, seedHash: sha256Hex("seed") };
  return {
    setup: { ...sealed, method: "plant-and-steal", items, aside: [], people, tableSize: TABLE_SIZE, crowd },
    seed: "seed",
    rankings: people.map(() => random.shuffle(items.map(({ id }) => id))),
    closing: { by: "everyone", at: "2026-01-01T00:00:00.000Z", missing: [], removed: [], reissues: [] },
  };
}

function medianMs(runs: readonly number[]): number {
  return runs.toSorted((a, b) => a - b)[Math.floor(runs.length / 2)]!;
}

function measure(crowd: boolean): Record<string, string> {
  const round = hall(crowd);
  const division = divideRound(round);
  const receipt = receiptOf({ ...round, division });
  const problems = division.tables.map((table, index) =>
    tableProblem({ ...round, index, table, rankings: table.people.map((person) => round.rankings[person]) }),
  );
  const works = [() => problems.map(allocate), () => divideRound(round), () => verifyReceipt(receipt)];
  const runs = Array.from({ length: REPEATS }, () => works.map((work) => cpuTime<unknown>(work).ms));
  const [alone = 0, divided = 0, verified = 0] = works.map((_, work) =>
    medianMs(runs.map((run) => run[work]!)),
  );
  const beside = (ms: number): string => `${ms.toFixed(0)} ms (${(ms / alone).toFixed(2)} times)`;
  return {
    [`${problems.length} × allocate`]: `${alone.toFixed(0)} ms`,
    divideRound: beside(divided),
    verifyReceipt: beside(verified),
  };
}

console.table({ appraisal: measure(false), crowd: measure(true) });
