import { columnLetter } from "../grid/rows.ts";
import type { Cell, Grid } from "../grid/types.ts";

const LONGEST_QUOTE = 40;
const MOST_LISTED = 10;

/** Cuts text to `limit` code units, ellipsis included, and never through a character. */
export function shorten(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function quote(cell: Cell): string {
  return `"${shorten(String(cell), LONGEST_QUOTE).replace(/\s+/g, " ")}"`;
}

/** `column "Value"`, or `column D` where it has no title of its own. */
export function columnName(grid: Grid, header: number | null, column: number): string {
  const titles = grid.rows[header ?? -1] ?? [];
  const title = titles[column];
  return `column ${title && titles.indexOf(title) === titles.lastIndexOf(title) ? quote(title) : columnLetter(column)}`;
}

/** "Row 3" or "Rows 3, 7, 9", from indices. */
export function rowNames(rows: readonly number[]): string {
  const listed = rows.slice(0, MOST_LISTED).map((row) => row + 1);
  const more = rows.length > MOST_LISTED ? ` and ${rows.length - MOST_LISTED} more` : "";
  return `${rows.length === 1 ? "Row" : "Rows"} ${listed.join(", ")}${more}`;
}
