import { DIVISION_LIMITS } from "../limits.ts";

/**
 * How many sit at each table, largest first: about `tableSize`, differing by one at most, and nobody alone
 * unless she is the only one. Without `tableSize` everybody shares one table.
 */
export function tableSizes(people: number, tableSize?: number): number[] {
  if (people === 0) return [];
  if (tableSize === undefined) return [people];
  const fewest = Math.ceil(people / DIVISION_LIMITS.people);
  const most = Math.floor(people / 2);
  const tables = Math.max(fewest, Math.min(Math.round(people / tableSize), most));
  return Array.from({ length: tables }, (_, table) => Math.ceil((people - table) / tables));
}
