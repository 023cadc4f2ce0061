import { rmSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "../../../tests/support/processes.ts";
import { startRedis, startRedisCluster, type TestRedis } from "../../../tests/support/redis.ts";
import { createLogger } from "../src/log.ts";
import { connectRedis } from "../src/store/redis-connection.ts";
import { RedisStore } from "../src/store/redis-store.ts";
import { SqliteStore } from "../src/store/sqlite-store.ts";
import type { Store } from "../src/store/store.ts";

async function onRedis(nodes: TestRedis[]) {
  const { redis } = await connectRedis(nodes[0]!.url, createLogger("silent"));
  return { store: new RedisStore(redis), remove: () => Promise.all(nodes.map((node) => node.stop())) };
}

const STORES = {
  SQLite: async () => {
    const folder = scratchFolder();
    return { store: new SqliteStore(folder), remove: async () => rmSync(folder, { recursive: true }) };
  },
  Redis: async () => onRedis([await startRedis()]),
  "Redis Cluster": async () => onRedis(await startRedisCluster()),
};

const LATER = Date.now() + 3_600_000;
const changes = (version: number, records: Record<string, string | null>, expiresAt = LATER) => ({
  version,
  expiresAt,
  records: new Map(Object.entries(records)),
});
const photo = (id: string) => ({
  id,
  thumb: Buffer.from([0, 255, 1]),
  full: Buffer.from([255, 0, 254, 128]),
});

describe.each(Object.entries(STORES))("the %s store", (_name, open) => {
  let store: Store;
  let remove: () => Promise<unknown>;
  beforeAll(async () => {
    ({ store, remove } = await open());
  });
  afterAll(async () => {
    await store.close();
    await remove();
  });

  test("gives back what was committed, text of every kind included", async () => {
    const first = changes(1, { "head:": '{"a":"🦊 \\u0000 \'; --"}', 'flag:[0,"}{#version"]': "1" });
    expect(await store.read("ROOM1", 0)).toBeUndefined();
    expect(await store.commit("ROOM1", first)).toBe(true);
    expect(await store.read("ROOM1", 0)).toEqual(first);
    await expect(store.check()).resolves.toBeUndefined();
  });

  test("reads only what changed since a version, deletions too", async () => {
    await store.commit("ROOM2", changes(1, { a: "1", b: "1", c: "1" }));
    await store.commit("ROOM2", changes(2, { b: "2" }));
    await store.commit("ROOM2", changes(3, { c: null }));
    expect(await store.read("ROOM2", 1)).toEqual(changes(3, { b: "2", c: null }));
    expect(await store.read("ROOM2", 3)).toEqual(changes(3, {}));
  });

  test("of many commits on one version exactly one wins, and the others write nothing", async () => {
    await store.commit("ROOM3", changes(1, {}));
    const won = await Promise.all([0, 1, 2, 3].map((id) => store.commit("ROOM3", changes(2, { [id]: "1" }))));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await store.commit("ROOM3", changes(4, { skipped: "1" }))).toBe(false);
    expect(await store.commit("ROOM3", changes(1, { again: "1" }))).toBe(false);
    expect(await store.read("ROOM3", 0)).toEqual(changes(2, { [won.indexOf(true)]: "1" }));
  });

  test("keeps photos byte for byte, up to a number, and only for a room that exists", async () => {
    expect(await store.addPhoto("ROOM4", photo("a"), 2)).toBe(false);
    await store.commit("ROOM4", changes(1, {}));
    const added = [];
    for (const id of ["a", "b", "c", "a"]) added.push(await store.addPhoto("ROOM4", photo(id), 2));
    expect(added).toEqual([true, true, false, true]);
    expect(await store.readPhoto("ROOM4", "a", "thumb")).toEqual(photo("a").thumb);
    expect(await store.readPhoto("ROOM4", "b", "full")).toEqual(photo("b").full);
    expect(await store.readPhoto("ROOM4", "c", "full")).toBeUndefined();
  });

  test.each([
    ["deleted", "ROOM5", () => store.delete("ROOM5")],
    ["expired", "ROOM6", () => store.commit("ROOM6", changes(2, {}, Date.now() - 1))],
  ])("a room that is %s takes its photos with it, and frees its code", async (_how, code, end) => {
    await store.commit(code, changes(1, { old: "1" }));
    await store.addPhoto(code, photo("a"), 1);
    await end();
    expect(await store.read(code, 0)).toBeUndefined();
    expect(await store.readPhoto(code, "a", "full")).toBeUndefined();
    expect(await store.commit(code, changes(3, {}))).toBe(false);

    expect(await store.commit(code, changes(1, { fresh: "1" }))).toBe(true);
    expect(await store.read(code, 0)).toEqual(changes(1, { fresh: "1" }));
    expect(await store.readPhoto(code, "a", "full")).toBeUndefined();
  });
});
