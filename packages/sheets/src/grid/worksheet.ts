import { currencyIn } from "../amount.ts";
import { RowCollector } from "./rows.ts";
import type { Cell, Grid } from "./types.ts";
import { type Attribute, visitXml } from "./workbook-parts.ts";

/** What a workbook's sheets share: its texts, and the number format of each cell style. */
export interface Shared {
  strings: string[];
  formats: NumberFormat[];
  /** The day that a date of 0 stands for, in milliseconds. */
  epoch: number;
}

export interface NumberFormat {
  shows: "number" | "date" | "percent";
  currency?: string;
}

interface RawCell {
  type: string;
  format?: NumberFormat;
  content: string;
  formula: boolean;
}

const DAY = 86_400_000;

export function numberFormatOf(code: string): NumberFormat {
  const pattern = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
  if (/[dmyhs]/i.test(pattern)) return { shows: "date" };
  if (pattern.includes("%")) return { shows: "percent" };
  // "[$€-407]" shows a euro sign; its "$" only opens the bracket.
  return { shows: "number", currency: currencyIn(code.replaceAll("[$", " ")) };
}

/** Text of a cell, but not its phonetic guide. */
export function isCellText(within: readonly string[]): boolean {
  return within.at(-1) === "t" && within.at(-2) !== "rPh";
}

export function unescapeText(text: string): string {
  return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

/** Dates, percentages and errors come out as the text a person sees, so that none passes for an amount. */
function cellOf({ type, format, content, formula }: RawCell, shared: Shared): Cell {
  if (content === "") return formula && type !== "str" ? "#NOT-CALCULATED" : "";
  if (type === "s") return shared.strings[Number(content)] ?? "#REF!";
  if (type === "b") return content === "1" ? "TRUE" : "FALSE";
  // A spreadsheet shows 15 digits; the rest is binary noise.
  const number = Number(Number(content).toPrecision(15));
  if (type !== "n" || !Number.isFinite(number)) return unescapeText(content);
  if (format?.shows === "percent") return `${Number((number * 100).toPrecision(15))}%`;
  if (format?.shows !== "date") return number;
  return new Date(shared.epoch + number * DAY).toJSON()?.slice(0, 10) ?? "#NUM!";
}

function columnOf(address: string): number {
  const letters = /^[A-Z]+/.exec(address)?.[0] ?? "A";
  return [...letters.slice(0, 4)].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function isTrue(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

export function readWorksheet(xml: string, shared: Shared): Grid {
  const collector = new RowCollector();
  const currencies = new Set<string>();
  const hidden = new Set<number>();
  let [row, column, rowIsHidden] = [-1, -1, false];
  let raw: RawCell = { type: "n", content: "", formula: false };

  const open = (tag: string, attribute: Attribute): void => {
    if (tag === "row") {
      const number = Number(attribute("r"));
      [row, column] = [Number.isInteger(number) && number > 0 ? number - 1 : row + 1, -1];
      rowIsHidden = isTrue(attribute("hidden"));
    } else if (tag === "c") {
      const address = attribute("r");
      column = address ? columnOf(address) : column + 1;
      raw = {
        type: attribute("t") ?? "n",
        format: shared.formats[Number(attribute("s") ?? 0)],
        content: "",
        formula: false,
      };
    } else if (tag === "f") raw.formula = true;
  };
  const text = (text: string, within: readonly string[]): void => {
    if (within.at(-1) === "v" || isCellText(within)) raw.content += text;
  };
  const close = (tag: string): void => {
    if (tag !== "c") return;
    const cell = cellOf(raw, shared);
    collector.set(row, column, cell);
    if (rowIsHidden && cell !== "") hidden.add(row + 1);
    if (typeof cell === "number" && raw.format?.currency) currencies.add(raw.format.currency);
  };
  visitXml(xml, { open, text, close });

  const warnings: string[] = [];
  if (hidden.size > 0)
    warnings.push(
      `Hidden rows were read too (${hidden.size}, from row ${Math.min(...hidden)}). Delete any that do not belong.`,
    );
  if (currencies.size > 1)
    warnings.push(`The sheet mixes currencies (${[...currencies].join(", ")}). Nothing was converted.`);
  return { rows: collector.rows, currency: [...currencies][0], warnings };
}
