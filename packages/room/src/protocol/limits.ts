/** The bounds on one room. Past any of them comes a refusal that names it. */
export const ROOM_LIMITS = {
  people: 2_000,
  peopleAtTable: 200,
  items: 2_000,
  /** Guesses for single people, over all people and items. */
  predictions: 400_000,
  rounds: 50,
  flags: 500,
  photos: 2_500,
  photoPixels: 64_000_000,
  /** One photo, file or socket message. */
  bytes: 10 * 1024 * 1024,
  value: 1e12,
} as const;

/** The longest text of each kind, in UTF-16 code units. */
export const TEXT_LIMITS = {
  title: 120,
  personName: 60,
  itemName: 200,
  itemId: 220,
  category: 80,
  description: 1_000,
  emoji: 16,
  currency: 8,
  note: 300,
} as const;

/** In a larger room only the host is sent the list of people, so that traffic grows linearly. */
export const SHARED_ROSTER_SIZE = 12;

export const ROOM_LIFETIME_DAYS = 90;
export const EXTENDED_LIFETIME_DAYS = 365;
