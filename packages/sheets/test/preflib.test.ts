import { expect, test } from "vitest";
import { readPrefLib } from "../src/index.ts";

const HEAD =
  "# TITLE: Drinks\n# NUMBER ALTERNATIVES: 3\n# ALTERNATIVE NAME 1: Tea: green\n# ALTERNATIVE NAME 2: Café\n# ALTERNATIVE NAME 3: Café\n";
const read = (text: string) => readPrefLib(Buffer.from(text));

test("each line gives as many voters as it counts, with partial orders and distinct names", () => {
  expect(read(`\ufeff${HEAD}2: 3, 1\n\n1: 1,2,3\n`.replaceAll("\n", "\r\n"))).toEqual({
    title: "Drinks",
    items: ["Tea: green", "Café", "Café (2)"],
    rankings: [
      ["Café (2)", "Tea: green"],
      ["Café (2)", "Tea: green"],
      ["Tea: green", "Café", "Café (2)"],
    ],
    warnings: [],
  });
});

test("alternatives may be numbered from 0, or only counted", () => {
  expect(read("# ALTERNATIVE NAME 0: A\n# ALTERNATIVE NAME 1: B\n1: 1,0").rankings).toEqual([["B", "A"]]);
  expect(read("# NUMBER ALTERNATIVES: 2\n1: 2").rankings).toEqual([["Alternative 2"]]);
});

test("a file with fewer voters than it states gives a warning", () => {
  expect(read(`# NUMBER VOTERS: 9\n${HEAD}1: 1`).warnings).toEqual([expect.stringContaining("cut short")]);
});

test.each([
  ["1: 1,4", /Line 6: there is no alternative 4/],
  ["1: 1,1", /Line 6.*twice/],
  ["1: 1,{2,3}", /Line 6.*tie/],
  ["1,2,3", /Line 6.*not a PrefLib order/],
  ["99999999999: 1", /Line 6.*past 1000000 voters/],
  ["# ALTERNATIVE NAME 4: Milk\n1: 1", /is 3, but 4 are named/],
  ["", /no voters/],
])("%j is refused with its place", (line, message) => {
  expect(() => read(HEAD + line)).toThrow(message);
});
