import { EvenhandError } from "@evenhand/core";
import { columnLetter, type DecimalMark, gridOfFile, type Inventory, readInventory } from "@evenhand/sheets";
import { type Command, Option } from "commander";
import { withFile } from "../files.ts";
import { formatNumber, printJson, printLines, printWarnings } from "../output.ts";

interface ItemsOptions {
  sheet?: string;
  encoding?: string;
  decimal?: DecimalMark;
  heir?: string[];
  json?: boolean;
}

const EXAMPLES = `
Examples:
  evenhand items estate.xlsx
  evenhand items estate.csv --heir Anna --heir Ben --json > problem.json`;

function read(bytes: Uint8Array, name: string, { sheet, encoding, decimal, heir }: ItemsOptions): Inventory {
  const inventory = readInventory(gridOfFile(bytes, { name, sheet, encoding }), { people: heir, decimal });
  if (inventory.items.length > 0) return inventory;
  const fix = inventory.warnings[0] ?? "List one thing on each row, under a header such as Item, Value.";
  throw new EvenhandError("no_items", `No items were found. ${fix}`);
}

function describe({ items, layout, currency }: Inventory): string[] {
  const values = items.map(({ value }) => (value === undefined ? "" : formatNumber(value)));
  const width = Math.max(...values.map((value) => value.length));
  const lines = items.map(({ name, category }, at) =>
    [width > 0 && values[at]?.padStart(width), name, category && `[${category}]`].filter(Boolean).join("  "),
  );
  const total = items.reduce((sum, { value = 0 }) => sum + value, 0);
  const worth = width > 0 ? `, worth ${formatNumber(total)}${currency ? ` ${currency}` : ""}` : "";
  const columns = layout.columns.flatMap((column, at) => {
    if (column.role === "ignore") return [];
    return `${columnLetter(at)} ${column.role === "guess" ? `guess for ${column.person}` : column.role}`;
  });
  const header = layout.header === null ? [] : [`Header in row ${layout.header + 1}: ${columns.join(", ")}`];
  return [...lines, "", `${items.length} ${items.length === 1 ? "item" : "items"}${worth}`, ...header];
}

export function registerItems(program: Command): void {
  program
    .command("items")
    .summary("read an inventory as the set-up page does")
    .description("Read an inventory as the set-up page does, with a warning for each doubtful cell.")
    .argument("<file>", "a CSV, TSV, XLSX or typed list, or - for standard input")
    .option("--sheet <name>", "the workbook's sheet (default: the one that looks like a list)")
    .option("--encoding <name>", "for text that is not UTF-8, UTF-16 or Windows-1252, such as windows-1250")
    .addOption(new Option("--decimal <mark>", "the decimal mark, to settle 1.250").choices([".", ","]))
    .option(
      "--heir <name>",
      "read the column with this title as a guess (repeatable)",
      (name, names: string[] = []) => [...names, name],
    )
    .option("--json", "print { items, warnings } as JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, options: ItemsOptions) => {
      const inventory = await withFile(file, (bytes) => read(bytes, file, options));
      const { items, people, currency, warnings } = inventory;
      if (options.json) return printJson({ items, ...(people.length > 0 && { people }), currency, warnings });
      printLines(describe(inventory));
      printWarnings(warnings);
    });
}
