import { randomUUID } from "node:crypto";
import { Cluster, Redis } from "ioredis";
import { RateLimiterRedis } from "rate-limiter-flexible";
import type { Logger } from "../log.ts";
import { connectRedis } from "../store/redis-connection.ts";
import { RedisStore } from "../store/redis-store.ts";
import { type Backend, memoryLimiter, type PeerNews, type Peers } from "./backend.ts";

const CHANNEL = "evenhand:news";

type Connection = Redis | Cluster;

/** ioredis carries what may be lost, because it subscribes again by itself after an outage. */
async function connect(url: string, isCluster: boolean): Promise<Connection> {
  const eager = { lazyConnect: true, enableOfflineQueue: false };
  const node = { commandTimeout: 1000, autoResendUnfulfilledCommands: false };
  const { username, password, protocol } = new URL(url);
  const login = {
    username: decodeURIComponent(username),
    password: decodeURIComponent(password),
    tls: protocol === "rediss:" ? {} : undefined,
  };
  const connection = isCluster
    ? new Cluster([url], { ...eager, redisOptions: { ...node, ...login } })
    : new Redis(url, { ...eager, ...node });
  // The store's own connection reports an outage.
  connection.on("error", () => undefined);
  await connection.connect();
  return connection;
}

async function redisPeers(publisher: Connection, subscriber: Connection): Promise<Peers> {
  const self = randomUUID();
  await subscriber.subscribe(CHANNEL);
  return {
    tell(news) {
      publisher.publish(CHANNEL, JSON.stringify({ server: self, news })).catch(() => undefined);
    },
    listen(listener) {
      subscriber.on("message", (_channel: string, message: string) => {
        const { server, news }: { server: string; news: PeerNews } = JSON.parse(message);
        if (server !== self) listener(news, server);
      });
    },
  };
}

export async function openRedisBackend(url: string, log: Logger): Promise<Backend> {
  const { redis, isCluster } = await connectRedis(url, log);
  const store = new RedisStore(redis);
  const [commands, subscriber] = await Promise.all([connect(url, isCluster), connect(url, isCluster)]);
  return {
    name: `${isCluster ? "Redis Cluster" : "Redis"}, at ${new URL(url).host}`,
    store,
    peers: await redisPeers(commands, subscriber),
    limiter: (allowance) =>
      new RateLimiterRedis({
        storeClient: commands,
        keyPrefix: `evenhand:limit:${allowance.name}`,
        points: allowance.points,
        duration: allowance.seconds,
        insuranceLimiter: memoryLimiter(allowance),
      }),
    async close() {
      commands.disconnect();
      subscriber.disconnect();
      await store.close();
    },
  };
}
