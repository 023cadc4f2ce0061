import { distinctNames } from "../distinct-names.ts";
import type { Grid } from "../grid/types.ts";
import { CellReader } from "./cell-reader.ts";
import {
  warnOfOneLine,
  warnOfRowTotals,
  warnOfSecondTable,
  warnOfUnclearPieces,
  warnOfUnits,
} from "./cross-checks.ts";
import { type Entry, readEntries } from "./entries.ts";
import { guessLayout, type LayoutHints } from "./guess-layout.ts";
import { readGuesses } from "./guesses.ts";
import type { Inventory, InventoryItem, Layout } from "./types.ts";

export interface InventoryOptions extends LayoutHints {
  /** Used as it is, in place of a guess. */
  layout?: Layout;
}

const MOST_WARNINGS = 100;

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
  warnOfRowTotals(reader, entries);
  warnOfUnits(reader, entries);
  warnOfSecondTable(reader, entries);
  warnOfOneLine(reader, entries);
  const people = readGuesses(reader, entries);
  const { currency } = reader;
  const warnings = capped([...grid.warnings, ...doubts, ...reader.warnings]);
  return { items: itemsOf(entries), people, ...(currency && { currency }), warnings, layout };
}
