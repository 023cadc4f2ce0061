import { io } from "socket.io-client";
import { expect, onTestFinished, test } from "vitest";
import { RawSocket } from "../support/raw-socket.ts";
import { finish, guestNames, ITEMS, inPhase, named, rankingRoom, viewOf } from "../support/rooms.ts";
import { connect, useStack } from "../support/stack.ts";

const stack = useStack({ env: { NODE_OPTIONS: "--max-old-space-size=512" } });

const many = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));
const appraised = (length: number) =>
  many(length, (index) => ({ name: `Item ${index}`, value: 1 + ((index * 7919) % 997) }));
const nested = (depth: number): unknown => (depth === 0 ? [] : [nested(depth - 1)]);

test.each([
  ["2,001 items", () => ({ items: appraised(2001) }), "items is too long: 2000 entries at most"],
  ["2,001 people", () => ({ people: named(...guestNames(2001)), tableSize: 4 }), "people is too long: 2000"],
  ["201 people at one list", () => ({ people: named(...guestNames(201)) }), "At most 200 people"],
  ["a table of 201", () => ({ tableSize: 201 }), "tableSize must be a whole number from 2 to 200"],
  ["a long title", () => ({ title: "x".repeat(121) }), "title is too long: 120 characters"],
  ["a long name", () => ({ items: ["x".repeat(201)] }), "items[0].name is too long: 200 characters"],
  ["11 MB", () => ({ title: "x".repeat(11 * 2 ** 20) }), "larger than 10 MB"],
  ["deep nesting", () => ({ items: nested(500) }), "nested more than 16 deep"],
  ["a million empty lists", () => ({ items: many(1e6, () => []) }), "more than 50000 lists and objects"],
  ["two million numbers", () => ({ items: many(2e6, () => 0) }), "more than 800000 values"],
  [
    "too many guesses",
    () => ({
      items: appraised(2000),
      tableSize: 4,
      people: many(201, (index) => ({ name: `P${index}`, predicted: many(2000, () => 1) })),
    }),
    "A room holds 400000 at most",
  ],
])(
  "a room with %s is refused with the limit, and the socket stays usable",
  async (_what, change, message) => {
    const socket = new RawSocket(stack.url);
    const { error } = await socket.ask("room:create", { title: "T", items: ITEMS, ...change() });
    expect(error.message).toContain(message);
    expect(await socket.outcome("room:create", { title: "T [[[", items: ['"{['.repeat(50)] })).toBe("ok");
  },
);

test("the 201st person is turned away from one list, with the way out", async () => {
  const socket = new RawSocket(stack.url);
  const { code } = await socket.ask("room:create", { title: "T", items: ITEMS });
  for (const name of guestNames(200)) expect(await socket.outcome("room:join", { code, name })).toBe("ok");
  const { error } = await socket.ask("room:join", { code, name: "One more" });
  expect(error).toEqual({ code: "room_full", message: expect.stringContaining("seat more at tables") });
});

/** Keeps no frame: 200 copies of the largest view would fill this process. */
async function watchForResult(code: string, invite: string) {
  const socket = io(stack.url, { transports: ["websocket"], forceNew: true });
  onTestFinished(() => void socket.disconnect());
  await socket.emitWithAck("room:join", { code, invite });
  return {
    arrived: new Promise((resolve) =>
      socket.on("room:view", ({ phase }) => phase === "result" && resolve(true)),
    ),
  };
}

test("the longest list with the longest texts fits in one message", async () => {
  const items = appraised(2000).map(({ name }) => ({
    name: name.padEnd(200, "."),
    description: "x".repeat(1000),
  }));
  expect(await new RawSocket(stack.url).outcome("room:create", { title: "T", items })).toBe("ok");
});

test("the longest list is divided among the largest table, and another room does not wait for it", async () => {
  const items = appraised(2000);
  const people = many(200, (person) => ({
    name: `P${person}`,
    predicted: many(2000, (item) => ((person + 1) * (item + 7) * 7919) % 1009),
  }));
  const host = connect(stack.url, { timeoutMs: 100_000 });
  const { code, invites } = await host.create({ title: "T", items, people });
  const results = [];
  for (const { invite } of invites) results.push(await watchForResult(code, invite));
  await host.openRanking();
  const family = await rankingRoom(stack.url);

  await host.closeRanking();
  await finish(family);
  const { result } = await inPhase(host, "result");
  expect(viewOf(family.host).now < viewOf(host).now).toBe(true);
  await Promise.all(results.map(({ arrived }) => arrived));
  expect(result!.table.result.people.flatMap((person) => person.items)).toHaveLength(2000);
});
