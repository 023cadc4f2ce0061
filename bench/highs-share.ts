import type { Highs } from "highs";

export interface HighsShare {
  /** The worst bundle of the best split that it found. */
  lower: number;
  proved: boolean;
}

/**
 * The maximin share of whole values as an integer program, with the help that a modeller would give:
 * no zeros, one counter for equal values, a whole objective capped at the average, and broken symmetry.
 */
export function highsShare(
  highs: Highs,
  values: readonly number[],
  parts: number,
  seconds: number,
): HighsShare {
  const copies = new Map<number, number>();
  for (const value of values.toSorted((a, b) => b - a)) {
    if (value > 0) copies.set(value, (copies.get(value) ?? 0) + 1);
  }
  const bundles = Array.from({ length: parts }, (_, part) => part);
  const counter = (value: number, part: number): string => `x${value}_${part}`;
  const worth = (part: number): string[] =>
    [...copies.keys()].map((value) => `+ ${value} ${counter(value, part)}`);
  // Bundles can be numbered by their best items, so the best k items lie in the first k bundles.
  let placed = 0;
  const bounds = [...copies].flatMap(([value, count]) => {
    placed += count;
    return bundles.map((part) => `0 <= ${counter(value, part)} <= ${part < placed ? count : 0}`);
  });
  const model = [
    "Maximize",
    "share",
    "Subject To",
    ...bundles.map((part) => `${worth(part).join(" ")} - share >= 0`),
    ...[...copies].map(
      ([value, count]) => `${bundles.map((part) => counter(value, part)).join(" + ")} = ${count}`,
    ),
    "Bounds",
    `0 <= share <= ${Math.floor(values.reduce((a, b) => a + b, 0) / parts)}`,
    ...bounds,
    "General",
    "share",
    ...[...copies.keys()].flatMap((value) => bundles.map((part) => counter(value, part))),
    "End",
  ];
  const solution = highs.solve(model.join("\n"), { time_limit: seconds, mip_rel_gap: 0, output_flag: false });
  return { lower: Math.round(solution.ObjectiveValue), proved: solution.Status === "Optimal" };
}
