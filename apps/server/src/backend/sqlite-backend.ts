import { resolve } from "node:path";
import { EvenhandError } from "@evenhand/core";
import { SqliteStore } from "../store/sqlite-store.ts";
import { type Backend, memoryLimiter, type Peers } from "./backend.ts";

const NO_PEERS: Peers = { tell: () => undefined, listen: () => undefined };

export function openSqliteBackend(folder: string): Backend {
  try {
    const store = new SqliteStore(folder);
    const name = `SQLite, in ${resolve(folder)}`;
    return { name, store, peers: NO_PEERS, limiter: memoryLimiter, close: () => store.close() };
  } catch (error) {
    throw new EvenhandError(
      "data_folder",
      `Cannot keep rooms in ${resolve(folder)} (${(error as Error).message}). Name another folder with --data.`,
    );
  }
}
