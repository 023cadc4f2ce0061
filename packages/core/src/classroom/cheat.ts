import { EvenhandError } from "../errors.ts";
import { tableProblem } from "../round/table-problem.ts";
import { judge, winnings } from "./judge.ts";
import { standIns } from "./stand-ins.ts";
import type { CheatInput, CheatOutcome } from "./types.ts";

/** Plays a student's real ranking and a false one against stand-ins for the others at her table. */
export function tryCheat({ setup, seed, division, person, truth, lie }: CheatInput): CheatOutcome {
  const index = division.tables.findIndex(({ people }) => people.includes(person));
  const table = division.tables[index];
  if (!table) throw new EvenhandError("not-seated", "You had no seat in this round. Try after the next one.");
  const problem = tableProblem({ setup, seed, index, table, rankings: standIns(setup, table) });
  const place = table.people.indexOf(person);
  return judge(truth, winnings(problem, place, truth), winnings(problem, place, lie));
}
