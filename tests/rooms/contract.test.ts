import { allocate, verifyReceipt } from "@evenhand/core";
import { describe, expect, test } from "vitest";
import { RawSocket } from "../support/raw-socket.ts";
import { IDS, ITEMS, named, rankingFor } from "../support/rooms.ts";
import { useStack } from "../support/stack.ts";

describe.each(["sqlite", "redis"] as const)("a plain socket.io program, on %s", (store) => {
  const stack = useStack({ store });

  async function openRoom(...names: string[]) {
    const host = new RawSocket(stack.url);
    const { code, hostKey, invites } = await host.ask("room:create", {
      title: "T",
      items: ITEMS,
      people: named(...names),
    });
    await host.ask("room:join", { code, key: hostKey });
    const people = names.map(() => new RawSocket(stack.url));
    const joins = await Promise.all(
      people.map((each, index) => each.ask("room:join", { code, invite: invites[index].invite })),
    );
    expect(await host.outcome("room:open")).toBe("ok");
    return {
      code,
      hostKey,
      host,
      people,
      keys: joins.map(({ key }) => key),
      fingerprint: host.views.at(-1).fingerprint,
    };
  }

  test("takes a room to the division that allocate gives on the same set-up and seed", async () => {
    const { host, people, fingerprint } = await openRoom("Ann", "Ben", "Cy");
    for (const [index, person] of people.entries()) {
      expect(await person.outcome("ranking:submit", { fingerprint, ranking: rankingFor(index) })).toBe("ok");
    }
    for (const member of [host, ...people]) await expect.poll(() => member.views.at(-1).phase).toBe("result");

    const { receipt } = await people[0]!.ask("room:receipt");
    const expected = allocate({
      items: ITEMS,
      seed: receipt.seed,
      people: ["Ann", "Ben", "Cy"].map((name, index) => ({ name, ranking: rankingFor(index) })),
    });
    expect(people.map(({ views }) => views.at(-1).you.items)).toEqual(
      expected.people.map(({ items }) => items),
    );
    expect(verifyReceipt(receipt, { expect: host.views.at(-1).resultHash }).ok).toBe(true);
    expect(receipt.fingerprint).toBe(fingerprint);
    expect(host.views.map(({ phase }) => phase)).toEqual(["ranking", "result"]);
  });

  test("keeps the seed from everyone until the result", async () => {
    const { host, people } = await openRoom("Ann", "Ben");
    expect(await host.outcome("room:receipt")).toBe("wrong_phase");
    await host.ask("room:round");
    const before = [host, ...people].flatMap(({ frames }) => frames).join();
    await host.ask("room:close");
    await expect.poll(() => host.views.at(-1).phase).toBe("result");
    expect(before).not.toContain(host.views.at(-1).result.seed);
  });

  test("the host closes early, and the receipt says who was missing and who closed", async () => {
    const { host, people, fingerprint } = await openRoom("Ann", "Ben", "Cy");
    await people[1]!.ask("ranking:submit", { fingerprint, ranking: ["Atlas"] });
    expect(await host.outcome("room:close")).toBe("ok");
    expect(await people[0]!.outcome("ranking:submit", { fingerprint, ranking: [] })).toBe("wrong_phase");
    await expect.poll(() => host.views.at(-1).phase).toBe("result");
    expect((await host.ask("room:receipt")).receipt.closing).toMatchObject({ by: "host", missing: [0, 2] });
    expect(await host.outcome("room:close")).toBe("ok");
  });

  test("the same requestId gives the same room and keys", async () => {
    const socket = new RawSocket(stack.url);
    const body = { title: "T", items: IDS, people: named("Ann", "Ben"), requestId: crypto.randomUUID() };
    const first = await socket.ask("room:create", body);
    expect(await socket.ask("room:create", body)).toEqual(first);
    expect((await socket.ask("room:create", { ...body, requestId: undefined })).code).not.toBe(first.code);
    expect(first.hostKey).toMatch(/^[0-9a-f]{32}$/);
  });

  test("a late revision changes nothing and is told so, while a repeat is answered as stored", async () => {
    const { code, people, keys, fingerprint } = await openRoom("Ann", "Ben");
    const submit = (revision: number, ranking: string[]) =>
      people[0]!.outcome("ranking:submit", { fingerprint, ranking, revision });
    expect(await submit(5, ["Rug"])).toBe("ok");
    expect(await submit(4, ["Lamp"])).toBe("stale_revision");
    expect(await submit(5, ["Lamp"])).toBe("stale_revision");
    expect(await submit(5, ["Rug"])).toBe("ok");
    const { view } = await new RawSocket(stack.url).ask("room:join", { code, key: keys[0] });
    expect(view.you).toMatchObject({ name: "Ann", ranking: ["Rug"], revision: 5 });
  });

  test("the repeat of the last ranking is answered as stored even after the result", async () => {
    const { people, fingerprint } = await openRoom("Ann", "Ben");
    const body = { fingerprint, ranking: ["Rug"], revision: 1 };
    for (const person of people) await person.ask("ranking:submit", body);
    await expect.poll(() => people[1]!.views.at(-1).phase).toBe("result");
    expect(await people[1]!.outcome("ranking:submit", body)).toBe("ok");
    expect(await people[1]!.outcome("ranking:submit", { ...body, revision: 2 })).toBe("wrong_phase");
  });

  test("a bad ranking is refused with its cause, and the earlier one stays", async () => {
    const { people, fingerprint } = await openRoom("Ann", "Ben");
    const refusal = async (body: object) =>
      (await people[0]!.ask("ranking:submit", { fingerprint, ...body })).error;
    await people[0]!.ask("ranking:submit", { fingerprint, ranking: ["Rug"] });
    expect((await refusal({ ranking: ["Rug", "Yacht"] })).message).toContain(
      "ranking[1] is not the id of an item",
    );
    expect((await refusal({ ranking: ["Rug", "Rug"] })).message).toContain("ranking[1] repeats");
    expect((await refusal({ ranking: "Rug" })).message).toContain("ranking must be a list");
    expect((await refusal({ ranking: [], fingerprint: "other" })).code).toBe("stale_fingerprint");
    expect((await people[0]!.ask("room:round")).round.you.ranking).toEqual(["Rug"]);
  });

  test("a socket acts as whoever it last joined as, even without waiting for the answer", async () => {
    const { code, hostKey, keys, fingerprint } = await openRoom("Ann", "Ben", "Cy");
    const socket = new RawSocket(stack.url);
    await socket.ask("room:join", { code, key: hostKey });
    socket.socket.emit("room:join", { code, key: keys[1] });
    expect(await socket.outcome("ranking:submit", { fingerprint, ranking: ["Vase"] })).toBe("ok");
    expect(await socket.outcome("room:close")).toBe("forbidden");
    expect((await socket.ask("room:round")).round.you).toMatchObject({ name: "Ben", ranking: ["Vase"] });
  });

  test.each([
    [{ items: [] }, "items must hold at least one item."],
    [{ items: ["a", "a"] }, 'Two items have the id "a"'],
    [{ items: [{ name: "a", value: -1 }] }, "items[0].value must be a number from 0"],
    [{ title: " " }, "title must not be empty."],
    [{ method: "dice" }, "method must be one of plant-and-steal"],
    [{ people: named("Ann", "ANN") }, 'Two people are called "ANN"'],
    [{ people: [{ name: "Ann", predicted: [1] }] }, "people[0].predicted has 1 numbers"],
    [{ people: [{ name: "Ann", ranking: IDS }] }, "people[0].ranking must be left out"],
    [{ tableSize: 1 }, "tableSize must be a whole number from 2 to 200."],
  ])("a bad set-up is refused with the field and the fix: %j", async (change, message) => {
    const ack = await new RawSocket(stack.url).ask("room:create", { title: "T", items: ITEMS, ...change });
    expect(ack).toEqual({ ok: false, error: { code: "invalid", message: expect.stringContaining(message) } });
  });
});
