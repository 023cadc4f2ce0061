import { looksLikeYear, readAmount } from "../amount.ts";
import { isAmount } from "../inventory/header.ts";
import { saysPerPiece } from "../inventory/titles.ts";
import { FILE_LIMITS } from "../limits.ts";
import { RowCollector, tooManyRows } from "./rows.ts";
import type { Grid } from "./types.ts";

/** Numbering, a bullet or a tick box. In "1.5 litre jug" and "2 chairs" the number belongs to the name. */
const MARKER =
  /^(?:\(?\d{1,4}[.)](?:\s+|(?=\p{L}))|\(?[a-z]\)\s+|[-*+–]\s+(?:\[[ x]?\]\s*)?|[•◦▪●·☐☑✓]\s*|\[[ x]?\]\s*)/iu;
const HEADING = /^#+\s+(.+)$|^(.+):$/;
const SEPARATOR = /(?<!\d),|,(?!\d)|[;:=\t(]|\s[-–—]\s|\.{3,}| {3,}/g;
const LONGEST_VALUE = 60;

interface Entry {
  row: number;
  text: string;
  name: string;
  value: string;
  category: string;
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

/** What a closing number is more likely to be than a value, as in "Port, 1963" and "Chain, 18k". */
function otherMeaning(value: string): string | undefined {
  if (!/\p{Sc}/u.test(value) && value.split(/ ?[-–] ?/).some(looksLikeYear)) return "a year";
  return /^(?:4|8|9|10|14|18|22|24) ?k$/i.test(value) ? "a grade, such as carats" : undefined;
}

/** What a line could also have meant. */
function doubtOf({ text, name, value }: Entry): string | undefined {
  const meaning = otherMeaning(value);
  if (meaning)
    return `"${value}" looks like ${meaning}, so it stays in the name. If it is a value, add a currency sign.`;
  if (/^\d{1,3} \d{3}\b/.test(value) && /^ {1,2}\d/.test(text.slice(name.length)))
    return `"${value}" was read as one amount. If its first number belongs to the name, put a colon after it.`;
  if (saysPerPiece(value))
    return `"${value}" was taken as the value of the whole line. Give each piece a line, or write their total.`;
  if (value === "" && /\p{Sc} ?\d|\d ?\p{Sc}/u.test(name))
    return "an amount stays in the name. If it is the value, move it to the end of the line.";
  return undefined;
}

/** "Piano 3000" has no value, as "Room 101" has none, but a whole list like that was meant to have them. */
function endsInBareNumbers(entries: readonly Entry[]): boolean {
  const numbered = entries.filter(({ name, value }) => value === "" && / \d[\d.,]*$/.test(name.slice(-20)));
  const things = new Set(numbered.map(({ name }) => name.slice(0, name.lastIndexOf(" "))));
  return things.size > Math.max(1, entries.length / 2);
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
  const entries = entriesOf(lines, title);
  if (endsInBareNumbers(entries))
    warnings.push(
      "The numbers that end the lines stay in the names. If they are values, put a colon before each.",
    );
  for (const entry of entries) {
    const { row, text, name, value, category } = entry;
    const doubt = doubtOf(entry);
    if (doubt) warnings.push(`Row ${row + 1}: ${doubt}`);
    const cells = otherMeaning(value) ? [text, "", category] : [name, value, category];
    for (const [column, cell] of cells.entries()) collector.set(row, column, cell);
  }
  return { rows: collector.rows, typed: true, warnings };
}
