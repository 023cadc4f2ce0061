export { classCharts, FEWEST_CHARTED } from "./charts.ts";
export { tryCheat } from "./cheat.ts";
export { generateRanking } from "./generate-ranking.ts";
export type * from "./types.ts";
export { type WorkedLie, workedLie } from "./worked-lie.ts";
