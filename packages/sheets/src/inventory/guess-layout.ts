import { type DecimalMark, readAmount } from "../amount.ts";
import type { Cell, Grid } from "../grid/types.ts";
import { findNamedHeader, findUnnamedHeader, isAmount } from "./header.ts";
import { columnName } from "./places.ts";
import { claimOf, guessedPerson, plainWords } from "./titles.ts";
import type { Column, ColumnRole, Layout } from "./types.ts";

export interface LayoutHints {
  /** The heirs' names, so that a column titled with one is known for a guess. */
  people?: readonly string[];
  /** The header's index, or null for none, where the host has corrected it. */
  header?: number | null;
  decimal?: DecimalMark;
}

export interface LayoutGuess {
  layout: Layout;
  /** What the guess is unsure of. */
  doubts: string[];
}

/** A column, with the filled cells of its first rows. */
interface Sample {
  index: number;
  title: Cell | undefined;
  cells: Cell[];
}

const SAMPLED_ROWS = 300;

function mostly(cells: readonly Cell[], test: (cell: Cell) => boolean): boolean {
  return cells.filter(test).length > cells.length / 2;
}

function isMoney(cell: Cell): boolean {
  return readAmount(cell)?.currency !== undefined;
}

function isPhotoFile(cell: Cell): boolean {
  return /\.(?:jpe?g|png|webp|heic|gif|avif)$/i.test(String(cell));
}

function isNumbering({ cells }: Sample): boolean {
  return cells.length > 1 && cells.every((cell, at) => Number.parseInt(String(cell), 10) === at + 1);
}

function holdsAmounts(sample: Sample): boolean {
  return mostly(sample.cells, isAmount) && !isNumbering(sample);
}

function holdsWords({ cells }: Sample): boolean {
  return mostly(
    cells,
    (cell) => !isAmount(cell) && !isPhotoFile(cell) && !/^\w{0,3}[-\d/.: ]+$/.test(String(cell)),
  );
}

function samplesOf({ rows }: Grid, header: number | null): Sample[] {
  const body = rows.slice((header ?? -1) + 1).filter((row) => row.length > 0);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return Array.from({ length: width }, (_, index) => ({
    index,
    title: rows[header ?? -1]?.[index],
    cells: body
      .map((row) => row[index] ?? "")
      .filter((cell) => cell !== "")
      .slice(0, SAMPLED_ROWS),
  }));
}

/** The columns whose titles ask for a role, surest first. An empty column yields to a filled one. */
function claimants(samples: readonly Sample[], role: ColumnRole): Sample[] {
  const doubt = ({ title, cells }: Sample): number =>
    (claimOf(title)?.doubt ?? 0) + (cells.length > 0 ? 0 : 100);
  return samples.filter(({ title }) => claimOf(title)?.role === role).sort((a, b) => doubt(a) - doubt(b));
}

/** Where "Item" only numbers the rows, "Description" names them. Failing titles, the most varied words do. */
function nameColumn(samples: readonly Sample[]): { sample?: Sample; sure: boolean } {
  const named = claimants(samples, "name");
  const described = samples.filter(({ title }) => /descri|beschreibung|omschrijving/.test(plainWords(title)));
  const titled = [...named, ...described].find(holdsWords) ?? named[0];
  if (titled) return { sample: titled, sure: true };
  const wordy = samples.filter(holdsWords).sort((a, b) => new Set(b.cells).size - new Set(a.cells).size);
  return { sample: wordy[0] ?? samples.find(({ cells }) => cells.length > 0), sure: wordy.length <= 1 };
}

/** Under a known header, only a currency sign makes an unknown column the value: a serial number has none. */
function valueColumns(
  samples: readonly Sample[],
  hasKnownTitles: boolean,
): { found: Sample[]; titled: boolean } {
  const [values, totals] = [claimants(samples, "value"), claimants(samples, "total")];
  const priced = (list: Sample[]): Sample[] => list.filter(({ cells }) => cells.some(isAmount));
  const titled = [priced(values), priced(totals), values].find((list) => list.length > 0);
  if (titled) return { found: titled, titled: true };
  const amounts = samples.filter((sample) => !claimOf(sample.title) && holdsAmounts(sample));
  const money = amounts.filter(({ cells }) => cells.some(isMoney));
  const plain = amounts.filter(({ cells }) => !cells.some((cell) => /^0\d/.test(String(cell)))).reverse();
  return { found: money.length > 0 || hasKnownTitles ? money : plain, titled: false };
}

function guessColumns(grid: Grid, header: number | null, people: readonly string[]): LayoutGuess {
  const samples = samplesOf(grid, header);
  const columns = samples.map(({ title, cells }): Column => {
    const person = cells.some(isAmount) ? guessedPerson(title, people) : undefined;
    return person ? { role: "guess", person } : { role: "ignore" };
  });
  const free = (): Sample[] => samples.filter(({ index }) => columns[index]?.role === "ignore");
  const assign = (sample: Sample | undefined, role: ColumnRole): void => {
    if (sample) columns[sample.index] = { role };
  };
  const call = ({ index }: Sample): string => columnName(grid, header, index);
  const doubts: string[] = [];

  const name = nameColumn(free());
  assign(name.sample, "name");
  if (name.sample && !name.sure)
    doubts.push(`No column is titled as the name, so ${call(name.sample)} was used.`);

  const { found, titled } = valueColumns(free(), claimants(samples, "name").length > 0);
  const [value, rival] = found;
  assign(value, claimOf(value?.title)?.role === "total" ? "total" : "value");
  if (value && rival)
    doubts.push(`The values come from ${call(value)}, though ${call(rival)} also holds amounts.`);
  else if (value && !titled && header !== null)
    doubts.push(`No column is titled as the value, so ${call(value)} was used.`);
  const unused = value ? undefined : free().find((sample) => !claimOf(sample.title) && holdsAmounts(sample));
  if (unused)
    doubts.push(`The numbers in ${call(unused)} were not used. If they are values, title it "Value".`);

  assign(claimants(free(), "quantity")[0], "quantity");
  assign(claimants(free(), "category")[0], "category");
  assign(free().find(({ cells }) => mostly(cells, isPhotoFile)) ?? claimants(free(), "photo")[0], "photo");
  for (const sample of claimants(free(), "description")) assign(sample, "description");
  return { layout: { header, columns }, doubts };
}

/** Finds the header and the role of each column, by their titles where it can and else by their content. */
export function guessLayout(grid: Grid, hints: LayoutHints = {}): LayoutGuess {
  const named = hints.header === undefined ? findNamedHeader(grid.rows) : hints.header;
  if (grid.typed) {
    const columns: Column[] = [{ role: "name" }, { role: "value" }, { role: "category" }];
    return { layout: { header: named ?? null, columns }, doubts: [] };
  }
  const unnamed = named === undefined ? findUnnamedHeader(grid.rows) : undefined;
  const guess = guessColumns(grid, named ?? unnamed ?? null, hints.people ?? []);
  if (unnamed !== undefined)
    guess.doubts.unshift(`Row ${unnamed + 1} was taken as the columns' titles, not as an item.`);
  return guess;
}
