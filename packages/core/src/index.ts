export { EvenhandError } from "./errors.ts";
export { type Envy, envies, isEF1 } from "./fairness/envy.ts";
export { kendallTau } from "./fairness/kendall-tau.ts";
export { valueOverShare } from "./fairness/value-over-share.ts";
export { DIVISION_LIMITS } from "./limits.ts";
export type * from "./round/types.ts";
export { type MaximinShare, maximinShare, type ShareOptions } from "./shares/maximin-share.ts";
export type * from "./types.ts";
