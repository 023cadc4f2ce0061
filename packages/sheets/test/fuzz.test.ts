import { allocate, EvenhandError } from "@evenhand/core";
import { TEXT_LIMITS } from "@evenhand/room/protocol";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readJson, readPrefLib } from "../src/index.ts";
import { fixture, read } from "./support.ts";

const RUNS = { seed: 5, numRuns: 1000 };

/** Runs a reader. A refusal is fine, and any other error is the failure. */
function unlessRefused<T>(reader: () => T): T | undefined {
  try {
    return reader();
  } catch (error) {
    if (error instanceof EvenhandError) return undefined;
    throw error;
  }
}

/** The bytes with a few stretches replaced by `inserts`. */
function mutationsOf(bytes: Uint8Array, inserts: fc.Arbitrary<Uint8Array>): fc.Arbitrary<Uint8Array> {
  const edit = fc.tuple(fc.noBias(fc.nat(bytes.length)), fc.nat(6), inserts);
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce(
        (now, [at, length, insert]) =>
          Buffer.concat([now.subarray(0, at), insert, now.subarray(at + length)]),
        bytes,
      ),
    );
}

const WORDS = [
  "Item",
  "Value",
  "Qty",
  "Total",
  "Guess: A",
  "__proto__",
  "1.250",
  "2",
  "-",
  "$",
  "1e9",
  "😀",
  ...',;\t|"\n\n :#{',
];
const word = fc.constantFrom(...WORDS);
const noise = fc.oneof(
  word.map((text) => strToU8(text)),
  fc.uint8Array({ maxLength: 3 }),
);

function expectUsableInventory(bytes: Uint8Array): void {
  const inventory = unlessRefused(() => read(bytes));
  if (!inventory?.items.length) return;
  const { items, people } = inventory;
  expect(
    items.every(({ name }) => name.length <= TEXT_LIMITS.itemName && !/[\p{Cc}\p{Cs}]/u.test(name)),
  ).toBe(true);
  expect(allocate({ method: "draft", items, people: [...people, { name: "B" }] }).people).toHaveLength(
    people.length + 1,
  );
}

test("any text gives items that can be divided, or a refusal", () => {
  const soup = fc.array(word, { maxLength: 40, size: "max" }).map((words) => strToU8(words.join("")));
  const samples = ["garage.csv", "nachlass.csv", "app-export.tsv", "typed.txt"].map((name) =>
    mutationsOf(fixture(name), noise),
  );
  fc.assert(fc.property(fc.oneof(soup, ...samples), expectUsableInventory), RUNS);
});

test("a workbook damaged in its archive or in its XML gives such items too, or a refusal", () => {
  const workbook = fixture("libreoffice.xlsx");
  const parts = unzipSync(workbook);
  const values = fc.constantFrom(
    "",
    "-1",
    "0",
    "1.5",
    "1e400",
    "NaN",
    "99999999",
    "XFD1",
    "__proto__",
    "&#x110000;",
    "s",
    "b",
  );
  const withValue = fc
    .tuple(
      fc.constantFrom("xl/worksheets/sheet2.xml", "xl/styles.xml", "xl/workbook.xml"),
      fc.noBias(fc.nat()),
      values,
    )
    .map(([path, at, value]) => {
      const pieces = strFromU8(parts[path]!).split(/((?<=="|<v>)[^"<]*)/);
      const xml = pieces.with((at % (pieces.length - 1)) | 1, value).join("");
      return zipSync({ ...parts, [path]: strToU8(xml) }, { level: 0 });
    });
  fc.assert(fc.property(fc.oneof(mutationsOf(workbook, noise), withValue), expectUsableInventory), {
    ...RUNS,
    numRuns: 400,
  });
});

test("a damaged PrefLib file gives rankings of its own items, or a refusal", () => {
  const file = strToU8(
    "# ALTERNATIVE NAME 1: A\n# ALTERNATIVE NAME 2: B\n# ALTERNATIVE NAME 3: C\n2: 1,2,3\n1: 3,1\n",
  );
  fc.assert(
    fc.property(mutationsOf(file, noise), (bytes) => {
      const { items = [], rankings = [] } = unlessRefused(() => readPrefLib(bytes)) ?? {};
      expect(new Set([...items, ...rankings.flat()]).size).toBe(items.length);
    }),
    RUNS,
  );
});

test("JSON reads as JSON.parse does, whatever brackets and quotes its strings hold", () => {
  const brackets = fc.string({ unit: fc.constantFrom(...'[{"\\'), maxLength: 200, size: "max" });
  fc.assert(
    fc.property(
      fc.array(brackets),
      fc.constantFrom("utf8" as const, "utf16le" as const),
      (value, encoding) => {
        expect(readJson(Buffer.from(`\ufeff${JSON.stringify(value)}`, encoding)).json).toEqual(value);
      },
    ),
    { ...RUNS, numRuns: 300 },
  );
});
