import { distinctNames } from "../distinct-names.ts";
import type { Grid } from "../grid/types.ts";
import { CellReader } from "./cell-reader.ts";
import { type Entry, readEntries } from "./entries.ts";
import { guessLayout, type LayoutHints } from "./guess-layout.ts";
import { readGuesses } from "./guesses.ts";
import { rowNames } from "./places.ts";
import { claimOf, saysPerPiece } from "./titles.ts";
import type { Inventory, InventoryItem, Layout } from "./types.ts";

export interface InventoryOptions extends LayoutHints {
  /** Used as it is, in place of a guess. */
  layout?: Layout;
}

const MOST_WARNINGS = 100;

/** Rows of several pieces whose amount could be for one or for all, with nothing in the file to say which. */
function warnOfUnclearPieces(reader: CellReader, entries: readonly Entry[]): void {
  const [column] = reader.columnsOf("value");
  const titles = reader.grid.rows[reader.layout.header ?? -1] ?? [];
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

function perPiece(entry: Entry): Entry {
  const { item, quantity } = entry;
  return item.value === undefined ? entry : { ...entry, item: { ...item, value: item.value / quantity } };
}

/** Each piece is an item of its own, since two chairs can go to two people. */
function itemsOf(entries: readonly Entry[]): InventoryItem[] {
  const pieces = entries.flatMap(({ item, quantity }) =>
    Array.from({ length: quantity }, (_, piece) =>
      quantity === 1 ? item : { ...item, name: `${item.name} (${piece + 1} of ${quantity})` },
    ),
  );
  const names = distinctNames(pieces.map(({ name }) => name));
  return pieces.map((piece, at) => {
    const name = names[at] ?? piece.name;
    return { id: name, ...piece, name };
  });
}

function capped(warnings: string[]): string[] {
  const more = warnings.length - MOST_WARNINGS;
  return more > 1 ? [...warnings.slice(0, MOST_WARNINGS), `There are ${more} more warnings.`] : warnings;
}

/** The items in a grid, with a warning for all that is doubtful. It refuses only a list that is too long. */
export function readInventory(grid: Grid, options: InventoryOptions = {}): Inventory {
  const { layout: found, doubts } = options.layout
    ? { layout: options.layout, doubts: [] }
    : guessLayout(grid, options);
  const layout = options.decimal ? { ...found, decimal: options.decimal } : found;
  const reader = new CellReader(grid, layout);
  const { entries: written, piecesConfirmed } = readEntries(reader);
  const entries = reader.columnsOf("value").length > 0 ? written : written.map(perPiece);
  if (!piecesConfirmed && !options.layout) warnOfUnclearPieces(reader, entries);
  const people = readGuesses(reader, entries);
  const { currency } = reader;
  const warnings = capped([...grid.warnings, ...doubts, ...reader.warnings]);
  return { items: itemsOf(entries), people, ...(currency && { currency }), warnings, layout };
}
