import { readdirSync, readFileSync } from "node:fs";
import { verifyReceipt } from "@evenhand/core";
import { expect, test } from "vitest";
import { decide, decode, encode, identify, Room, viewFor } from "../src/index.ts";
import { FORMAT_VERSION } from "../src/state/stored.ts";

// Each fixture is a room as a release stored it, with what its members saw. Add fixtures; never edit one.
const FIXTURES = new URL("fixtures/", import.meta.url);

function open(records: Record<string, string>): Room {
  const room = new Room("BCDFGH");
  room.apply(decode(new Map(Object.entries(records))));
  return room;
}

test.each(readdirSync(FIXTURES))("the stored room %s opens whole", (name) => {
  const { records, seen } = JSON.parse(readFileSync(new URL(name, FIXTURES), "utf8"));
  const room = open(records);
  expect(Object.keys(seen).length).toBeGreaterThan(1);
  for (const [key, { view, firstRound }] of Object.entries<{ view: object; firstRound: object }>(seen)) {
    const member = identify(room, key)!;
    const turn = { room, member, now: 0, randomKey: () => "", reissueNoticeMs: 0 };
    expect(viewFor(room, member, { now: 0, isPresent: () => false })).toMatchObject(view);
    expect(decide(turn, "room:round", { round: 1 }).answer(room).round).toMatchObject(firstRound);
    expect(verifyReceipt(decide(turn, "room:receipt", { round: 1 }).answer(room).receipt).ok).toBe(true);
  }
});

test("a room is stored with its format, and one from a later release is refused by name", () => {
  const head = { kind: "estate", access: "open", hostKeyHash: "", round: 1, locked: false } as const;
  expect(encode([{ kind: "head", id: "", value: head }]).get("format")).toBe(String(FORMAT_VERSION));
  expect(() => open({ format: String(FORMAT_VERSION + 1) })).toThrow("Please upgrade the server");
});
