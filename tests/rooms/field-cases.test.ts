// Failures that users of similar products met, as far as they show without a browser.
import { randomKey } from "@evenhand/client";
import { expect, test } from "vitest";
import { RawSocket } from "../support/raw-socket.ts";
import { finish, guestNames, ITEMS, rankingRoom, seatedRoom, viewOf } from "../support/rooms.ts";
import { connect, useStack } from "../support/stack.ts";

const stack = useStack();

test("rejoining while the old socket is open, or after a lost answer, gives the same seat", async () => {
  const { code, host } = await seatedRoom(stack.url, { guests: [] });
  const body = { code, name: "Ann", key: randomKey() };
  const answers = await Promise.all([1, 2, 3].map(() => new RawSocket(stack.url).ask("room:join", body)));
  expect(answers.map(({ view }) => view.you.id)).toEqual([0, 0, 0]);
  expect((await host.request("room:setup", {})).people).toHaveLength(1);
  expect(await new RawSocket(stack.url).outcome("room:join", { code, name: "ann" })).toBe("name_taken");
});

test("claiming an invitation again with the same key gives the same seat", async () => {
  const { code, invites } = await connect(stack.url).create({
    title: "T",
    items: ITEMS,
    people: [{ name: "Ann" }],
  });
  const body = { code, invite: invites[0]!.invite, key: randomKey() };
  const preview = await new RawSocket(stack.url).ask("room:peek", body);
  expect(preview.preview.seat).toEqual({ name: "Ann", claimed: false });
  for (const _ of [1, 2])
    expect((await new RawSocket(stack.url).ask("room:join", body)).view.you.name).toBe("Ann");
});

test("someone with two tabs is present until both are closed, and each tab sees her ranking", async () => {
  const { code, keys, host, people } = await rankingRoom(stack.url);
  const secondTab = connect(stack.url);
  await secondTab.join({ code, key: keys[0] });
  await people[0]!.submit(["Rug"]);
  await secondTab.waitFor(({ you }) => you?.ranking?.[0] === "Rug");

  people[0]!.disconnect();
  people[1]!.disconnect();
  expect((await host.waitFor((view) => !view.people![1]!.present)).people![0]!.present).toBe(true);
  await secondTab.submit(["Lamp"]);
  expect(viewOf(secondTab).you).toMatchObject({ ranking: ["Lamp"], revision: 2 });
  secondTab.disconnect();
  await host.waitFor((view) => !view.people![0]!.present);
});

test("odd names are ordinary names, for people and for items", async () => {
  const odd = ["__proto__", "O'Neil's iPad", "🦊", "constructor", '<b>"x"</b>', "a:b.c"];
  const { host, people } = await rankingRoom(stack.url, { guests: odd, items: odd });
  await Promise.all(people.map((person) => person.submit(odd)));
  const { result } = await host.waitFor(({ phase }) => phase === "result");
  expect(result!.table.people.map(({ name }) => name).sort()).toEqual(odd.toSorted());
  expect(result!.table.result.people.flatMap(({ items }) => items).sort()).toEqual(odd.toSorted());
});

test("when everybody reconnects at once, traffic grows with the number of people and not its square", async () => {
  async function bytesToReconnect(size: number): Promise<number> {
    const { code, hostKey, keys, host, people } = await rankingRoom(stack.url, {
      guests: guestNames(size),
      tableSize: 4,
    });
    for (const client of [host, ...people]) client.disconnect();
    const sockets = [hostKey, ...keys].map((key) => ({ key, socket: new RawSocket(stack.url) }));
    await Promise.all(sockets.map(({ key, socket }) => socket.ask("room:join", { code, key })));
    await expect
      .poll(() => sockets[0]!.socket.frames.join().split('"present":true').length)
      .toBeGreaterThan(size);
    return sockets.flatMap(({ socket }) => socket.frames).join("").length;
  }
  expect((await bytesToReconnect(120)) / (await bytesToReconnect(30))).toBeLessThan(5);
});

test("a client that can only poll gets through a whole room", async () => {
  const room = await rankingRoom(stack.url);
  const polling = connect(stack.url, { socket: { transports: ["polling"] } });
  await polling.join({ code: room.code, key: room.keys[0] });
  const [view] = await finish({ host: room.host, people: [polling, ...room.people.slice(1)] });
  expect(view!.you!.items!.length).toBeGreaterThan(0);
});
