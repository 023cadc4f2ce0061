import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { METHODS, type Receipt, verifyReceipt } from "../../src/index.ts";

// People hold receipts like these. If one stops replaying, mend the code: never record it again.
const FOLDER = new URL("fixtures/", import.meta.url);
const recorded = readdirSync(FOLDER).map((name): [string, Receipt] => [
  name,
  JSON.parse(readFileSync(new URL(name, FOLDER), "utf8")),
]);

test.each(recorded)("%s still replays to its result hash", (_, receipt) => {
  expect(verifyReceipt(receipt)).toMatchObject({ ok: true, resultHash: receipt.resultHash });
});

test("there is a recorded receipt of every method, and of the crowd", () => {
  expect(new Set(recorded.map(([, { setup }]) => setup.method))).toEqual(
    new Set(METHODS.map(({ name }) => name)),
  );
  expect(recorded.some(([, { tables }]) => tables[0]?.predicted)).toBe(true);
});
