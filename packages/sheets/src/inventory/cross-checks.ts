// Doubts that no single cell raises: they come from a title, another column or the list as a whole.
import type { Cell } from "../grid/types.ts";
import type { CellReader } from "./cell-reader.ts";
import type { Entry } from "./entries.ts";
import { headsValues } from "./header.ts";
import { rowNames } from "./places.ts";
import { claimOf, plainWords, saysPerPiece } from "./titles.ts";

const COLUMNS_SEARCHED = 20;
const IN_THOUSANDS = /thousands|millions|tausend|milliers|\b000['’]?s?\)?$|[(\p{Sc}]k\)?$|\bk\p{Sc}/iu;

function titlesOf(reader: CellReader): Cell[] {
  return reader.grid.rows[reader.layout.header ?? -1] ?? [];
}

/** Rows of several pieces whose amount could be for one or for all, with nothing in the file to say which. */
export function warnOfUnclearPieces(reader: CellReader, entries: readonly Entry[]): void {
  const [column] = reader.columnsOf("value");
  const titles = titlesOf(reader);
  const hasTotals = titles.some((title) => claimOf(title)?.role === "total");
  if (column === undefined || hasTotals || saysPerPiece(titles[column])) return;
  const unclear = entries.filter(
    ({ row, quantity, item }) => quantity > 1 && item.value && !saysPerPiece(reader.cell(row, column)),
  );
  if (unclear.length === 0) return;
  reader.warnings.push(
    `${rowNames(unclear.map(({ row }) => row))}, ${reader.columnName(column)}: the value was taken as that of each piece. If it covers them all, title the column "Total value".`,
  );
}

/** Where a row gives both the value of a piece and a total, they must agree. */
export function warnOfRowTotals(reader: CellReader, entries: readonly Entry[]): void {
  const [column] = reader.columnsOf("value");
  const totals = titlesOf(reader).findIndex((title) => claimOf(title)?.role === "total");
  if (column === undefined || totals === -1 || totals === column) return;
  const wrong = entries.filter(({ row, quantity, item }) => {
    const total = reader.peekAmount(row, totals)?.value;
    return total !== undefined && item.value !== undefined && Math.abs(total / quantity - item.value) > 0.01;
  });
  if (wrong.length === 0) return;
  reader.warnings.push(
    `${rowNames(wrong.map(({ row }) => row))}, ${reader.columnName(totals)}: this is not the quantity times ${reader.columnName(column)}, which was used as the value of each piece.`,
  );
}

/** A title may scale the amounts, and a column of its own may give their currencies. */
export function warnOfUnits(reader: CellReader, entries: readonly Entry[]): void {
  const column = reader.valueColumn;
  if (column === undefined) return;
  const titles = titlesOf(reader);
  if (IN_THOUSANDS.test(String(titles[column] ?? "").slice(0, 100)))
    reader.warnings.push(
      `The amounts in ${reader.columnName(column)} were read as written. Write them out in full.`,
    );
  const named = titles.findIndex((title) =>
    /^(?:currency|wahrung|devise|moneda|valuta)$/.test(plainWords(title)),
  );
  const currencies = new Set(
    entries.map(({ row }) => String(reader.cell(row, named)).slice(0, 10).toUpperCase()),
  );
  currencies.delete("");
  if (currencies.size > 1)
    reader.warnings.push(
      `There are several currencies in ${reader.columnName(named)}. Nothing was converted.`,
    );
}

/** Only one header is followed, so a second table below it may have its amounts in another column. */
export function warnOfSecondTable(reader: CellReader, entries: readonly Entry[]): void {
  const start = (row: number): Cell[] => reader.grid.rows[row]?.slice(0, COLUMNS_SEARCHED) ?? [];
  const titles = entries.find(
    ({ row, item }) => item.value === undefined && headsValues(start(row), start(row + 1)),
  );
  if (titles)
    reader.warn(
      titles.row,
      undefined,
      "a second table seems to begin here. Give it the columns of the first, and remove its titles.",
    );
}

/** "Piano, Clock, Quilt" on a single line is one item, but was probably meant as three. */
export function warnOfOneLine(reader: CellReader, entries: readonly Entry[]): void {
  const [only, second] = entries;
  if (!only || second || only.item.value !== undefined || reader.layout.header !== null) return;
  const parts = Math.max(
    reader.grid.rows[only.row]?.filter(Boolean).length ?? 0,
    only.item.name.split(/[,;]/).length,
  );
  if (parts > 2)
    reader.warn(only.row, undefined, "this was read as one item. Put each thing on a line of its own.");
}
