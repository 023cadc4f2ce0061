import { type ClientOptions, RoomClient } from "@evenhand/client";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { startRedis, type TestRedis } from "./redis.ts";
import { type ServerOptions, startServer, type TestServer } from "./server.ts";

export interface Stack {
  readonly url: string;
  server: TestServer;
  /** Unless the store is SQLite. */
  redis?: TestRedis;
}

/** Starts a server, on a Redis of its own or on SQLite, for the calling file or `describe`. */
export function useStack({
  store = "redis",
  env,
}: {
  store?: "redis" | "sqlite";
  env?: ServerOptions["env"];
} = {}): Stack {
  const stack = {
    get url() {
      return stack.server.url;
    },
  } as Stack;
  beforeAll(async () => {
    stack.redis = store === "redis" ? await startRedis() : undefined;
    stack.server = await startServer({ redis: stack.redis?.url, env });
  });
  afterAll(() => Promise.all([stack.server?.stop(), stack.redis?.stop()]));
  return stack;
}

/** Waits for a server or a Redis to start, and stops it when the test ends. */
export async function forThisTest<T extends { stop(): Promise<void> }>(starting: Promise<T>): Promise<T> {
  const started = await starting;
  onTestFinished(() => started.stop());
  return started;
}

/** A client that disconnects when the test ends. */
export function connect(url: string, options?: ClientOptions): RoomClient {
  const client = new RoomClient(url, options);
  onTestFinished(() => client.disconnect());
  return client;
}
