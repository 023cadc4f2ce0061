import type { ItemInput, Prediction, PredictionKind } from "../types.ts";

interface Predicted {
  items: readonly ItemInput[];
  people: readonly { predicted?: Prediction }[];
}

/** What a set-up predicts. With nobody listed yet, it answers for a person who has no prediction of her own. */
export function predictionKind({ items, people }: Predicted): PredictionKind {
  const isAppraised = items.some((item) => typeof item !== "string" && item.value !== undefined);
  const common = isAppraised ? "values" : "none";
  const [first = common, ...others] = people.map(({ predicted }): PredictionKind => {
    if (!predicted?.length) return common;
    return typeof predicted[0] === "number" ? "values" : "order";
  });
  return others.every((kind) => kind === first) ? first : "order";
}
