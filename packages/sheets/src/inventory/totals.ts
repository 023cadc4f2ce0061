import type { CellReader } from "./cell-reader.ts";
import { isAmount } from "./header.ts";
import { quote } from "./places.ts";
import { plainWords } from "./titles.ts";

const TOTAL =
  "(?:sub ?)?totals?|sum|(?:gesamt|zwischen|end)?summe|gesamt(?:wert|betrag)?|insgesamt|sous total|totale|totaal|suma|somme|合計|合计";
const QUALIFIER =
  "grand|overall|estate|estimated|est|appraised|market|value|worth|amount|of|all|items?|general|\\d+";
const ONLY_TOTAL = new RegExp(`^(?:(?:${QUALIFIER}) )*(?:${TOTAL})(?: (?:${QUALIFIER}|${TOTAL}))*$`);
const BEGINS_WITH_TOTAL = new RegExp(`^(?:${TOTAL}) `);
const ENDS_WITH_TOTAL = new RegExp(` (?:${TOTAL})$`);

/** A spreadsheet's total may count every piece, or only sum its column. */
interface Sums {
  everyPiece: number;
  column: number;
}

function agree(a: number, b: number): boolean {
  return Math.abs(a - b) < 0.01;
}

/** Adds up the rows as they are read, to tell a totals row from an item and to check it. */
export class Tally {
  /** A total has counted every piece, which shows that the values are for one each. */
  confirmsPieces = false;
  readonly #reader: CellReader;
  readonly #all: Sums = { everyPiece: 0, column: 0 };
  #section: Sums = { everyPiece: 0, column: 0 };

  constructor(reader: CellReader) {
    this.#reader = reader;
  }

  add(value: number, quantity: number): void {
    for (const sums of [this.#all, this.#section]) {
      sums.everyPiece += value * quantity;
      sums.column += value;
    }
  }

  /** Takes the row if it is a total. "Total" always is; "Kitchen total" and a bare number are if they add up. */
  takes(row: number): boolean {
    const reader = this.#reader;
    const nameCell = reader.cell(row, reader.columnsOf("name")[0]);
    const name = plainWords(nameCell);
    const labels = name && !isAmount(name) ? [name] : (reader.grid.rows[row] ?? []).map(plainWords);
    const amount = reader.peekAmount(row, reader.valueColumn)?.value ?? 0;
    const matched = [this.#section, this.#all].find((sums) =>
      Object.values(sums).some((sum) => agree(amount, sum)),
    );

    if (labels.some((label) => ONLY_TOTAL.test(label))) {
      if (!matched) this.#warnOfMismatch(row, amount);
    } else if (amount === 0 || !matched) return false;
    else if (BEGINS_WITH_TOTAL.test(name))
      reader.warn(row, undefined, `${quote(nameCell)} adds up the rows above, so it was left out.`);
    else if (name !== "" && !ENDS_WITH_TOTAL.test(name)) return false;

    if (matched && agree(amount, matched.everyPiece) && !agree(amount, matched.column))
      this.confirmsPieces = true;
    this.#section = { everyPiece: 0, column: 0 };
    return true;
  }

  #warnOfMismatch(row: number, amount: number): void {
    const reader = this.#reader;
    const sums = this.#section.column > 0 ? this.#section : this.#all;
    if (amount === 0 || sums.column === 0) return;
    const sum =
      Math.round((reader.columnsOf("value").length > 0 ? sums.everyPiece : sums.column) * 100) / 100;
    const fault = `the total is ${amount}, but the items add up to ${sum}.`;
    reader.warn(row, reader.valueColumn, `${fault} Check for a missing or misread row.`);
  }
}
