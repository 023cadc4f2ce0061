import { verifyReceipt } from "@evenhand/core";
import { expect, test } from "vitest";
import { finish, IDS, ITEMS, inPhase, named, rankingRoom, seatedRoom, viewOf } from "../support/rooms.ts";
import { connect, useStack } from "../support/stack.ts";

const stack = useStack({ store: "sqlite" });
const DAY_MS = 86_400_000;

test("heirs see each edit and each other's flags before the seal, and nothing changes after it", async () => {
  const { host, people } = await seatedRoom(stack.url);
  await people[0]!.request("item:flag", { item: "Clock", about: "value", note: "It is a copy" });
  await people[0]!.request("item:flag", { item: "Rug", about: "item" });
  await people[1]!.request("item:unflag", { item: "Clock", person: 0 });
  await host.request("room:edit", { items: ITEMS.filter(({ name }) => name !== "Rug") });
  const seen = await people[2]!.waitFor(({ setup }) => setup.items.length === 7);
  expect(seen.flags).toEqual([
    { item: "Clock", person: 0, name: "Ann", about: "value", note: "It is a copy" },
  ]);

  await host.openRanking();
  await expect(host.request("room:edit", { title: "New" })).rejects.toMatchObject({ code: "wrong_phase" });
  await expect(host.request("person:remove", { person: 0 })).rejects.toMatchObject({ code: "class_only" });
  await expect(host.request("person:rename", { person: 0, name: "X" })).rejects.toMatchObject({
    code: "class_only",
  });
});

test("an edit made on an old set-up is refused, but the repeat of one that was stored is not", async () => {
  const { host } = await seatedRoom(stack.url);
  const { setupRevision } = viewOf(host);
  await host.request("room:edit", { title: "First", setupRevision });
  await host.request("room:edit", { title: "First", setupRevision });
  await expect(host.request("room:edit", { title: "Second", setupRevision })).rejects.toMatchObject({
    code: "setup_changed",
  });
  expect(viewOf(host)).toMatchObject({ setup: { title: "First" }, setupRevision: setupRevision + 1 });
});

test("a new list of people keeps the seats that it names, even when two swap names", async () => {
  const { host, people } = await seatedRoom(stack.url);
  await host.request("room:edit", {
    people: [{ id: 0, name: "Ben" }, { id: 1, name: "Ann" }, { name: "Di" }],
  });
  expect((await people[0]!.waitFor(({ you }) => you?.name === "Ben")).you?.id).toBe(0);
  await expect.poll(() => people[2]!.state.ended).toBe("removed");
  expect(viewOf(host).invites).toMatchObject([{ name: "Di" }]);
  await expect(host.request("person:rename", { person: 3, name: "ann" })).rejects.toMatchObject({
    code: "name_taken",
  });
});

test("guesses follow their items through an edit of the list", async () => {
  const guessed = [
    { name: "Ann", predicted: [1, 2, 3] },
    { name: "Ben", predicted: ["c", "a"] },
  ];
  const { host } = await seatedRoom(stack.url, { items: ["a", "b", "c"], people: guessed });
  await host.request("room:edit", { items: ["c", { name: "d", value: 9 }, "b", "e"] });
  const { people } = await host.request("room:setup", {});
  expect(people.map(({ predicted }) => predicted)).toEqual([[3, 9, 2, 2], ["c"]]);
});

test("when the host is an heir everyone is told, and guesses for single heirs are refused", async () => {
  const { host, people } = await seatedRoom(stack.url, {
    people: [{ name: "Ann", host: true }, { name: "Ben" }],
  });
  expect(viewOf(people[1]!).setup.hostTakesPart).toBe("Ann");
  const guessing = [
    { name: "Ann", host: true },
    { name: "Ben", predicted: IDS },
  ];
  await expect(host.request("room:edit", { people: guessing })).rejects.toThrow("cannot enter guesses");

  const open = await seatedRoom(stack.url, { guests: ["Ben"] });
  await connect(stack.url).join({ code: open.code, name: "Ann", hostKey: open.hostKey });
  expect((await open.people[0]!.waitFor(({ counts }) => counts.people === 2)).setup.hostTakesPart).toBe(
    "Ann",
  );
});

