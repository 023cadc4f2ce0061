import { expect, test } from "vitest";
import { gridOfFile } from "../src/index.ts";
import { fixture, listed, read, workbookOf } from "./support.ts";

// The two fixtures hold one workbook: as openpyxl writes it, and as LibreOffice Calc saves it again.
test("the list is found behind a cover, and an error or a date spoils only its own cell", () => {
  const inventory = read(fixture("libreoffice.xlsx"));
  expect(listed(inventory)).toEqual([
    "Piano 🎹 = 3000",
    "Chair (1 of 2) = 45.5",
    "Chair (2 of 2) = 45.5",
    "R&D <notes>",
    "Clock",
    "Rug = 0.3",
  ]);
  expect(inventory.currency).toBe("€");
  expect(inventory.items[0]?.photoFile).toBe("piano.JPG");
  expect(inventory.warnings.slice(0, 3)).toEqual([
    'Only the sheet "Contents" was read. The workbook also has "Cover".',
    'Row 6, column "Appraised value": "#DIV/0!" is not an amount. The item has no appraisal.',
    'Row 7, column "Appraised value": "2024-01-02" is not an amount. The item has no appraisal.',
  ]);
});

test("a formula that was never calculated is reported, not taken for blank", () => {
  const inventory = read(fixture("openpyxl.xlsx"));
  expect(listed(inventory)).toContain("Piano 🎹 = 3000");
  expect(inventory.warnings).toContainEqual(expect.stringMatching(/^Row 8.*NOT-CALCULATED/));
});

test("a sheet can be chosen by name, among those that are visible and not empty", () => {
  const bytes = fixture("libreoffice.xlsx");
  expect(gridOfFile(bytes, { sheet: "Cover" })).toMatchObject({
    rows: [["Estate of M. Example"], [], ["Prepared by the executor"]],
    sheets: ["Cover", "Contents"],
  });
  expect(() => gridOfFile(bytes, { sheet: "Lists" })).toThrow('Choose from "Cover", "Contents"');
});

test("cells may lack addresses, carry prefixes, and hold rich text with a phonetic guide", () => {
  const text =
    "<x:r><x:t>Tea</x:t></x:r><x:r><x:t> set_x0021_ &#x1F375;</x:t></x:r><x:rPh><x:t>guide</x:t></x:rPh>";
  const bytes = workbookOf(
    `<x:row><x:c t="inlineStr"><x:is>${text}</x:is></x:c><x:c><x:v>1.25</x:v></x:c></x:row>`,
  );
  expect(gridOfFile(bytes).rows).toEqual([["Tea set! 🍵", 1.25]]);
});

test("hidden rows are read, with a warning", () => {
  const bytes = workbookOf('<row r="3" hidden="1"><c r="B3" t="str"><v>Sold clock</v></c></row>');
  expect(gridOfFile(bytes)).toMatchObject({
    rows: [[], [], ["", "Sold clock"]],
    warnings: [expect.stringContaining("from row 3")],
  });
});

test.each([
  ["a workbook cut short", fixture("libreoffice.xlsx").subarray(0, 3000), /damaged|not an Excel workbook/],
  ["broken XML", workbookOf("<row><c><v>1</v></c"), /damaged/],
  ["an old .xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), /old Excel/],
  ["a PDF", Buffer.from("%PDF-1.7"), /a PDF/],
  ["a web page named .xls", Buffer.from("<html><table>"), /web page/],
  ["a program", Buffer.from("\x7fELF\x02\0\0\x01\0\0\x02\0\0\x03\0\0\x04\0\0\x05"), /does not hold text/],
])("%s is refused with the fix", (_, bytes, message) => {
  expect(() => gridOfFile(bytes)).toThrow(message);
});
