import { type CreateBody, RoomClient } from "@evenhand/client";
import { createRandom } from "@evenhand/core";

const ITEMS = [90, 75, 60, 55, 48, 40, 33, 30, 22, 15, 12, 8].map((value, index) => ({
  name: `Item ${index + 1}`,
  value,
}));
const JOINS_AT_ONCE = 100;

export interface Crowd {
  code: string;
  host: RoomClient;
  phones: RoomClient[];
  keys: string[];
}

export function rankingOf(phone: number): string[] {
  return createRandom("load", phone).shuffle(ITEMS.map(({ name }) => name));
}

/** A room of `size` phones, each on its own socket, with ranking open. */
export async function gather(url: string, size: number, setup: Partial<CreateBody> = {}): Promise<Crowd> {
  const connect = (): RoomClient => new RoomClient(url, { timeoutMs: 120_000 });
  const host = connect();
  const { code } = await host.create({ title: "Load", items: ITEMS, ...setup });
  const crowd: Crowd = { code, host, phones: [], keys: [] };
  while (crowd.phones.length < size) {
    const first = crowd.phones.length;
    const wave = Array.from({ length: Math.min(JOINS_AT_ONCE, size - first) }, connect);
    const joined = await Promise.all(
      wave.map((phone, index) => phone.join({ code, name: `Phone ${first + index}` })),
    );
    crowd.phones.push(...wave);
    crowd.keys.push(...joined.map(({ key }) => key));
  }
  await host.openRanking();
  await Promise.all(crowd.phones.map((phone) => phone.waitFor(({ phase }) => phase === "ranking")));
  return crowd;
}

/** Everyone submits at once. Resolves when the last phone has the result, with each acknowledgement's delay. */
export function submitAll({ phones }: Crowd, rankings: readonly string[][]): Promise<number[]> {
  return Promise.all(
    phones.map(async (phone, index) => {
      const sent = performance.now();
      await phone.submit(rankings[index]!);
      const delay = performance.now() - sent;
      await phone.waitFor(({ phase }) => phase === "result");
      return delay;
    }),
  );
}

export function disperse({ host, phones }: Crowd): void {
  for (const client of [host, ...phones]) client.disconnect();
}
