import type { Config } from "./config.ts";
import type { Guard } from "./guards/guard.ts";
import type { RoomParts } from "./rooms/live-room.ts";
import type { Rooms } from "./rooms/rooms.ts";

/** The parts of a running server, which its sockets and its HTTP routes share. */
export interface Services extends RoomParts {
  config: Config;
  rooms: Rooms;
  guard: Guard;
  /** Aborted when the server begins to shut down. */
  closing: AbortSignal;
}
