export { EvenhandError } from "./errors.ts";
export { DIVISION_LIMITS } from "./limits.ts";
export type * from "./round/types.ts";
export { type MaximinShare, maximinShare, type ShareOptions } from "./shares/maximin-share.ts";
export type * from "./types.ts";
