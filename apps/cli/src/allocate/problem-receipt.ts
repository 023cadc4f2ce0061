import {
  type Closing,
  DEFAULT_METHOD,
  divideRound,
  EvenhandError,
  PLANNER_VERSION,
  type Problem,
  type Receipt,
  receiptOf,
  type Setup,
  sha256Hex,
} from "@evenhand/core";
import { itemsOf } from "./problem-file.ts";

/** The receipt that a room would give for this problem. It is a round of one table, so the bundles are the same. */
export function receiptOfProblem(problem: Problem, title: string): Receipt {
  if (problem.seed === "") {
    throw new EvenhandError(
      "invalid_input",
      "seed: a receipt cannot record an empty seed. Give some text, or none.",
    );
  }
  const { people } = problem;
  const seed = problem.seed ?? "";
  const setup: Setup = {
    planner: PLANNER_VERSION,
    title,
    round: 1,
    method: problem.method ?? DEFAULT_METHOD,
    items: itemsOf(problem),
    aside: [],
    people: people.map(({ name, predicted }) => ({ name, predicted: predicted ?? undefined })),
    seedHash: sha256Hex(seed),
  };
  const rankings = people.map(({ ranking }) => ranking ?? null);
  const missing = [...rankings.keys()].filter((person) => rankings[person] === null);
  const by = missing.length > 0 ? "host" : "everyone";
  const closing: Closing = { by, at: new Date().toISOString(), missing, removed: [], reissues: [] };
  return receiptOf({ setup, seed, closing, division: divideRound({ setup, seed, rankings, closing }) });
}
