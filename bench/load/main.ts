// Runs Evenhand on a durable Redis beside a bare socket.io server, on loopback. Needs Linux and `npm run build`.
// Usage: npx tsx bench/load/main.ts [RUNS]
import { subscribe } from "node:diagnostics_channel";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { type Contender, startBare, startEvenhand } from "./contenders.ts";
import { type Crowd, disperse, gather, rankingOf, submitAll } from "./crowd.ts";

const RUNS = Math.min(Number(process.argv[2] ?? 5), 25);
const FAMILIES = { rooms: 200, heirs: 4 };
/** Lets the joins' after-effects die down before the clock starts. */
const SETTLE_MS = 1000;

type Figures = Record<"milliseconds" | "megabytes" | "sent" | "stored", number>;

const sockets: Socket[] = [];
subscribe("net.client.socket", (message) => sockets.push((message as { socket: Socket }).socket));

function quantile(values: number[], part: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(part * values.length))]!;
}

function rankingsFor(size: number): string[][] {
  return Array.from({ length: size }, (_, phone) => rankingOf(phone));
}

async function hall(start: () => Promise<Contender>, size: number): Promise<Figures> {
  const server = await start();
  sockets.length = 0;
  const crowd = await gather(server.url, size, { tableSize: 4 });
  const rankings = rankingsFor(size);
  await sleep(SETTLE_MS);
  const started = performance.now();
  await submitAll(crowd, rankings);
  const figures = {
    milliseconds: performance.now() - started,
    megabytes: server.peakMegabytes(),
    sent: sockets.reduce((total, { bytesRead }) => total + bytesRead, 0),
    stored: await server.storedBytes(),
  };
  disperse(crowd);
  await server.stop();
  return figures;
}

/** The two take turns, so that a slow spell of the machine falls on both. */
async function compare(title: string, runs: Record<string, () => Promise<Figures>>): Promise<void> {
  const names = Object.keys(runs);
  const results = names.map((): Figures[] => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, name] of names.entries()) results[index]!.push(await runs[name]!());
  }
  const rows = (["milliseconds", "megabytes", "sent", "stored"] as const).map((measure) => {
    const [base, ours] = results.map((figures) =>
      quantile(
        figures.map((each) => each[measure]),
        0.5,
      ),
    ) as [number, number];
    const ratio = base > 0 ? Number((ours / base).toFixed(2)) : "";
    return [measure, { [names[0]!]: Math.round(base), [names[1]!]: Math.round(ours), ratio }];
  });
  console.log(`${title} (medians of ${RUNS} runs, each on a new server)`);
  console.table(Object.fromEntries(rows));
}

/** Asks the server afresh for each person's ranking. */
async function countLost({ code, keys, host }: Crowd, rankings: string[][]): Promise<number> {
  let lost = 0;
  for (const [heir, key] of keys.entries()) {
    const { you } = (await host.join({ code, key })).view;
    if (String(you?.ranking) !== String(rankings[heir]) || !you?.items) lost++;
  }
  return lost;
}

async function families(): Promise<void> {
  const server = await startEvenhand();
  const crowds = await Promise.all(
    Array.from({ length: FAMILIES.rooms }, () => gather(server.url, FAMILIES.heirs)),
  );
  const rankings = rankingsFor(FAMILIES.heirs);
  await sleep(SETTLE_MS);
  const delays = (await Promise.all(crowds.map((crowd) => submitAll(crowd, rankings)))).flat();
  const lost = (await Promise.all(crowds.map((crowd) => countLost(crowd, rankings)))).reduce((a, b) => a + b);
  const [median, p99] = [0.5, 0.99].map((part) => quantile(delays, part).toFixed(0));
  console.log(
    `${FAMILIES.rooms} rooms of ${FAMILIES.heirs}, all submitting in the same instant: ${lost} of ${delays.length} lost`,
  );
  console.log(`Acknowledgement: median ${median} ms, p99 ${p99} ms`);
  for (const crowd of crowds) disperse(crowd);
  await server.stop();
  if (lost > 0) process.exitCode = 1;
}

await compare("1,000 phones at tables of four", {
  bare: () => hall(startBare, 1000),
  evenhand: () => hall(startEvenhand, 1000),
});
await compare("Ten times the phones", {
  "200 phones": () => hall(startEvenhand, 200),
  "2,000 phones": () => hall(startEvenhand, 2000),
});
await families();
