import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { Child } from "../../tests/support/processes.ts";
import { startRedis } from "../../tests/support/redis.ts";
import { startServer } from "../../tests/support/server.ts";

/** Built, so that no TypeScript loader adds to its memory. */
const BARE_SERVER = "node_modules/.cache/evenhand/bare-server.mjs";

/** A freshly started server. Its figures come from Linux's /proc. */
export interface Contender {
  url: string;
  peakMegabytes(): number;
  storedBytes(): Promise<number>;
  stop(): Promise<unknown>;
}

function peakMegabytes({ pid }: Child): number {
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]) / 1024;
}

export async function startEvenhand(): Promise<Contender> {
  const redis = await startRedis();
  const server = await startServer({ redis: redis.url });
  return {
    url: server.url,
    peakMegabytes: () => peakMegabytes(server),
    async storedBytes() {
      const keys = (await redis.command("keys", "evenhand:{*")).split("\n");
      const sizes = await Promise.all(keys.map((key) => redis.command("memory", "usage", key, "samples", 0)));
      return sizes.reduce((total, size) => total + Number(size), 0);
    },
    stop: () => Promise.all([server.stop(), redis.stop()]),
  };
}

export async function startBare(): Promise<Contender> {
  await build({ entryPoints: ["bench/load/bare-server.ts"], outfile: BARE_SERVER, format: "esm" });
  const server = new Child(() => ({
    command: process.execPath,
    args: [BARE_SERVER],
    ready: /running at (\S+)\n/,
  }));
  const [, url] = await server.start();
  return {
    url: url!,
    peakMegabytes: () => peakMegabytes(server),
    storedBytes: async () => 0,
    stop: () => server.kill(),
  };
}