test("a deadline that passes while the server is down closes the room as of the deadline", async () => {
  const { host, people } = await seatedRoom(stack.url);
  const deadline = new Date(Date.now() + 5000).toISOString();
  await host.request("room:edit", { deadline });
  await host.openRanking();
  await stack.server.kill();
  await expect.poll(() => new Date().toISOString() > deadline).toBe(true);
  await stack.server.start();
  expect((await inPhase(people[0]!, "result")).result).toMatchObject({
    closedBy: "deadline",
    closedAt: deadline,
  });
  expect((await host.receipt()).closing.missing).toEqual([0, 1, 2]);
});

test("a set-up that cannot be divided is not sealed", async () => {
  const { host } = await seatedRoom(stack.url, { method: "cut-and-choose" });
  await expect(host.openRanking()).rejects.toThrow("exactly two people");
  await host.request("room:edit", { method: "paper", deadline: "2020-01-01T00:00:00+01:00" });
  await expect(host.openRanking()).rejects.toThrow("deadline has already passed");
  await host.request("room:edit", { deadline: null, people: named("Ann") });
  await expect(host.openRanking()).rejects.toThrow("at least two people");
});

test("a follow-up round keeps the seats and leaves the finished result as it was", async () => {
  const room = await rankingRoom(stack.url);
  const { host, people } = room;
  const [first] = await finish(room);
  const receipt = await host.receipt();

  const followUp = { round: 1, items: ["Forgotten ring", "Forgotten pen"] };
  await host.request("round:next", followUp);
  await host.openRanking();
  await host.request("round:next", followUp);
  await host.request("room:close", { round: 1 });
  const second = await inPhase(people[0]!, "ranking", 2);
  expect(second).toMatchObject({
    dividing: false,
    earlierRounds: [{ round: 1, resultHash: first!.resultHash }],
  });
  expect(second.you).toEqual({ id: 0, name: "Ann", submitted: false });
  expect(await host.receipt(1)).toEqual(receipt);
  expect((await people[0]!.request("room:round", { round: 1 })).round.you).toEqual(first!.you);
});

test("a withdrawn round stays in view, and its rankings count for nothing", async () => {
  const { host, people } = await rankingRoom(stack.url);
  const { fingerprint } = viewOf(host);
  await people[0]!.submit(["Rug"]);
  await expect(host.request("round:next", { round: 1 })).rejects.toMatchObject({ code: "wrong_phase" });
  await host.request("round:next", { round: 1, withdraw: true });
  await host.openRanking();
  expect(await inPhase(people[0]!, "ranking", 2)).toMatchObject({
    earlierRounds: [{ round: 1 }],
    counts: { submitted: 0 },
  });
  await expect(
    people[0]!.request("ranking:submit", { fingerprint: fingerprint!, ranking: [] }),
  ).rejects.toMatchObject({
    code: "stale_fingerprint",
  });
});

test("with lots, people are shown the lots that are then divided", async () => {
  const room = await rankingRoom(stack.url, { method: "lots" });
  const { lots } = viewOf(room.people[0]!);
  const [view] = await finish(room);
  const divided = view!.result!.table.result.steps.flatMap((step) =>
    step.type === "lot" ? [step.items] : [],
  );
  expect(lots!.length).toBeGreaterThan(1);
  expect(divided.map((lot) => new Set(lot.map((item) => IDS[item])))).toEqual(
    lots!.map((lot) => new Set(lot)),
  );
  expect(verifyReceipt(await room.host.receipt()).ok).toBe(true);
});

test("a room lasts 90 days from its last change, or a year once extended, and deleting it ends it for all", async () => {
  const { code, keys, host, people } = await seatedRoom(stack.url);
  const daysLeft = () => Math.round((Date.parse(viewOf(host).expiresAt) - Date.now()) / DAY_MS);
  expect(daysLeft()).toBe(90);
  await host.request("room:extend", {});
  await host.request("room:edit", { title: "Later" });
  expect(daysLeft()).toBe(365);

  await host.request("room:delete", {});
  await expect.poll(() => people.map(({ state }) => state.ended)).toEqual(["deleted", "deleted", "deleted"]);
  await expect(connect(stack.url).join({ code, key: keys[0] })).rejects.toMatchObject({
    code: "room_not_found",
  });
});
