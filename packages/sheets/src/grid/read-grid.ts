import { decodeText, normalizeLines } from "../decode.ts";
import { checkFileSize, unreadable } from "../limits.ts";
import { findDelimiter, readDelimited } from "./delimited.ts";
import { readTypedList } from "./typed-list.ts";
import type { Grid } from "./types.ts";
import { readWorkbook } from "./workbook.ts";

export interface GridOptions {
  /** The file's name. Its ending only settles whether commas without a header divide columns. */
  name?: string;
  /** A workbook's sheet, by name. By default, the one that looks most like a list. */
  sheet?: string;
  /** For text in a code page other than Windows-1252, such as "windows-1250". */
  encoding?: string;
}

/** Files that people may take for a spreadsheet, by how they begin. */
const OTHER_FORMATS: [start: RegExp, kind: string][] = [
  [/^\xd0\xcf.\xe0/, "an old Excel or Word file, or one locked with a password"],
  [/^%PDF-/, "a PDF"],
  [/^(?:\xff\xd8\xff|\x89PNG|GIF8|....ftyp)/s, "a picture"],
  [/^\{\\rtf/, "formatted text"],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)/i, "a web page or XML"],
  [/^(?:\xef\xbb\xbf)?\s*(?:\[\s*)?\{\s*"/, "JSON"],
];

/** What a copy from a chat or a terminal brings along: code fences, a table's rule, and colour codes. */
const DECORATION = /^```\w*$|^\|?(?: ?:?-+:? ?\|){1,256}(?: ?:?-+:?)? *$|\p{Cc}\[[\d;]{1,12}m/gmu;
const BOLD = /\*\*([^*\n]{1,200})\*\*/g;

function gridOfLines(lines: string, savedAsTable: boolean): Grid {
  const text = lines.replace(DECORATION, (found) => (/^[\t\n]/.test(found) ? found : "")).replace(BOLD, "$1");
  // Excel reads a first line such as "sep=;" as the delimiter, and does not count it as a row.
  const declared = /^"?sep=([\t;|,])"?[\t;|, ]*\n/i.exec(text);
  const body = text.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? findDelimiter(body, savedAsTable);
  return delimiter ? readDelimited(body, delimiter) : readTypedList(body);
}

/** Text that was typed, or pasted from a spreadsheet. */
export function gridOfText(text: string): Grid {
  checkFileSize(text.length);
  return gridOfLines(normalizeLines(text), false);
}

/** A CSV, TSV, XLSX or text file. Its content decides which, since names are often wrong. */
export function gridOfFile(bytes: Uint8Array, options: GridOptions = {}): Grid {
  checkFileSize(bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  if (start.startsWith("PK\x03\x04")) return readWorkbook(bytes, options.sheet);
  const other = OTHER_FORMATS.find(([sign]) => sign.test(start));
  if (other) throw unreadable(`The file is ${other[1]}. Save the list as XLSX or CSV, or paste it as text.`);
  const { text, warnings } = decodeText(bytes, options.encoding);
  const grid = gridOfLines(text, /\.csv$/i.test(options.name ?? ""));
  return { ...grid, warnings: [...warnings, ...grid.warnings] };
}
