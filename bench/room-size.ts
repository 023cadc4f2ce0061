// What a finished room takes in Redis, for planning capacity. After a build: npx tsx bench/room-size.ts
import { type CreateBody, RoomClient } from "@evenhand/client";
import { createRandom } from "@evenhand/core";
import { startRedis } from "../tests/support/redis.ts";
import { startServer } from "../tests/support/server.ts";

const ROOMS = [
  { title: "Estate: 4 heirs, 200 items", people: 4, items: 200 },
  { title: "Estate: 8 heirs, 2,000 items", people: 8, items: 2000 },
  { title: "Class: 200 at tables of 4, 12 items", people: 200, items: 12, tableSize: 4 },
];

/** Takes a room to its result, with full rankings, and gives its code. */
async function play(
  url: string,
  people: number,
  setup: Omit<CreateBody, "items"> & { items: { name: string }[] },
): Promise<string> {
  const host = new RoomClient(url);
  const members = Array.from({ length: people }, () => new RoomClient(url));
  const { code } = await host.create(setup);
  await Promise.all(members.map((member, at) => member.join({ code, name: `Person ${at}` })));
  await host.openRanking();
  for (const [at, member] of members.entries()) {
    await member.waitFor(({ phase }) => phase === "ranking");
    await member.submit(createRandom("ranking", at).shuffle(setup.items.map(({ name }) => name)));
  }
  await host.waitFor(({ phase }) => phase === "result");
  for (const client of [host, ...members]) client.disconnect();
  return code;
}

const redis = await startRedis();
const server = await startServer({ redis: redis.url });
for (const { people, items: length, ...setup } of ROOMS) {
  const description = "Sixty characters about its age, its make and its condition.";
  const items = Array.from({ length }, (_, at) => ({
    name: `Walnut side table ${at}`,
    value: 10 + (at % 97),
    description,
  }));
  const code = await play(server.url, people, { ...setup, items });
  let bytes = 0;
  for (const key of (await redis.command("keys", `evenhand:{${code}}:*`)).split("\n")) {
    bytes += Number(await redis.command("memory", "usage", key, "samples", 0));
  }
  console.log(`${setup.title}: ${Math.round(bytes / 1000)} kB`);
}
await server.stop();
await redis.stop();
