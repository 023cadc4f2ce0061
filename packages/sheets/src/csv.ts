import type { Receipt } from "@evenhand/core";
import Papa from "papaparse";

export type CsvCell = string | number | null | undefined;

export interface CsvOptions {
  /** The reader's locale, such as `navigator.language`. Where decimals take a comma, Excel splits on semicolons. */
  locale?: string;
}

/** A spreadsheet runs a cell that starts so, also after spaces or in full-width signs. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** Where a spreadsheet splits on another delimiter than ours, a new cell starts in the middle of a text. */
const FORMULA_WITHIN = /([,;\t\r\n])(?=[ "]*[=@＝＠]|"*[+\-＋－])/g;

function decimalMarkOf(locale: string): string {
  return new Intl.NumberFormat(locale).format(0.5).includes(",") ? "," : ".";
}

function cellText(cell: CsvCell, decimal: string): string {
  if (typeof cell === "number") return String(Number(cell.toPrecision(15))).replace(".", decimal);
  const text = (cell ?? "").replace(FORMULA_WITHIN, "$1'");
  return FORMULA.test(text) ? `'${text}` : text;
}

/** CSV that Excel opens with its accents intact and no cell run as a formula. Numbers stay numbers. */
export function toCsv(rows: readonly (readonly CsvCell[])[], { locale = "en" }: CsvOptions = {}): string {
  const decimal = decimalMarkOf(locale);
  const cells = rows.map((row) => row.map((cell) => cellText(cell, decimal)));
  return `\ufeff${Papa.unparse(cells, { delimiter: decimal === "," ? ";" : ",", newline: "\r\n" })}\r\n`;
}

const ASIDE = { bequest: "Bequest", sale: "For sale", donation: "Donation" } as const;

/** One row for each item: who has it and how it came to her. Items that were set aside come last. */
export function receiptCsv({ setup, tables, closing }: Receipt, options?: CsvOptions): string {
  const byId = new Map(setup.items.map((item) => [item.id, item]));
  const rowOf = (
    item: Receipt["setup"]["items"][number] | undefined,
    person: CsvCell,
    how: string,
  ): CsvCell[] => {
    const parts = item?.parts?.map((part) => part.name).join(", ");
    return [person, item?.name, item?.value, how, item?.category, item?.description, parts];
  };
  const divided = tables.flatMap(({ people, bundles, picks }, table) =>
    people.flatMap((person, place) => {
      const picked = new Set(picks[place]);
      const name = setup.people[person]?.name;
      const chosen = closing.missing.includes(person) ? "Chosen for them" : "Chosen";
      return (bundles[place] ?? []).map((id) => [
        table + 1,
        ...rowOf(byId.get(id), name, picked.has(id) ? chosen : "Dealt"),
      ]);
    }),
  );
  const aside = setup.aside.map((item) => [null, ...rowOf(item, item.recipient, ASIDE[item.reason])]);
  const value = setup.currency ? `Value (${setup.currency})` : "Value";
  const rows = [
    ["Table", "Person", "Item", value, "How", "Category", "Description", "Set of"],
    ...divided,
    ...aside,
  ];
  return toCsv(tables.length > 1 ? rows : rows.map((row) => row.slice(1)), options);
}
