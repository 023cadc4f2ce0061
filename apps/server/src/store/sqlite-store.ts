import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { PhotoSize } from "@evenhand/room/protocol";
import Database from "libsql";
import type { Changes, Photo, Store } from "./store.ts";

const SCHEMA = `
  PRAGMA busy_timeout = 2000;
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA foreign_keys = ON;
  PRAGMA secure_delete = ON;
  CREATE TABLE IF NOT EXISTS rooms (code TEXT PRIMARY KEY, version INTEGER NOT NULL, expires_at INTEGER NOT NULL);
  CREATE INDEX IF NOT EXISTS rooms_by_expiry ON rooms (expires_at);
  CREATE TABLE IF NOT EXISTS records (
    code TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
    key TEXT NOT NULL, version INTEGER NOT NULL, json TEXT, PRIMARY KEY (code, key));
  CREATE INDEX IF NOT EXISTS records_by_version ON records (code, version);
  CREATE TABLE IF NOT EXISTS photos (
    code TEXT NOT NULL REFERENCES rooms ON DELETE CASCADE,
    id TEXT NOT NULL, thumb BLOB NOT NULL, full BLOB NOT NULL, PRIMARY KEY (code, id));`;

const SWEEP_MS = 60 * 60 * 1000;

type Parameter = string | number | Buffer | null;

export class SqliteStore implements Store {
  readonly #db: Database.Database;
  readonly #statements = new Map<string, Database.Statement<[Parameter[]]>>();
  readonly #sweeper: NodeJS.Timeout;

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.#db = new Database(join(folder, "evenhand.db"));
    this.#db.exec(SCHEMA);
    this.#sweep();
    // A sweep that fails is made up for by the next, and `check` reports the failing store.
    this.#sweeper = setInterval(
      () => this.#transaction(() => this.#sweep()).catch(() => undefined),
      SWEEP_MS,
    ).unref();
  }

  read(code: string, since: number): Promise<Changes | undefined> {
    return this.#transaction(() => {
      const room = this.#room(code);
      if (!room) return undefined;
      const rows = this.#query<{ key: string; json: string | null }>(
        "SELECT key, json FROM records WHERE code = ? AND version > ?",
        [code, since],
      );
      return { ...room, records: new Map(rows.map(({ key, json }) => [key, json])) };
    }, "deferred");
  }

  commit(code: string, { version, expiresAt, records }: Changes): Promise<boolean> {
    return this.#transaction(() => {
      if ((this.#room(code)?.version ?? 0) !== version - 1) return false;
      if (version === 1) this.#run("DELETE FROM rooms WHERE code = ?", [code]);
      this.#run(
        "INSERT INTO rooms VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET version = excluded.version, expires_at = excluded.expires_at",
        [code, version, expiresAt],
      );
      for (const [key, json] of records) {
        this.#run("INSERT OR REPLACE INTO records VALUES (?, ?, ?, ?)", [code, key, version, json]);
      }
      return true;
    });
  }

  async delete(code: string): Promise<void> {
    this.#run("DELETE FROM rooms WHERE code = ?", [code]);
    // The write-ahead log would otherwise keep the room's pages until they happen to be overwritten.
    this.#db.exec("PRAGMA wal_checkpoint(TRUNCATE)");
  }

  addPhoto(code: string, { id, thumb, full }: Photo, most: number): Promise<boolean> {
    return this.#transaction(() => {
      const others = this.#query("SELECT 1 FROM photos WHERE code = ? AND id <> ?", [code, id]);
      if (!this.#room(code) || others.length >= most) return false;
      this.#run("INSERT OR IGNORE INTO photos VALUES (?, ?, ?, ?)", [code, id, thumb, full]);
      return true;
    });
  }

  async readPhoto(code: string, id: string, size: PhotoSize): Promise<Buffer | undefined> {
    const [photo] = this.#query<{ image: ArrayBuffer }>(
      "SELECT iif(? = 'full', full, thumb) AS image FROM photos WHERE code = ? AND id = ?",
      [size, code, id],
    );
    return photo && this.#room(code) && Buffer.from(photo.image);
  }

  check(): Promise<void> {
    return this.#transaction(() => this.#sweep());
  }

  async close(): Promise<void> {
    clearInterval(this.#sweeper);
    this.#db.close();
  }

  #room(code: string): Omit<Changes, "records"> | undefined {
    return this.#query<Omit<Changes, "records">>(
      "SELECT version, expires_at AS expiresAt FROM rooms WHERE code = ? AND expires_at > ?",
      [code, Date.now()],
    )[0];
  }

  #sweep(): void {
    this.#run("DELETE FROM rooms WHERE expires_at <= ?", [Date.now()]);
  }

  async #transaction<T>(work: () => T, mode: "deferred" | "immediate" = "immediate"): Promise<T> {
    return this.#db.transaction(work)[mode]();
  }

  #run(sql: string, parameters: Parameter[]): void {
    this.#prepared(sql).run(parameters);
  }

  #query<Row>(sql: string, parameters: Parameter[]): Row[] {
    return this.#prepared(sql).all(parameters) as Row[];
  }

  #prepared(sql: string): Database.Statement<[Parameter[]]> {
    const statement = this.#statements.get(sql) ?? this.#db.prepare<[Parameter[]]>(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
