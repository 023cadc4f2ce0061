import type { DecimalMark } from "../amount.ts";
import type { Grid } from "../grid/types.ts";
import { findNamedHeader, findUnnamedHeader, isAmount } from "./header.ts";
import { columnName } from "./places.ts";
import {
  byVariety,
  holdsAmounts,
  holdsCounts,
  holdsWords,
  holdsYears,
  isMoney,
  isPhotoFile,
  mostly,
  type Sample,
  samplesOf,
} from "./samples.ts";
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

/** The columns whose titles ask for a role, surest first. An empty column yields to a filled one. */
function claimants(samples: readonly Sample[], role: ColumnRole): Sample[] {
  const doubt = ({ title, cells }: Sample): number =>
    (claimOf(title)?.doubt ?? 0) + (cells.length > 0 ? 0 : 100);
  return samples.filter(({ title }) => claimOf(title)?.role === role).sort((a, b) => doubt(a) - doubt(b));
}

/** Where "Item" only numbers the rows, "Description" names them. Failing titles, the most varied words do. */
function nameColumn(samples: readonly Sample[]): { sample?: Sample; rival?: Sample; sure: boolean } {
  const named = claimants(samples, "name");
  const described = samples.filter(({ title }) => /descri|beschreibung|omschrijving/.test(plainWords(title)));
  // Beside "Item", "Name" may be an heir's, and then it repeats.
  const [best, rival] = named.filter(holdsWords).sort(byVariety);
  const titled = best ?? described.find(holdsWords) ?? named[0];
  if (titled) return { sample: titled, rival, sure: true };
  const wordy = samples.filter(holdsWords).sort(byVariety);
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
  const isCode = ({ cells }: Sample): boolean => cells.some((cell) => /^0\d/.test(String(cell)));
  const plain = amounts.filter((sample) => !isCode(sample) && !holdsYears(sample)).reverse();
  return { found: money.length > 0 || hasKnownTitles ? money : plain, titled: false };
}

/** "Amount" and "Number" can mean a count, and so can a title that we do not know. */
function mayCount(sample: Sample, column: Column | undefined): boolean {
  const isVague = /^(?:amount|number|no)$/.test(plainWords(sample.title));
  return (isVague || (column?.role === "ignore" && !claimOf(sample.title))) && holdsCounts(sample);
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
  if (name.sample && name.rival)
    doubts.push(`The names come from ${call(name.sample)}, and ${call(name.rival)} was not read.`);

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

  const [quantity] = claimants(free(), "quantity");
  assign(quantity, "quantity");
  const counts = quantity ? undefined : samples.find((sample) => mayCount(sample, columns[sample.index]));
  if (counts)
    doubts.push(`If ${call(counts)} counts pieces, title it "Quantity". Each row was read as one item.`);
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
