import { FILE_LIMITS, tooLarge } from "../limits.ts";
import type { Cell } from "./types.ts";

/** "A", "B"… "AA", as a spreadsheet names the column with this index. */
export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}

export function tooManyRows(): Error {
  return tooLarge(`The list runs past row ${FILE_LIMITS.rows}. Keep only the rows with things to divide.`);
}

/** Collects filled cells into rows, and refuses one that would make the grid too large to hold. */
export class RowCollector {
  readonly rows: Cell[][] = [];
  #cells = 0;

  set(row: number, column: number, content: Cell): void {
    const cell = typeof content === "string" ? content.trim() : content;
    if (cell === "") return;
    if (row >= FILE_LIMITS.rows) throw tooManyRows();
    if (column >= FILE_LIMITS.columns) {
      throw tooLarge(
        `Row ${row + 1} runs past column ${FILE_LIMITS.columns}. Keep only the columns you need.`,
      );
    }
    while (this.rows.length <= row) this.rows.push([]);
    const cells = this.rows[row] ?? [];
    this.#cells += Math.max(1, column + 1 - cells.length);
    if (this.#cells > FILE_LIMITS.cells) {
      throw tooLarge(`The list has more than ${FILE_LIMITS.cells} cells. Keep only the columns you need.`);
    }
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  }
}
