import { describe, expect, test } from "vitest";
import { gridOfText, readInventory } from "../src/index.ts";
import { listed, read } from "./support.ts";

const TWO = ["Piano = 3000", "Clock = 250"];
const TABLE = "Item,Value\nPiano,3000\nClock,250\n";

describe("a list kept by hand reads right, without a warning", () => {
  test.each([
    ["unquoted thousands and no header", "Piano,$3,000\nClock,$250"],
    ["a typed list saved as CSV", "Piano 3.000,00 €\nClock 250,00 €"],
    ["a column of years and no header", "Piano,3000,1987\nClock,250,1999"],
    ["bold type in a Markdown table", "| Item | Value |\n|--|--|\n| **Piano** | **3000** |\n| Clock | 250 |"],
    [
      "a total labelled in another column",
      "Room,Item,Value\nDen,Piano,3000\nDen,Clock,250\nTotals,2 things,3250",
    ],
    ["letters for numbering", "a) Piano: 3000\nb) Clock: 250"],
    ["values lined up with spaces", "Piano     3000\nClock      250"],
    [
      "Polish titles and a total",
      "Przedmiot;Ilość;Wartość\nPiano;1;3 000 zł\nClock;1;250 zł\nRazem;;3 250 zł",
    ],
    ["Swedish titles and a total", "Föremål;Antal;Värde\nPiano;1;3000\nClock;1;250\nSumma;;3250"],
  ])("%s", (_, content) => {
    const inventory = read(content);
    expect({ items: listed(inventory), warnings: inventory.warnings }).toEqual({ items: TWO, warnings: [] });
  });
});

describe("a table that could be misread says where", () => {
  test.each([
    ["unquoted thousands", "Item,Value\nPiano,$3,000\nClock,$250", TWO, 'Row 2: "$3,000" was read as one'],
    [
      "thousands that fill a blank cell",
      "Item,Value,Notes\nPiano,$3,000\nClock,$250,old",
      TWO,
      '"$3,000" was',
    ],
    ["what may be two cells", "Item,Value,Notes\nSaw,$3,500", ["Saw = 3"], '"$3,500" was read as two cells'],
    [
      "an heir's name beside the item",
      "Name,Item,Value\nAnn,Piano,3000\nAnn,Clock,250",
      TWO,
      '"Name" was not',
    ],
    [
      "two tables side by side",
      "Item,Value,Item,Value\nPiano,3000,Jug,5\nClock,250,Cup,2",
      TWO,
      "column C was not",
    ],
    [
      "a section's own header",
      "Music,Value\nPiano,3000\nHall,Value\nClock,250",
      TWO,
      'Row 3: "Hall" was taken',
    ],
    ["a plain amount above the header", `Lamp,9\n${TABLE}`, TWO, "Row 1: left out"],
    ["a share below the total", `${TABLE}Total,3250\nPer heir,1625`, TWO, 'Row 5: "Per heir" sums up'],
    ["a wordy total", `${TABLE}Estimated total (so far),3250`, TWO, "adds up the rows above"],
    ["a stale subtotal", `${TABLE}Hall total,3200`, [...TWO, "Hall total = 3200"], "may be a total"],
    [
      "a total by another name",
      `${TABLE}All together,3250`,
      [...TWO, "All together = 3250"],
      "may be a total",
    ],
    [
      "a value for insurance",
      "Item,Insurance value,Probate value\nJug,9,3",
      ["Jug = 3"],
      '"Insurance value" also',
    ],
    ["amounts in thousands", "Item,Value ($000)\nHouse,350", ["House = 350"], "were read as written"],
    [
      "a column of currencies",
      "Item,Value,Currency\nPiano,3000,USD\nClock,250,JPY",
      TWO,
      "several currencies",
    ],
    [
      "counts under a vague title",
      "Item,Number,Value\nPiano,2,3000\nClock,1,250",
      TWO,
      '"Number" counts pieces',
    ],
    ["years and no header", "Piano,1987\nClock,1999", ["Piano", "Clock"], "column B were not used"],
    [
      "a row's total that disagrees",
      "Item,Qty,Value,Total\nCup,2,8,8",
      ["Cup (1 of 2) = 8", "Cup (2 of 2) = 8"],
      'Row 2, column "Total": this is not the quantity times',
    ],
    [
      "a second, wider table",
      "Item,Value,\nPiano,3000,\nClock,250,\nDescription,Carat,Appraisal\nRing,,900",
      [...TWO, "Description", "Ring"],
      "Row 4: a second table seems to begin here",
    ],
  ])("%s", (_, content, items, warning) => {
    const inventory = read(content);
    expect(listed(inventory)).toEqual(items);
    expect(inventory.warnings).toContainEqual(expect.stringContaining(warning));
  });
});

describe("a typed line that could be misread says so", () => {
  test.each([
    ["iPhone 12 300€", ["iPhone = 12300"], '"12 300€" was read as one amount'],
    ["4 chairs - $50 each", ["4 chairs = 50"], "the value of the whole line"],
    ["Clock $250 (needs repair)", ["Clock $250 (needs repair)"], "an amount stays in the name"],
    ["Piano 3000\nClock 250", ["Piano 3000", "Clock 250"], "put a colon before each"],
    ["Chain, 18k", ["Chain, 18k"], "such as carats"],
    ["Medals, 1939-1945", ["Medals, 1939-1945"], "looks like a year"],
    ["Piano, Clock, Quilt", ["Piano, Clock, Quilt"], "Put each thing on a line of its own"],
  ])("%j", (text, items, warning) => {
    const inventory = readInventory(gridOfText(text));
    expect(listed(inventory)).toEqual(items);
    expect(inventory.warnings).toEqual([expect.stringContaining(warning)]);
  });

  test("a number that ends a name is not joined to the price, and numbered things raise no doubt", () => {
    expect(listed(readInventory(gridOfText("Canon 5 $300")))).toEqual(["Canon 5 = 300"]);
    expect(readInventory(gridOfText("Project 1\nProject 2\nProject 3")).warnings).toEqual([]);
  });
});
