// What travels between server and client. It imports no schema library, so pages stay small.
export * from "./code.ts";
export * from "./limits.ts";
export * from "./photos.ts";
export type * from "./requests.ts";
export type * from "./view.ts";
