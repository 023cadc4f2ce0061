import { createRandom } from "../random.ts";
import { bordaOrder } from "./borda.ts";
import type { Draw } from "./seating.ts";
import type { RoundInput } from "./types.ts";

/** Fewer rankings than this would show too plainly through their consensus. */
const FEWEST_SUBMITTERS = 10;

export const CROWD_TOO_SMALL =
  "The crowd was too small to predict from: each half of the tables needs ten real people who sent a " +
  "ranking. The set-up's predictions were used instead.";

/** Half of the tables, and the people of the other half whose rankings predict them. */
export interface Fold {
  tables: number[];
  predictors: number[];
}

/**
 * Splits the tables in two by lottery; there are no folds if the crowd is off or too small. Only whether
 * a person submitted counts here, never what, so her ranking cannot switch her own table's prediction.
 */
export function drawFolds({ setup, seed, closing }: Draw, tables: readonly number[][]): Fold[] {
  if (!setup.crowd) return [];
  const missing = new Set(closing.missing);
  const submittersAt = (fold: number[]): number[] =>
    fold
      .flatMap((table) => tables[table]!)
      .filter((person) => !missing.has(person) && !setup.people[person]!.demo);
  const drawn = createRandom(seed, "round", "folds").shuffle([...tables.keys()]);
  const middle = Math.ceil(drawn.length / 2);
  const [first, second] = [drawn.slice(0, middle), drawn.slice(middle)];
  const folds = [
    { tables: first, predictors: submittersAt(second) },
    { tables: second, predictors: submittersAt(first) },
  ];
  return folds.every((fold) => fold.predictors.length >= FEWEST_SUBMITTERS) ? folds : [];
}

/** The Borda order of the predictors' rankings, with ties left to the lottery. */
export function consensusOf({ setup, seed, rankings }: RoundInput, predictors: readonly number[]): string[] {
  const ids = createRandom(seed, "round", "ties").shuffle(setup.items.map((item) => item.id));
  return bordaOrder(
    ids,
    predictors.map((person) => rankings[person] ?? []),
  );
}
