import type { StoredRecords } from "@evenhand/room";
import type { PhotoSize } from "@evenhand/room/protocol";

export interface Changes {
  version: number;
  expiresAt: number;
  records: StoredRecords;
}

export interface Photo extends Record<PhotoSize, Buffer> {
  id: string;
}

/** Where rooms live. A method resolves only once its effect is durable; an expired room does not exist. */
export interface Store {
  /** The records written after version `since`; 0 gives the whole room. Undefined if there is no room. */
  read(code: string, since: number): Promise<Changes | undefined>;
  /** All or nothing, and only if the room is at `changes.version - 1`. A missing room is at 0. */
  commit(code: string, changes: Changes): Promise<boolean>;
  /** Photos go too. */
  delete(code: string): Promise<void>;
  /** False if there is no room, or it already holds `most` other photos. */
  addPhoto(code: string, photo: Photo, most: number): Promise<boolean>;
  readPhoto(code: string, id: string, size: PhotoSize): Promise<Buffer | undefined>;
  /** Rejects unless the store can be written to. */
  check(): Promise<void>;
  close(): Promise<void>;
}
