import { setImmediate as nextTurn } from "node:timers/promises";
import { type Decision, decode, dueWrites, encode, expiryOf, Room, type Write } from "@evenhand/room";
import { busy } from "../errors.ts";
import type { Store } from "../store/store.ts";

/** Each lost race means that another server made progress, so this is reached only under a flood. */
const MOST_TRIES = 100;

/** Decides against the room, without changing it. It is run again if the room turns out to have moved on. */
export type Decider<Answer> = (room: Room) => Decision<Answer>;

interface Entry {
  decide: Decider<unknown>;
  origin: object | undefined;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
}

export interface Change {
  writes: Write[];
  /** Who asked for each write, where it was someone on this server. */
  origins: Map<Write, object | undefined>;
  /** False for what another server committed. */
  isOwn: boolean;
}

interface Batch extends Change {
  expiresAt: number;
  /** For each entry, hands over its answer or its refusal. */
  deliveries: (() => void)[];
}

export interface LedgerParts {
  store: Pick<Store, "read" | "commit">;
  /** Called before the answers go out. */
  onChange(change: Change): void;
}

/**
 * Keeps one room in step with the store. Requests that arrive during a commit share the next one.
 * `room` only ever shows what is stored, and nothing is answered from a room that may be out of date.
 */
export class Ledger {
  room: Room;
  readonly #parts: LedgerParts;
  #queue: Entry[] = [];
  #isWorking = false;

  constructor(code: string, parts: LedgerParts) {
    this.room = new Room(code);
    this.#parts = parts;
  }

  get isIdle(): boolean {
    return !this.#isWorking;
  }

  run<Answer>(decide: Decider<Answer>, origin?: object): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ decide, origin, resolve: resolve as Entry["resolve"], reject });
      if (!this.#isWorking) void this.#work();
    });
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    while (this.#queue.length > 0) {
      // Gathers this turn's requests, and lets earlier answers leave before later news can overtake them.
      await nextTurn();
      const entries = this.#queue;
      this.#queue = [];
      try {
        for (const deliver of (await this.#settle(entries)).deliveries) deliver();
      } catch (error) {
        for (const { reject } of entries) reject(error);
      }
    }
    this.#isWorking = false;
  }

  /** A commit that passes its version check proves the room fresh. Without one, a read must. */
  async #settle(entries: Entry[]): Promise<Batch> {
    let isFresh = this.room.version === 0;
    if (isFresh) await this.#catchUp();
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const batch = this.#rehearse(entries);
      const hasWrites = batch.writes.length > 0;
      if (hasWrites ? await this.#commit(batch) : isFresh) return batch;
      const hasMoved = await this.#catchUp();
      if (!hasWrites && !hasMoved) return batch;
      isFresh = true;
    }
    throw busy();
  }

  /** Decides each entry on top of the ones before it, then takes all their writes back. */
  #rehearse(entries: Entry[]): Batch {
    const { room } = this;
    const now = Date.now();
    const origins = new Map<Write, object | undefined>();
    const undo: Write[][] = [];
    const apply = (writes: Write[], origin?: object): void => {
      for (const write of writes) origins.set(write, origin);
      undo.push(room.apply(writes));
    };
    const applyWhatIsDue = (): void => {
      for (let due = dueWrites(room, now); due.length > 0; due = dueWrites(room, now)) apply(due);
    };
    try {
      applyWhatIsDue();
      const deliveries = entries.map((entry) => this.#decide(entry, apply));
      applyWhatIsDue();
      const expiresAt = room.exists ? expiryOf(room, now) : 0;
      return { writes: [...origins.keys()], origins, isOwn: true, expiresAt, deliveries };
    } finally {
      for (const writes of undo.reverse()) room.apply(writes);
    }
  }

  #decide(entry: Entry, apply: (writes: Write[], origin?: object) => void): () => void {
    try {
      const { writes, answer } = entry.decide(this.room);
      apply(writes, entry.origin);
      return () => {
        try {
          entry.resolve(answer(this.room));
        } catch (error) {
          entry.reject(error);
        }
      };
    } catch (refusal) {
      return () => entry.reject(refusal);
    }
  }

  async #commit(batch: Batch): Promise<boolean> {
    const { writes, expiresAt } = batch;
    const next = { version: this.room.version + 1, expiresAt };
    if (!(await this.#parts.store.commit(this.room.code, { ...next, records: encode(writes) }))) return false;
    this.#adopt(batch, next);
    return true;
  }

  /** Returns whether the store held anything new. */
  async #catchUp(): Promise<boolean> {
    const { code, version } = this.room;
    let stored = await this.#parts.store.read(code, version);
    if ((stored?.version ?? 0) === version) return false;
    if (!stored || stored.version < version) {
      // Deleted, expired, or put back from a backup.
      stored &&= await this.#parts.store.read(code, 0);
      this.room = new Room(code);
    }
    const writes = stored ? decode(stored.records) : [];
    this.#adopt({ writes, origins: new Map(), isOwn: false }, stored ?? this.room);
    return true;
  }

  #adopt(change: Change, { version, expiresAt }: { version: number; expiresAt: number }): void {
    this.room.apply(change.writes);
    this.room.version = version;
    this.room.expiresAt = expiresAt;
    this.#parts.onChange(change);
  }
}
