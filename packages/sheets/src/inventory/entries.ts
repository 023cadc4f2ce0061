import { ROOM_LIMITS, TEXT_LIMITS } from "@evenhand/room/protocol";
import type { Cell } from "../grid/types.ts";
import { tooLarge } from "../limits.ts";
import type { CellReader } from "./cell-reader.ts";
import { isAmount } from "./header.ts";
import { quote, rowNames } from "./places.ts";
import { plainWords } from "./titles.ts";
import type { InventoryItem } from "./types.ts";

/** A row that lists something. `item.value` is still the cell's amount, whether for one piece or all. */
export interface Entry {
  row: number;
  quantity: number;
  item: Omit<InventoryItem, "id">;
}

export interface TotalsRow {
  row: number;
  amount: number;
}

/** Leaves room in a name for " (1999 of 2000) (2000)". */
const LONGEST_NAME = TEXT_LIMITS.itemName - 22;
const LONGEST_PATH = 1000;

const TOTAL =
  "(?:sub ?)?totals?|sum|(?:gesamt|zwischen|end)?summe|gesamt(?:wert|betrag)?|insgesamt|sous total|totale|totaal|suma|somme|合計|合计";
const QUALIFIER =
  "grand|overall|estate|estimated|est|appraised|market|value|worth|amount|of|all|items?|general|\\d+";
const TOTAL_LABEL = new RegExp(`^(?:(?:${QUALIFIER}) )*(?:${TOTAL})(?: (?:${QUALIFIER}|${TOTAL}))*$`);
const TOTAL_WORD = new RegExp(`^(?:${TOTAL}) | (?:${TOTAL})$`);

export function agree(a: number, b: number): boolean {
  return Math.abs(a - b) < 0.01;
}

export function sumOf(entries: readonly Entry[], perPiece: boolean): number {
  return entries.reduce((sum, { item, quantity }) => sum + (item.value ?? 0) * (perPiece ? quantity : 1), 0);
}

export function valueColumnOf(reader: CellReader): number | undefined {
  return reader.columnsOf("value")[0] ?? reader.columnsOf("total")[0];
}

function labelOf(cell: Cell): string {
  return plainWords(String(cell).slice(0, 80));
}

/** "Total" always closes a list. "Kitchen total" and a bare number do if they add up; "Total Gym" does not. */
function isTotalsRow(reader: CellReader, row: number, runs: readonly Entry[][]): boolean {
  const name = labelOf(reader.cell(row, reader.columnsOf("name")[0]));
  const labels = name && !isAmount(name) ? [name] : (reader.grid.rows[row] ?? []).map(labelOf);
  if (labels.some((label) => TOTAL_LABEL.test(label))) return true;
  const amount = reader.peekAmount(row, valueColumnOf(reader))?.value;
  if (!amount || (name !== "" && !TOTAL_WORD.test(name))) return false;
  return runs.some((run) => agree(amount, sumOf(run, true)) || agree(amount, sumOf(run, false)));
}

function repeatsHeader(reader: CellReader, row: number): boolean {
  const header = reader.grid.rows[reader.layout.header ?? -1];
  return header?.every((title, column) => labelOf(title) === labelOf(reader.cell(row, column))) ?? false;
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
  const quantity = reader.quantity(row);
  if (quantity === 0) return undefined;
  const column = valueColumnOf(reader);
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
  const column = valueColumnOf(reader);
  if (column === undefined) return;
  const above = [...reader.grid.rows.slice(0, reader.layout.header ?? 0).keys()];
  const skipped = above.filter((row) => reader.peekAmount(row, column)?.currency);
  if (skipped.length > 0) reader.warnings.push(`${rowNames(skipped)}: left out, being above the header.`);
  const blank = entries.filter(({ row }) => reader.cell(row, column) === "").map(({ row }) => row);
  if (blank.length === 0 || blank.length === entries.length) return;
  const place = reader.grid.typed ? "" : `, ${reader.columnName(column)}`;
  reader.warnings.push(
    `${rowNames(blank)}${place}: no value is given. Add one, or remove any row that is only a heading or a note.`,
  );
}

/** The rows that list things, and the totals row that closes them, if one does. */
export function readEntries(reader: CellReader): { entries: Entry[]; totals?: TotalsRow } {
  const entries: Entry[] = [];
  let section: Entry[] = [];
  let totals: TotalsRow | undefined;
  let [pieces, sections] = [0, 0];
  for (let row = reader.firstRow; row < reader.grid.rows.length; row++) {
    if (reader.grid.rows[row]?.length === 0 || repeatsHeader(reader, row)) continue;
    if (isTotalsRow(reader, row, [section, entries])) {
      const amount = reader.peekAmount(row, valueColumnOf(reader))?.value;
      // The last of several subtotals says nothing about the whole.
      const coversAll = sections++ === 0 || section.length === 0;
      if (amount !== undefined && coversAll) totals = { row, amount };
      section = [];
      continue;
    }
    const entry = readEntry(reader, row);
    if (!entry) continue;
    pieces += entry.quantity;
    if (pieces > ROOM_LIMITS.items) {
      throw tooLarge(
        `Row ${row + 1} takes the list past ${ROOM_LIMITS.items} items, counting quantities. Join small things into sets, or divide them in a second round.`,
      );
    }
    entries.push(entry);
    section.push(entry);
    if (entry.item.value !== undefined) totals = undefined;
  }
  warnOfGaps(reader, entries);
  return { entries, totals };
}
