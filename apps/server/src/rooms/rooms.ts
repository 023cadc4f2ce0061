import { roomNotFound } from "@evenhand/room";
import { isCode } from "@evenhand/room/protocol";
import { LiveRoom, type RoomParts } from "./live-room.ts";

/** The rooms in this server's memory: loaded when asked for, dropped when nobody is in them. */
export class Rooms {
  readonly #parts: RoomParts;
  readonly #live = new Map<string, LiveRoom>();

  constructor(parts: RoomParts) {
    this.#parts = parts;
    parts.peers.listen((news, server) => this.#live.get(news.code)?.hear(news, server));
  }

  get size(): number {
    return this.#live.size;
  }

  get isWorking(): boolean {
    return [...this.#live.values()].some((room) => room.isWorking);
  }

  /** Use it at once: one that is kept across an `await` may have been dropped. */
  get(code: string): LiveRoom {
    if (!isCode(code)) throw roomNotFound();
    const room = this.#live.get(code) ?? new LiveRoom(code, this.#parts, () => this.#live.delete(code));
    this.#live.set(code, room);
    return room;
  }

  stop(): void {
    for (const room of this.#live.values()) room.stop();
  }
}
