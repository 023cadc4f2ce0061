import { expect, test } from "vitest";
import { RawSocket } from "../support/raw-socket.ts";
import { startRedis } from "../support/redis.ts";
import { guestNames, ITEMS } from "../support/rooms.ts";
import { startServer } from "../support/server.ts";
import { forThisTest } from "../support/stack.ts";

const CLASS = { title: "T", items: ITEMS, tableSize: 4 };
const PROXIED = { EVENHAND_TRUST_PROXY: "1" };

async function twoServers(env: Record<string, string>): Promise<[string, string]> {
  const redis = await forThisTest(startRedis());
  const start = async () => (await forThisTest(startServer({ redis: redis.url, env }))).url;
  return Promise.all([start(), start()]);
}

/** A socket whose proxy reports it as coming from `forwardedFor`. It connects to loopback like any other. */
function from(forwardedFor: string, url: string): RawSocket {
  return new RawSocket(url, { extraHeaders: { "x-forwarded-for": forwardedFor } });
}

async function guessWrongly(socket: RawSocket, times: number): Promise<string[]> {
  const outcomes = [];
  for (let guess = 0; guess < times; guess++)
    outcomes.push(await socket.outcome("room:join", { code: "BBBBBB", name: "X" }));
  return outcomes;
}

test("guesses count across servers, and past the limit a right code is answered like a wrong one", async () => {
  const [first, second] = await twoServers({ ...PROXIED, EVENHAND_GUESSES_PER_MINUTE: "4" });
  const { code, hostKey } = await from("192.0.2.1", first).ask("room:create", CLASS);
  expect(await guessWrongly(from("192.0.2.9", first), 3)).toEqual(Array(3).fill("room_not_found"));
  const guesser = from("a forged hop, 192.0.2.9", second);
  expect(await guessWrongly(guesser, 2)).toEqual(["room_not_found", "rate_limited"]);
  expect(await guesser.outcome("room:join", { code, name: "X" })).toBe("rate_limited");
  expect(await guesser.outcome("room:peek", { code })).toBe("rate_limited");

  expect(await from("192.0.2.2", second).outcome("room:join", { code, name: "Other" })).toBe("ok");
  expect(await guesser.outcome("room:join", { code, key: hostKey })).toBe("ok");
});

test("without the proxy setting, a forwarded address is not believed", async () => {
  const { url } = await forThisTest(startServer({ env: { EVENHAND_GUESSES_PER_MINUTE: "2" } }));
  await guessWrongly(from("192.0.2.1", url), 2);
  expect(await guessWrongly(from("192.0.2.2", url), 1)).toEqual(["rate_limited"]);
});

test("the addresses of one IPv6 network count as one", async () => {
  const { url } = await forThisTest(startServer({ env: { ...PROXIED, EVENHAND_GUESSES_PER_MINUTE: "2" } }));
  await guessWrongly(from("2001:db8::1", url), 2);
  expect(await guessWrongly(from("2001:db8:0:0:ffff::2", url), 1)).toEqual(["rate_limited"]);
  expect(await guessWrongly(from("2001:db8:0:1::1", url), 1)).toEqual(["room_not_found"]);
});

test.each([
  ["directly", {}],
  ["through a proxy", PROXIED],
])(
  "a whole hall behind one address gets in %s, even after one student has guessed wildly",
  async (_how, env) => {
    const urls = await twoServers(env);
    const { code } = await from("192.0.2.1", urls[0]).ask("room:create", CLASS);
    const join = (name: string, index: number) =>
      from("192.0.2.7", urls[index % 2]!).outcome("room:join", { code, name });
    const names = guestNames(300);
    const early = await Promise.all(names.slice(0, 150).map((name) => join(name, 0)));
    expect((await guessWrongly(from("192.0.2.7", urls[0]), 40)).at(-1)).toBe("rate_limited");
    expect([...early, ...(await Promise.all(names.slice(150).map(join)))]).toEqual(Array(300).fill("ok"));
  },
);

test("new rooms and requests are limited for each address across servers", async () => {
  const limits = { EVENHAND_ROOMS_PER_HOUR: "2", EVENHAND_REQUESTS_PER_MINUTE: "100" };
  const [first, second] = await twoServers({ ...PROXIED, ...limits });
  const creations = [];
  for (const url of [first, second, first])
    creations.push(await from("192.0.2.1", url).outcome("room:create", CLASS));
  expect(creations).toEqual(["ok", "ok", "rate_limited"]);

  const [here, there] = [from("192.0.2.9", first), from("192.0.2.9", second)];
  for (let request = 0; request < 90; request++) expect(await here.outcome("room:round")).toBe("not_joined");
  const outcomes = [];
  for (let request = 0; request < 90; request++) outcomes.push(await there.outcome("room:round"));
  expect(outcomes.at(-1)).toBe("rate_limited");
  expect(await from("192.0.2.2", second).outcome("room:round")).toBe("not_joined");
});

test("one flooding socket is stopped without harm to others at its address", async () => {
  const { url } = await forThisTest(startServer());
  const flooder = new RawSocket(url);
  const outcomes = await Promise.all(Array.from({ length: 4000 }, () => flooder.outcome("room:round")));
  expect(outcomes).toContain("rate_limited");
  expect(await new RawSocket(url).outcome("room:create", CLASS)).toBe("ok");
});
