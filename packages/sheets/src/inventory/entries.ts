import { ROOM_LIMITS, TEXT_LIMITS } from "@evenhand/room/protocol";
import { tooLarge } from "../limits.ts";
import type { CellReader } from "./cell-reader.ts";
import { isAmount } from "./header.ts";
import { quote, rowNames } from "./places.ts";
import { plainWords } from "./titles.ts";
import { Tally } from "./totals.ts";
import type { InventoryItem } from "./types.ts";

/** A row that lists something. `item.value` is still the cell's amount, whether for one piece or all. */
export interface Entry {
  row: number;
  quantity: number;
  item: Omit<InventoryItem, "id">;
}

/** Leaves room in a name for " (1999 of 2000) (2000)". */
const LONGEST_NAME = TEXT_LIMITS.itemName - 22;
const LONGEST_PATH = 1000;

function repeatsHeader(reader: CellReader, row: number): boolean {
  const header = reader.grid.rows[reader.layout.header ?? -1];
  return (
    header?.every((title, column) => plainWords(title) === plainWords(reader.cell(row, column))) ?? false
  );
}

function readEntry(reader: CellReader, row: number): Entry | undefined {
  const [names, descriptions] = [reader.columnsOf("name"), reader.columnsOf("description")];
  const name = reader.line(row, names, LONGEST_NAME);
  if (!name) {
    const content = reader.grid.rows[row]?.findLast(
      (cell, column) => cell !== "" && reader.layout.columns[column]?.role !== "ignore",
    );
    if (content !== undefined)
      reader.warn(row, names[0], `there is no name, so the row with ${quote(content)} was left out.`);
    return undefined;
  }
  const column = reader.valueColumn;
  const title = plainWords(reader.cell(reader.layout.header ?? -1, column));
  if (title && !isAmount(title) && title === plainWords(reader.cell(row, column))) {
    reader.warn(row, undefined, `${quote(name)} was taken as a heading, not as an item.`);
    return undefined;
  }
  const quantity = reader.quantity(row);
  if (quantity === 0) return undefined;
  const value = column === undefined ? undefined : reader.amount(row, column, "The item has no appraisal.");
  const category = reader.line(row, reader.columnsOf("category"), TEXT_LIMITS.category);
  const description = reader.text(row, descriptions, TEXT_LIMITS.description);
  const photoFile = reader.line(row, reader.columnsOf("photo"), LONGEST_PATH).split(/[/\\]/).at(-1);
  const details = {
    ...(category && { category }),
    ...(description && { description }),
    ...(photoFile && { photoFile }),
  };
  return { row, quantity, item: { name, ...(value !== undefined && { value }), ...details } };
}

function warnOfGaps(reader: CellReader, entries: readonly Entry[]): void {
  const column = reader.valueColumn;
  if (column === undefined) return;
  const above = [...reader.grid.rows.slice(0, reader.layout.header ?? 0).keys()];
  const isDetail = (row: number): boolean => /:$/.test(String(reader.cell(row, 0)));
  const hasAmount = (row: number): boolean => reader.grid.rows[row]?.slice(1).some(isAmount) ?? false;
  const skipped = above.filter(
    (row) => reader.peekAmount(row, column)?.currency || (hasAmount(row) && !isDetail(row)),
  );
  if (skipped.length > 0) reader.warnings.push(`${rowNames(skipped)}: left out, being above the header.`);
  const blank = entries.filter(({ row }) => reader.cell(row, column) === "").map(({ row }) => row);
  if (blank.length === 0 || blank.length === entries.length) return;
  const place = reader.grid.typed ? "" : `, ${reader.columnName(column)}`;
  reader.warnings.push(
    `${rowNames(blank)}${place}: no value is given. Add one, or remove any row that is only a heading or a note.`,
  );
}

/** The rows that list things, and whether a total has shown that their values are for one piece each. */
export function readEntries(reader: CellReader): { entries: Entry[]; piecesConfirmed: boolean } {
  const entries: Entry[] = [];
  const tally = new Tally(reader);
  let pieces = 0;
  for (let row = reader.firstRow; row < reader.grid.rows.length; row++) {
    if (reader.grid.rows[row]?.length === 0 || repeatsHeader(reader, row) || tally.takes(row)) continue;
    const entry = readEntry(reader, row);
    if (!entry) continue;
    pieces += entry.quantity;
    if (pieces > ROOM_LIMITS.items) {
      const fix = "Join small things into sets, or divide them in a second round.";
      throw tooLarge(
        `Row ${row + 1} takes the list past ${ROOM_LIMITS.items} items, counting quantities. ${fix}`,
      );
    }
    entries.push(entry);
    tally.add(entry.item.value ?? 0, entry.quantity);
  }
  warnOfGaps(reader, entries);
  return { entries, piecesConfirmed: tally.confirmsPieces };
}
