export { allocate } from "./allocate.ts";
export { EvenhandError } from "./errors.ts";
export { type Envy, envies, isEF1 } from "./fairness/envy.ts";
export { kendallTau } from "./fairness/kendall-tau.ts";
export { valueOverShare } from "./fairness/value-over-share.ts";
export { DIVISION_LIMITS } from "./limits.ts";
export {
  DEFAULT_METHOD,
  METHODS,
  type MethodInfo,
  methodProblem,
  PLANNER_VERSION,
  recommendMethod,
  type SetupShape,
} from "./methods/catalog.ts";
export { lotsOf } from "./methods/lots.ts";
export { predictionKind } from "./problem/prediction-kind.ts";
export { createRandom, type Random } from "./random.ts";
export { type Choice, choicesOf } from "./recursion/choices.ts";
export { worstPromisedRank } from "./recursion/promises.ts";
export type * from "./round/types.ts";
export { type MaximinShare, maximinShare, type ShareOptions } from "./shares/maximin-share.ts";
export type * from "./types.ts";
