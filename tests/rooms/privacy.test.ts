import { expect, test } from "vitest";
import { RawSocket } from "../support/raw-socket.ts";
import { IDS, ITEMS, named, rankingFor } from "../support/rooms.ts";
import { useStack } from "../support/stack.ts";

const stack = useStack({ env: { EVENHAND_LOG_LEVEL: "debug" } });
const NAMES = ["Ann", "Ben", "Cy"];

/** Every list of item ids, at any depth, in the frames that a socket received. */
function listsIn(frames: string[]): string[][] {
  const lists: string[][] = [];
  for (const frame of frames) {
    JSON.parse(frame.replace(/^\d+/, ""), (_key, value) => {
      if (Array.isArray(value) && value.every((entry) => IDS.includes(entry))) lists.push(value);
      return value;
    });
  }
  return lists;
}

/** Plays a class of three to the end, and has everyone ask for all that she can. */
async function play(rankings: string[][]) {
  const host = new RawSocket(stack.url);
  const created = await host.ask("room:create", {
    title: "T",
    kind: "class",
    items: ITEMS,
    people: named(...NAMES),
  });
  const { code, hostKey, invites } = created;
  await host.ask("room:join", { code, key: hostKey });
  const people = NAMES.map(() => new RawSocket(stack.url));
  const keys = [hostKey];
  for (const [index, person] of people.entries()) {
    keys.push((await person.ask("room:join", { code, invite: invites[index].invite })).key);
  }
  await host.ask("room:open");
  const everyone = [host, ...people];
  const askForEverything = async () => {
    for (const [index, member] of everyone.entries()) {
      await member.ask("room:join", { code, key: keys[index] });
      for (const event of ["room:setup", "room:round", "room:receipt", "class:charts"])
        await member.ask(event);
      await member.ask("class:cheat", { ranking: ["Rug"] });
    }
  };
  for (const [index, person] of people.entries()) {
    await person.ask("ranking:submit", {
      fingerprint: host.views.at(-1).fingerprint,
      ranking: rankings[index],
    });
    await askForEverything();
  }
  await expect.poll(() => host.views.at(-1).phase).toBe("result");
  await askForEverything();
  return { host, people, secrets: [...keys, ...invites.map(({ invite }: { invite: string }) => invite)] };
}

test("no frame sent to the host or to another person holds someone's ranking", async () => {
  const rankings = NAMES.map((_, index) => rankingFor(index));
  const { host, people } = await play(rankings);
  // Bundles and picks are short. Only a ranking lists most of the items.
  const longLists = ({ frames }: RawSocket) =>
    new Set(
      listsIn(frames)
        .filter((list) => list.length > 5)
        .map(String),
    );
  expect(longLists(host)).toEqual(new Set());
  for (const [index, person] of people.entries()) {
    expect(longLists(person)).toEqual(new Set([String(rankings[index])]));
  }
  expect(host.frames.join()).not.toMatch(/"(ranking|revision)":/);
});

test("no person's key reaches anyone else, no invitation reaches a person, and neither is stored or logged", async () => {
  const { host, people, secrets } = await play(NAMES.map((_, index) => rankingFor(index)));
  const [hostKey, ...rest] = secrets;
  const heardBy = ({ frames }: RawSocket) => secrets.filter((secret) => frames.join().includes(secret));
  expect(heardBy(host)).toEqual([hostKey, ...rest.slice(3)]);
  for (const [index, person] of people.entries()) expect(heardBy(person)).toEqual([rest[index]]);

  const keys = (await stack.redis!.command("keys", "*:records")).split("\n");
  const stored = (await Promise.all(keys.map((key) => stack.redis!.command("hgetall", key)))).join();
  expect(stored).toContain("Atlas");
  expect(stack.server.output).toContain('"msg":"divided"');
  for (const secret of secrets) expect(stored + stack.server.output).not.toContain(secret);
  for (const text of [...IDS, ...NAMES]) expect(stack.server.output).not.toContain(text);
});
