import { readAmount } from "../amount.ts";
import { FILE_LIMITS } from "../limits.ts";
import { RowCollector, tooManyRows } from "./rows.ts";
import type { Grid } from "./types.ts";

/** Numbering, a bullet or a tick box. In "1.5 litre jug" and "2 chairs" the number belongs to the name. */
const MARKER = /^(?:\(?\d{1,4}[.)](?:\s+|(?=\p{L}))|[-*+–]\s+(?:\[[ x]?\]\s*)?|[•◦▪●·☐☑✓]\s*|\[[ x]?\]\s*)/iu;
const HEADING = /^#+\s+(.+)$|^(.+):$/;
const SEPARATOR = /(?<!\d),|,(?!\d)|[;:=\t(]|\s[-–—]\s|\.{3,}/g;
const LONGEST_VALUE = 60;

interface Entry {
  row: number;
  text: string;
  name: string;
  value: string;
  category: string;
}

function isAmount(text: string): boolean {
  return readAmount(text) !== undefined;
}

/** A closing amount is a value if punctuation or a currency sets it off: "Room 101" has none. */
function splitValue(text: string): { name: string; value: string } {
  const from = Math.max(1, text.length - LONGEST_VALUE);
  const tail = text.slice(from);
  const cut = (match: RegExpExecArray): { name: string; value: string } => {
    const rest = tail.slice(match.index + match[0].length).trim();
    return {
      name: text.slice(0, from + match.index),
      value: match[0] === "(" ? rest.replace(/\)$/, "") : rest,
    };
  };
  const hasCurrency = (value: string): boolean => readAmount(value)?.currency !== undefined;
  const punctuated = [...tail.matchAll(SEPARATOR)].map((match) => ({
    ...cut(match),
    bracket: match[0] === "(",
  }));
  const spaced = [...tail.matchAll(/\s+/g)].map(cut).filter(({ value }) => hasCurrency(value));
  const candidates = [
    // "Chairs (4)" is a count.
    ...punctuated.filter(({ value, bracket }) => (bracket ? hasCurrency(value) : isAmount(value))),
    ...spaced,
  ];
  return candidates.toSorted((a, b) => a.name.length - b.name.length)[0] ?? { name: text, value: "" };
}

function looksLikeYear(value: string): boolean {
  return /^(?:c(?:a|irca)?\.? ?)?(?:1[6-9]|20)\d\d$/i.test(value) && !/^\d\d[05]0$/.test(value);
}

/** In a numbered or bulleted list, a plain first line is its title. */
function titleRow(lines: readonly string[]): number | undefined {
  const first = lines.findIndex((line) => line !== "");
  const isPlain = (line: string): boolean => line !== "" && !MARKER.test(line) && !HEADING.test(line);
  const rest = lines.slice(first + 1);
  return isPlain(lines[first] ?? "") && rest.some((line) => MARKER.test(line)) && !rest.some(isPlain)
    ? first
    : undefined;
}

function entriesOf(lines: readonly string[], title: number | undefined): Entry[] {
  let category = "";
  return lines.flatMap((line, row) => {
    const text = line.replace(MARKER, "").replace(/^"([^"]*)"$/, "$1");
    const heading = HEADING.exec(text);
    if (heading) category = heading[1] ?? heading[2] ?? "";
    const isRule = /^[-=_*]*$/.test(text);
    return heading || isRule || row === title ? [] : [{ row, text, category, ...splitValue(text) }];
  });
}

/** One thing a line, perhaps numbered, perhaps with a value at the end, perhaps under "Heading:" lines. */
export function readTypedList(text: string): Grid {
  const lines = text
    .trimEnd()
    .split("\n", FILE_LIMITS.rows + 1)
    .map((line) => line.trim());
  if (lines.length > FILE_LIMITS.rows) throw tooManyRows();
  const title = titleRow(lines);
  const warnings =
    title === undefined ? [] : [`Row ${title + 1} was taken as the list's title, not as an item.`];
  const collector = new RowCollector();
  for (const { row, text, name, value, category } of entriesOf(lines, title)) {
    const year = looksLikeYear(value);
    if (year)
      warnings.push(
        `Row ${row + 1}: "${value}" looks like a year, so it stays in the name. If it is a value, add a currency sign.`,
      );
    const cells = year ? [text, "", category] : [name, value, category];
    for (const [column, cell] of cells.entries()) collector.set(row, column, cell);
  }
  return { rows: collector.rows, typed: true, warnings };
}
