import { createRandom } from "../random.ts";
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

/**
 * The Borda order of the predictors' rankings, with ties left to the lottery. Items that a ranking leaves
 * out share its remaining points, so each ranked item scores its lead over them (doubled, to stay whole).
 */
export function consensusOf({ setup, seed, rankings }: RoundInput, predictors: readonly number[]): string[] {
  const ids = setup.items.map((item) => item.id);
  const scores = new Map(ids.map((id) => [id, 0]));
  for (const person of predictors) {
    const ranking = rankings[person] ?? [];
    for (const [place, id] of ranking.entries()) {
      scores.set(id, scores.get(id)! + ids.length + ranking.length - 1 - 2 * place);
    }
  }
  return createRandom(seed, "round", "ties")
    .shuffle(ids)
    .sort((a, b) => scores.get(b)! - scores.get(a)!);
}
