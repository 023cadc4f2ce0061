import { EvenhandError } from "@evenhand/core";
import { createClient, createCluster, type RedisClientType } from "redis";
import { describeError, type Logger } from "../log.ts";

/** The commands that a single Redis and a cluster have in common, of those we use. */
export type RedisConnection = Pick<
  RedisClientType,
  "eval" | "unlink" | "set" | "withTypeMapping" | "destroy"
>;

const FIRST_CONNECTION_TRIES = 10;

/** With these, an acknowledged ranking survives a crash and is never evicted. */
const DURABLE_SETTINGS = { appendonly: "yes", appendfsync: "always", "maxmemory-policy": "noeviction" };

function reconnectDelay(tries: number): number {
  return Math.min(50 * (tries + 1), 1000);
}

async function warnOfWeakSettings(node: RedisClientType, log: Logger): Promise<void> {
  for (const [setting, wanted] of Object.entries(DURABLE_SETTINGS)) {
    // Hosted Redis often forbids CONFIG.
    const actual = await node.configGet(setting).then(
      (found) => found[setting],
      () => "unknown",
    );
    if (actual !== wanted)
      log.warn({ setting, actual, wanted }, "with this setting Redis can lose stored rankings");
  }
}

async function connectToNode(url: string): Promise<RedisClientType> {
  let wasReached = false;
  const node: RedisClientType = createClient({
    url,
    // A command queued during an outage would keep its sender waiting; a refusal makes her try again.
    disableOfflineQueue: true,
    socket: {
      reconnectStrategy: (tries, cause) =>
        wasReached || tries < FIRST_CONNECTION_TRIES ? reconnectDelay(tries) : cause,
    },
  });
  // Failures surface through the commands that they fail.
  node.on("error", () => undefined);
  await node.connect();
  wasReached = true;
  return node;
}

async function connectToCluster(url: string): Promise<RedisConnection> {
  const { username, password, protocol } = new URL(url);
  const cluster = createCluster({
    rootNodes: [{ url }],
    defaults: {
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || undefined,
      disableOfflineQueue: true,
      socket: { reconnectStrategy: reconnectDelay, ...(protocol === "rediss:" && { tls: true }) },
    },
  });
  cluster.on("error", () => undefined);
  return (await cluster.connect()) as unknown as RedisConnection;
}

/** Connects to a single Redis, or to the whole cluster that `url` is a node of. */
export async function connectRedis(
  url: string,
  log: Logger,
): Promise<{ redis: RedisConnection; isCluster: boolean }> {
  try {
    const node = await connectToNode(url);
    await warnOfWeakSettings(node, log);
    const isCluster = String(await node.info("cluster")).includes("cluster_enabled:1");
    if (!isCluster) return { redis: node, isCluster };
    node.destroy();
    return { redis: await connectToCluster(url), isCluster };
  } catch (error) {
    const { code, type } = describeError((error as { originalError?: unknown }).originalError ?? error);
    throw new EvenhandError(
      "redis_unreachable",
      `Cannot use Redis at ${new URL(url).host} (${code ?? type}). Start it, or correct --redis or REDIS_URL.`,
    );
  }
}
