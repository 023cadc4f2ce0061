export type PhotoSize = "thumb" | "full";

/** Carries a member's key with the requests of `<img>` elements, which cannot set a header. */
export const PHOTO_COOKIE = "evenhand-key";

export function photosPath(code: string): string {
  return `/api/rooms/${code}/photos`;
}
