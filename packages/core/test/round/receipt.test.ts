import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fingerprintOf, type Receipt, verifyReceipt } from "../../src/index.ts";
import { receiptFor, roundOf, withRanking } from "./support.ts";

const estate = roundOf({ people: 3, items: 10, missing: [2] });
estate.setup.people[0]!.predicted = [9, 8, 7, 6, 5, 4, 3, 2, 1, 0];
const hall = roundOf({ people: 27, items: 6, tableSize: 3, crowd: true, removed: [4] });

function reasonAfter(receipt: Receipt, change: (receipt: Receipt) => unknown): string {
  const copy = structuredClone(receipt);
  change(copy);
  const verdict = verifyReceipt(copy);
  return verdict.ok ? "passed" : verdict.reason;
}

test.each([
  ["an estate", estate],
  ["a hall", hall],
  ["fewer items than people", roundOf({ people: 5, items: 2 })],
  ["lots", roundOf({ people: 3, items: 20, method: "lots" })],
  ["a draft", roundOf({ people: 3, items: 8, method: "draft" })],
])("the receipt of %s replays to its result hash", (_, round) => {
  const receipt = receiptFor(round);
  expect(verifyReceipt(receipt)).toEqual({ ok: true, receipt, resultHash: receipt.resultHash });
});

test("a receipt shows nothing of a ranking beyond the picks", () => {
  const receipt = receiptFor(estate);
  expect(receiptFor(withRanking(estate, 1, receipt.tables[0]!.picks[1]!))).toEqual(receipt);
});

describe("tampering fails, with its reason", () => {
  const [sealed, crowded] = [receiptFor(estate), receiptFor(hall)];
  const resealed = (r: Receipt) => Object.assign(r, { fingerprint: fingerprintOf(r.setup) });

  test.each<[string, RegExp, (receipt: Receipt) => unknown]>([
    ["an item", /fingerprint/, (r) => Object.assign(r.setup.items[0]!, { name: "Other" })],
    ["a value", /fingerprint/, (r) => Object.assign(r.setup.items[0]!, { value: 1 })],
    ["a prediction", /fingerprint/, (r) => (r.setup.people[0]!.predicted as number[]).reverse()],
    [
      "an item, sealed again",
      /own result hash/,
      (r) => Object.assign(r.setup.items[0]!, { name: "X" }) && resealed(r),
    ],
    [
      "the planner, sealed again",
      /newer release/,
      (r) => Object.assign(r.setup, { planner: 999 }) && resealed(r),
    ],
    ["the seed", /seed is not the one/, (r) => Object.assign(r, { seed: "other" })],
    ["a bundle", /bundle of Person 0 /, (r) => r.tables[0]!.bundles.reverse()],
    ["a dropped bundle", /one bundle for each person/, (r) => r.tables[0]!.bundles.pop()],
    ["an extra pick", /picks of Person 0 /, (r) => r.tables[0]!.picks[0]!.push(r.tables[0]!.picks[1]![0]!)],
    ["a pick of no item", /cannot be replayed/, (r) => r.tables[0]!.picks[0]!.push("nothing")],
    ["an absent person's picks", /Person 2 sent no ranking/, (r) => r.tables[0]!.picks[2]!.pop()],
    ["who closed the room", /own result hash/, (r) => Object.assign(r.closing, { by: "deadline" })],
    ["a stranger as missing", /not in the set-up/, (r) => r.closing.missing.push(9)],
    [
      "an invented crowd",
      /did not use the crowd/,
      (r) => Object.assign(r.tables[0]!, { predicted: ["item-1"] }),
    ],
    ["the result hash", /own result hash/, (r) => Object.assign(r, { resultHash: "0".repeat(64) })],
    ["the format's version", /newer release/, (r) => Object.assign(r, { version: 999 })],
  ])("%s", (_, reason, change) => {
    expect(reasonAfter(sealed, change)).toMatch(reason);
  });

  test("the seating", () => {
    expect(reasonAfter(crowded, (r) => r.tables.reverse())).toMatch(/not seated as the lottery/);
  });

  test("one table's prediction from the crowd", () => {
    expect(reasonAfter(crowded, (r) => r.tables[0]!.predicted!.reverse())).toMatch(/crowd's prediction/);
  });

  test("a receipt rebuilt from other picks replays, but not to the expected hash", () => {
    const forged = receiptFor(withRanking(estate, 0, estate.rankings[0]!.toReversed()));
    expect(verifyReceipt(forged).ok).toBe(true);
    expect(verifyReceipt(forged, { expect: sealed.resultHash })).toEqual({
      ok: false,
      reason: expect.stringContaining("not the result you"),
    });
  });

  test("the expected hash may be typed in capitals and groups, but not cut short", () => {
    expect(
      verifyReceipt(sealed, { expect: sealed.resultHash.toUpperCase().replace(/.{8}/g, "$& ") }).ok,
    ).toBe(true);
    expect(verifyReceipt(sealed, { expect: "" }).ok).toBe(false);
  });
});

describe("malformed receipts", () => {
  const receipt = receiptFor(roundOf({ people: 4, items: 3, tableSize: 2, missing: [1] }));
  const pathsOf = (value: unknown): string[][] =>
    typeof value === "object" && value
      ? Object.entries(value).flatMap(([key, field]) => [
          [key],
          ...pathsOf(field).map((path) => [key, ...path]),
        ])
      : [];

  test("any JSON in any one place gives a reason, also when the set-up is sealed again", () => {
    const places = fc.constantFrom(...pathsOf(receipt));
    fc.assert(
      fc.property(places, fc.jsonValue({ maxDepth: 2 }), fc.boolean(), (path, junk, reseal) => {
        const copy = structuredClone(receipt);
        path.slice(0, -1).reduce((at, key) => at[key], copy as never)[path.at(-1)!] = junk;
        if (reseal && path[0] === "setup") copy.fingerprint = fingerprintOf(copy.setup);
        fc.pre(JSON.stringify(copy) !== JSON.stringify(receipt));
        expect(verifyReceipt(copy)).toEqual({ ok: false, reason: expect.stringMatching(/\w \w/) });
      }),
      { seed: 2, numRuns: 2000 },
    );
  });

  test("nesting that would overflow the stack gives a reason", () => {
    const deep = JSON.parse(`${"[".repeat(100_000)}${"]".repeat(100_000)}`);
    const verdict = verifyReceipt({ ...receipt, setup: { ...receipt.setup, deep } });
    expect(verdict).toEqual({ ok: false, reason: expect.stringContaining("levels deep") });
  });

  test.each([null, 7, "text", [], {}])("%j is not a receipt", (json) => {
    expect(verifyReceipt(json)).toEqual({
      ok: false,
      reason: expect.stringContaining("not an Evenhand receipt"),
    });
  });
});
