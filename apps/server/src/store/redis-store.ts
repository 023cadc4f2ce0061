import type { StoredRecords } from "@evenhand/room";
import type { PhotoSize } from "@evenhand/room/protocol";
import { RESP_TYPES } from "redis";
import type { RedisConnection } from "./redis-connection.ts";
import { ADD_PHOTO, COMMIT, READ, roomKeys } from "./redis-scripts.ts";
import type { Changes, Photo, Store } from "./store.ts";

export class RedisStore implements Store {
  readonly #redis: RedisConnection;

  constructor(redis: RedisConnection) {
    this.#redis = redis;
  }

  async read(code: string, since: number): Promise<Changes | undefined> {
    const [version, expiresAt, ...pairs] = (await this.#script(READ, code, [String(since)])) as string[];
    if (version === undefined) return undefined;
    const records: StoredRecords = new Map();
    for (let index = 0; index < pairs.length; index += 2) {
      records.set(String(pairs[index]), pairs[index + 1] || null);
    }
    return { version: Number(version), expiresAt: Number(expiresAt), records };
  }

  async commit(code: string, { version, expiresAt, records }: Changes): Promise<boolean> {
    const pairs = [...records].flatMap(([key, json]) => [key, json ?? ""]);
    return (await this.#script(COMMIT, code, [String(version), String(expiresAt), ...pairs])) === 1;
  }

  async delete(code: string): Promise<void> {
    await this.#redis.unlink(roomKeys(code));
  }

  async addPhoto(code: string, { id, thumb, full }: Photo, most: number): Promise<boolean> {
    return (await this.#script(ADD_PHOTO, code, [id, thumb, full, String(most)])) === 1;
  }

  async readPhoto(code: string, id: string, size: PhotoSize): Promise<Buffer | undefined> {
    const [, , photos] = roomKeys(code);
    const binary = this.#redis.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
    return (await binary.hGet(photos, `${id}:${size}`)) ?? undefined;
  }

  /** A write, because a full or read-only Redis still answers PING. */
  async check(): Promise<void> {
    await this.#redis.set("evenhand:health", "ok", { expiration: { type: "EX", value: 60 } });
  }

  async close(): Promise<void> {
    this.#redis.destroy();
  }

  #script(script: string, code: string, args: (string | Buffer)[]): Promise<unknown> {
    return this.#redis.eval(script, { keys: roomKeys(code), arguments: args });
  }
}
