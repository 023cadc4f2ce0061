import { picksOf } from "../round/receipt.ts";
import type { Setup, TableDivision } from "../round/types.ts";

/**
 * For each person at a table, her public picks as a ranking; the predicted order fills in the rest. Such
 * stand-ins repeat the real division, and know nothing that the table has not already been shown.
 */
export function standIns(setup: Setup, { result }: TableDivision): string[][] {
  return picksOf(result, setup);
}
