import { ROOM_LIMITS } from "@evenhand/room/protocol";
import { type Amount, currencyIn, type DecimalMark, readAmount } from "../amount.ts";
import type { Cell, Grid } from "../grid/types.ts";
import { columnName, quote, shorten } from "./places.ts";
import type { Column, Layout } from "./types.ts";

const INVISIBLE = /[\u00ad\u200b\u2060\ufeff\u202a-\u202e\u2066-\u2069]/g;
const COUNT = /^[x×]? ?(\d+)(?:[.,]0{1,2})? ?(?:[x×]|pcs?\.?|pieces?|stk?\.?|stück)?$/i;

/** Text as it is meant to look. Line breaks stay; other odd spacing and control characters go. */
export function cleanText(cell: Cell): string {
  const visible = String(cell)
    .replace(/\p{Surrogate}/gu, "\ufffd")
    .normalize("NFC")
    .replace(INVISIBLE, "");
  return visible.replace(/[\s\p{Cc}]+/gu, (gap) => (gap.includes("\n") ? "\n" : " ")).trim();
}

/** Reads single cells of a grid by a layout, and keeps a warning for each that is doubtful. */
export class CellReader {
  readonly warnings: string[] = [];
  readonly currency: string | undefined;
  readonly #decimal: DecimalMark | undefined;
  readonly #doubted = new Set<DecimalMark | undefined>();

  constructor(
    readonly grid: Grid,
    readonly layout: Layout,
  ) {
    const columns = [...this.columnsOf("value"), ...this.columnsOf("total"), ...this.columnsOf("guess")];
    const marks = new Set<DecimalMark>();
    let currency: string | undefined;
    for (const row of grid.rows.slice(this.firstRow)) {
      for (const column of columns) {
        const amount = readAmount(row[column] ?? "");
        if (amount?.proves) marks.add(amount.proves);
        currency ??= amount?.currency;
      }
    }
    this.#decimal = layout.decimal ?? (marks.size === 1 ? [...marks][0] : undefined);
    const title = this.cell(layout.header ?? -1, columns[0]);
    this.currency = currency ?? currencyIn(String(title)) ?? grid.currency;
  }

  get firstRow(): number {
    return (this.layout.header ?? -1) + 1;
  }

  get valueColumn(): number | undefined {
    return this.columnsOf("value")[0] ?? this.columnsOf("total")[0];
  }

  columnsOf(role: Column["role"]): number[] {
    return this.layout.columns.flatMap((column, index) => (column.role === role ? [index] : []));
  }

  cell(row: number, column: number | undefined): Cell {
    return this.grid.rows[row]?.[column ?? -1] ?? "";
  }

  columnName(column: number): string {
    return columnName(this.grid, this.layout.header, column);
  }

  warn(row: number, column: number | undefined, message: string): void {
    const place = column === undefined || this.grid.typed ? "" : `, ${this.columnName(column)}`;
    this.warnings.push(`Row ${row + 1}${place}: ${message}`);
  }

  /** The text of some columns, each on a line of its own, within `limit`. */
  text(row: number, columns: readonly number[], limit: number): string {
    // Workbooks can repeat one huge text in every cell, so no more is cleaned than could be kept.
    const parts = columns.map((column) => cleanText(String(this.cell(row, column)).slice(0, 4 * limit)));
    const text = parts.filter(Boolean).join("\n");
    if (text.length > limit) this.warn(row, columns[0], `the text was shortened to ${limit} characters.`);
    return shorten(text, limit);
  }

  line(row: number, columns: readonly number[], limit: number): string {
    return this.text(row, columns.slice(0, 1), limit).replaceAll("\n", " ");
  }

  /** Money has no third decimal, so "$1,200" is thousands whatever the other cells use. */
  peekAmount(row: number, column: number | undefined): Amount | undefined {
    const cell = this.cell(row, column);
    const amount = readAmount(cell, this.#decimal);
    return amount?.unclear && amount.currency ? readAmount(cell, this.layout.decimal) : amount;
  }

  /** `otherwise` tells the reader of a warning what happens without this amount. */
  amount(row: number, column: number, otherwise: string): number | undefined {
    const cell = this.cell(row, column);
    if (cell === "") return undefined;
    const amount = this.peekAmount(row, column);
    const warn = (message: string): void => this.warn(row, column, `${quote(cell)} ${message}`);
    if (!amount || amount.value > ROOM_LIMITS.value) {
      const fault = amount
        ? "is too large"
        : /^\D{0,4}[-−(]\D{0,4}\d/.test(String(cell))
          ? "is below zero"
          : "is not an amount";
      warn(`${fault}. ${otherwise}`);
      return undefined;
    }
    if (amount.range) warn(`is a range. Its middle, ${amount.value}, was used.`);
    else if (this.#isInDoubt(amount) && !this.#doubted.has(amount.unclear)) {
      this.#doubted.add(amount.unclear);
      warn(
        `could be thousands or decimals. It was read as ${amount.value}, and any like it in the same way.`,
      );
    }
    if (amount.currency && amount.currency !== this.currency)
      warn(`is not in ${this.currency}, and was not converted.`);
    return amount.value;
  }

  #isInDoubt({ unclear, currency }: Amount): boolean {
    if (!unclear || this.layout.decimal) return false;
    return this.#decimal ? this.#decimal === unclear : !currency;
  }

  quantity(row: number): number {
    const [column] = this.columnsOf("quantity");
    const cell = this.cell(row, column);
    if (cell === "") return 1;
    const count = COUNT.exec(String(cell).slice(0, 40).normalize("NFKC"))?.[1];
    if (count === undefined)
      this.warn(row, column, `${quote(cell)} is not a whole number. The row counts as one item.`);
    else if (Number(count) === 0) this.warn(row, column, "the quantity is 0, so the row was left out.");
    return Number(count ?? 1);
  }
}
