import { verifyReceipt } from "@evenhand/core";
import { expect, test } from "vitest";
import { finish, guestNames, IDS, inPhase, rankingFor, rankingRoom, viewOf } from "../support/rooms.ts";
import { connect, useStack } from "../support/stack.ts";

const stack = useStack();

test("each table divides its own copy, and a student is sent her own table and no list of the class", async () => {
  const room = await rankingRoom(stack.url, { guests: guestNames(16), tableSize: 3 });
  const views = await finish(room);
  for (const { you, result, people } of views) {
    expect(people).toBeUndefined();
    expect(result!.table.index).toBe(you!.table);
    expect(result!.table.people[you!.place!]!.name).toBe(you!.name);
    expect(result!.table.result.people.flatMap(({ items }) => items).sort()).toEqual(IDS.toSorted());
  }
  expect(new Set(views.map(({ you }) => you!.table)).size).toBe(5);
  expect((await room.host.request("room:round", { table: 4 })).round.result!.table.index).toBe(4);
  await expect(room.host.request("room:round", { table: 5 })).rejects.toThrow("There is no table 5");
});

test("a latecomer watches without holding up the result, and takes part in the next round", async () => {
  const room = await rankingRoom(stack.url, { guests: guestNames(4), tableSize: 2 });
  const late = connect(stack.url);
  const { view } = await late.join({ code: room.code.toLowerCase(), name: "Late" });
  expect(view).toMatchObject({ you: { watching: true }, counts: { people: 4, watching: 1 } });
  await expect(late.submit(IDS)).rejects.toMatchObject({ code: "watching" });
  await finish(room);
  expect((await inPhase(late, "result")).you!.items).toBeUndefined();

  await room.host.request("round:next", { round: 1, method: "paper" });
  await room.host.openRanking();
  expect((await inPhase(late, "ranking", 2)).counts).toEqual({ people: 5, submitted: 0, watching: 0 });
});

test("a locked room refuses newcomers and still takes back its own people", async () => {
  const { code, keys, host } = await rankingRoom(stack.url, { guests: guestNames(2) });
  await host.request("room:lock", { locked: true });
  await expect(connect(stack.url).join({ code, name: "New" })).rejects.toMatchObject({ code: "room_locked" });
  expect((await connect(stack.url).join({ code, name: "Guest 1", key: keys[0] })).view.you!.id).toBe(0);
});

test("removing the last one missing brings the result, without her, and a new name shows at once", async () => {
  const { host, people } = await rankingRoom(stack.url, { guests: guestNames(5), tableSize: 2 });
  await host.request("person:rename", { person: 0, name: "Polite" });
  await Promise.all(people.slice(0, 4).map((person, index) => person.submit(rankingFor(index))));
  await host.request("person:remove", { person: 4 });
  const { you, result } = await inPhase(people[0]!, "result");
  expect(result!.table.people[you!.place!]!.name).toBe("Polite");
  await expect.poll(() => people[4]!.state.ended).toBe("removed");
  const receipt = await host.receipt();
  expect(receipt.closing).toMatchObject({ by: "everyone", missing: [], removed: [4] });
  expect(verifyReceipt(receipt).ok).toBe(true);
});

test("a countdown ends ranking by itself", async () => {
  const { host, people } = await rankingRoom(stack.url, { guests: guestNames(2), kind: "class" });
  await host.request("room:countdown", { seconds: 1 });
  expect((await inPhase(people[0]!, "result")).result!.closedBy).toBe("deadline");
});

test("the host alone sees the count of cheating attempts, and trying changes no result", async () => {
  const room = await rankingRoom(stack.url, { guests: guestNames(3), kind: "class" });
  const [student] = room.people;
  await expect(student!.request("class:cheat", { ranking: IDS })).rejects.toMatchObject({
    code: "wrong_phase",
  });
  const [{ resultHash }] = (await finish(room)) as [ReturnType<typeof viewOf>];
  for (const lie of [IDS, ["Quilt"]]) {
    expect((await student!.request("class:cheat", { ranking: lie })).outcome.gained).toBe(false);
  }
  const view = await room.host.waitFor(({ cheats }) => cheats?.attempts === 2);
  expect(view).toMatchObject({ resultHash, cheats: { gains: 0 } });
  expect(viewOf(student!).cheats).toBeUndefined();
});
