import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAmount } from "../src/index.ts";

test.each([
  ["$1,200", 1200],
  ["1.250,50 €", 1250.5],
  ["1 250,5\u00a0EUR", 1250.5],
  ["CHF 1'250.50", 1250.5],
  ["Rs. 1,25,000", 125_000],
  ["US$ 1,234,567", 1_234_567],
  ["800,- €", 800],
  ["￥１２００", 1200],
  ["0.125", 0.125],
  [".5", 0.5],
  ["0", 0],
  ["1.2E+03", 1200],
  ["1.5k", 1500],
  ["ca. 200", 200],
  ["$40 ea", 40],
  ['="0012"', 12],
  ["$150-300", 225],
  ["£1,000 to £2,000", 1500],
  ["1-2k", 1500],
  ["800-2k", 1400],
  ["$1.2M", 1_200_000],
  ["1,5 Mio. €", 1_500_000],
  ["1-2 million", 1_500_000],
  ["£200+", 200],
  ["100 (approx)", 100],
  ["Rs. 500/-", 500],
])("%s is %d", (text, value) => {
  expect(parseAmount(text)).toBe(value);
});

test.each([
  "",
  "$",
  "$ -",
  "N/A",
  "-5",
  "(100)",
  "12%",
  "1/2",
  "2024-01-02",
  "1.2.2024",
  "1,2,3",
  "12 34",
  "300-150",
  "NaN",
  "Infinity",
  "1e999",
  "0x10",
  "2 for $5",
  "1,234,56",
  "2m",
  "5 $300",
  "4   250",
])("%j is no amount", (text) => {
  expect(parseAmount(text)).toBeUndefined();
});

test("money reads back from the way any of twelve locales writes it", () => {
  const locales = [
    "en-US",
    "en-GB",
    "en-IN",
    "de-DE",
    "de-CH",
    "fr-FR",
    "es-ES",
    "it-IT",
    "nl-NL",
    "pt-BR",
    "sv-SE",
    "pl-PL",
  ];
  const written = fc.tuple(
    fc.nat(1e9),
    fc.constantFrom(...locales),
    fc.constantFrom("USD", "EUR", "GBP"),
    fc.constantFrom(0, 2),
  );
  fc.assert(
    fc.property(written, ([units, locale, currency, digits]) => {
      const value = units / 10 ** digits;
      const style = {
        style: "currency",
        currency,
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      } as const;
      expect(parseAmount(value.toLocaleString(locale, style))).toBe(value);
    }),
    { seed: 3, numRuns: 1500 },
  );
});
