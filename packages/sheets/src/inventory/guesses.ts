import { TEXT_LIMITS } from "@evenhand/room/protocol";
import { type CellReader, cleanText } from "./cell-reader.ts";
import type { Entry } from "./entries.ts";
import { rowNames, shorten } from "./places.ts";
import type { Inventory } from "./types.ts";

const STAND_IN = "The item's value stands in, or else the middle one of the column's guesses.";

/** The host's guesses, one for each piece. `entries` already hold the value of one piece. */
export function readGuesses(reader: CellReader, entries: readonly Entry[]): Inventory["people"] {
  const people = new Map<string, number[]>();
  for (const [index, column] of reader.layout.columns.entries()) {
    if (column.role !== "guess") continue;
    const name = shorten(cleanText(column.person), TEXT_LIMITS.personName);
    if (people.has(name)) {
      reader.warnings.push(
        `There are two columns of guesses for ${name}, so ${reader.columnName(index)} was not used.`,
      );
      continue;
    }
    const guesses = entries.map(({ row }) => reader.amount(row, index, STAND_IN));
    const given = guesses.filter((guess) => guess !== undefined).sort((a, b) => a - b);
    const middle = given[Math.floor(given.length / 2)] ?? 0;
    const blank = entries.map(({ row }) => row).filter((row) => reader.cell(row, index) === "");
    if (blank.length > 0)
      reader.warnings.push(`${rowNames(blank)}, ${reader.columnName(index)}: no guess is given. ${STAND_IN}`);
    people.set(
      name,
      entries.flatMap(({ item, quantity }, at) => Array(quantity).fill(guesses[at] ?? item.value ?? middle)),
    );
  }
  return [...people].map(([name, predicted]) => ({ name, predicted }));
}
