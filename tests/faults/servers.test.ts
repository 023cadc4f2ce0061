import { expect, test } from "vitest";
import { expectOneResult } from "../support/outcome.ts";
import { startRedis, startRedisCluster } from "../support/redis.ts";
import { startRelay } from "../support/relay.ts";
import { finish, guestNames, rankingFor, rankingRoom, viewOf } from "../support/rooms.ts";
import { startServer } from "../support/server.ts";
import { forThisTest } from "../support/stack.ts";

const guests = guestNames(30);
const serverOn = (redis?: string) => forThisTest(startServer({ redis }));
const portOf = ({ url }: { url: string }) => Number(new URL(url).port);

async function twoServers() {
  const redis = await forThisTest(startRedis());
  return Promise.all([serverOn(redis.url), serverOn(redis.url)]);
}

test("30 rankings sent at once through two servers are all stored, and give one result", async () => {
  const [first, second] = await twoServers();
  const room = await rankingRoom([first.url, second.url], { guests });
  await room.host.waitFor(({ people }) => people!.every(({ present }) => present));
  await finish(room);
  await expectOneResult(room, second.url);
});

test("when a server is killed during submissions, its people move to the other and nothing is lost", async () => {
  const [first, second] = await twoServers();
  const balancer = await startRelay(portOf(first), portOf(second));
  const room = await rankingRoom(`http://127.0.0.1:${balancer.port}`, { guests });
  await Promise.all(room.people.slice(0, 10).map((person, index) => person.submit(rankingFor(index))));
  const submissions = room.people.slice(10).map((person, index) => person.submit(rankingFor(10 + index)));
  await first.kill();
  await Promise.all(submissions);
  await expectOneResult(room, second.url);
});

test("when a server is killed between the last ranking and the result, the other divides", async () => {
  const redis = await forThisTest(startRedis());
  const relay = await startRelay(redis.port);
  const [doomed, survivor] = await Promise.all([
    serverOn(`redis://127.0.0.1:${relay.port}`),
    serverOn(redis.url),
  ]);
  const door = await startRelay(portOf(doomed));
  const room = await rankingRoom(`http://127.0.0.1:${door.port}`);
  const killed = new Promise((resolve) => {
    relay.onSend = (chunk) =>
      !chunk.includes("result:1") ||
      doomed
        .kill()
        .then(resolve)
        .then(() => false);
  });
  // The last acknowledgement may die with the server, so only the kill is waited for.
  for (const [index, person] of room.people.entries())
    person.submit(rankingFor(index)).catch(() => undefined);
  await killed;
  const stored = (await redis.command("hkeys", `evenhand:{${room.code}}:records`)).split("\n");
  expect([stored.includes("closing:1"), stored.includes("result:1")]).toEqual([true, false]);

  door.targets = [portOf(survivor)];
  await expectOneResult(room, survivor.url);
});

test("a server on SQLite that is killed during submissions comes back with every acknowledged ranking", async () => {
  const server = await serverOn();
  const room = await rankingRoom(server.url, { guests });
  await Promise.all(room.people.slice(0, 10).map((person, index) => person.submit(rankingFor(index))));
  const submissions = room.people.slice(10).map((person, index) => person.submit(rankingFor(10 + index)));
  await server.restart();
  await Promise.all(submissions);
  await expectOneResult(room, server.url);
});

test("on SIGTERM a server answers what is under way, takes nothing new, and exits with 0", async () => {
  const redis = await forThisTest(startRedis());
  const relay = await startRelay(redis.port);
  const server = await serverOn(`redis://127.0.0.1:${relay.port}`);
  const { people } = await rankingRoom(server.url);
  let exit: Promise<number | null> | undefined;
  relay.onSend = async (chunk) => {
    if (!chunk.includes("ranking:1")) return true;
    exit = server.kill("SIGTERM");
    await expect.poll(async () => (await fetch(`${server.url}/healthz`)).status).toBe(503);
    return true;
  };
  await people[0]!.submit(["Rug"]);
  expect(viewOf(people[0]!).you!.ranking).toEqual(["Rug"]);
  expect(await exit).toBe(0);
});

test("rooms run on a three-node Redis Cluster, through two servers and past the restart of a node", async () => {
  const nodes = await Promise.all(
    (await startRedisCluster()).map((node) => forThisTest(Promise.resolve(node))),
  );
  const servers = await Promise.all([serverOn(nodes[0]!.url), serverOn(nodes[1]!.url)]);
  expect(servers[0].output).toContain("Redis Cluster");
  const holdsRoom = async (node: (typeof nodes)[number]) => (await node.command("keys", "*:records")) !== "";
  const rooms = [];
  while ((await Promise.all(nodes.map(holdsRoom))).includes(false)) {
    rooms.push(await rankingRoom(servers.map(({ url }) => url)));
  }
  await nodes[2]!.kill();
  const finished = rooms.map(finish);
  await nodes[2]!.start();
  await Promise.all(finished);
  for (const room of rooms) await expectOneResult(room, servers[1].url);
});
