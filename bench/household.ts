import { readFileSync } from "node:fs";

/** One row of values for each person, from a CSV file of numbers under one header line. */
export function readHousehold(path: string): number[][] {
  const [, ...lines] = readFileSync(path, "utf8").trim().split(/\r?\n/);
  return lines.map((line, index) => {
    const row = line.split(",").map(Number);
    if (row.some(Number.isNaN)) throw new Error(`${path}, line ${index + 2}: expected only numbers.`);
    return row;
  });
}
