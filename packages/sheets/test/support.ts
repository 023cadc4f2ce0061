import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { gridOfFile, type Inventory, type InventoryOptions, readInventory } from "../src/index.ts";

export function fixture(name: string): Buffer {
  return readFileSync(new URL(`fixtures/${name}`, import.meta.url));
}

export function read(
  content: string | Uint8Array,
  options: InventoryOptions & { name?: string } = {},
): Inventory {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return readInventory(gridOfFile(bytes, { name: options.name ?? "list.csv" }), options);
}

/** "Piano = 3000" for each item, or its name alone. */
export function listed({ items }: Inventory): string[] {
  return items.map(({ name, value }) => (value === undefined ? name : `${name} = ${value}`));
}

/** The least that makes a workbook, around the XML of one sheet's rows. */
export function workbookOf(rows: string): Uint8Array {
  return zipSync({
    "xl/workbook.xml": strToU8('<workbook><sheets><sheet name="List" r:id="one"/></sheets></workbook>'),
    "xl/_rels/workbook.xml.rels": strToU8(
      '<Relationships><Relationship Id="one" Target="sheet.xml"/></Relationships>',
    ),
    "xl/sheet.xml": strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
  });
}
