import type { Closing, Division, Prediction, Setup } from "@evenhand/core";
import type { Access, CheatTally, Flag, Reissue, RoomKind } from "../protocol/index.ts";

// These shapes are stored. Changing one needs a new format version and a migration: see stored.ts.

export interface Head {
  kind: RoomKind;
  access: Access;
  hostKeyHash: string;
  round: number;
  locked: boolean;
  /** The person who is also the host. */
  hostPerson?: number;
  /** Times are milliseconds since 1970. */
  countdownEnd?: number;
  keepUntil?: number;
}

/** The set-up while it can still be edited, apart from its people. */
export interface Draft extends Omit<Setup, "planner" | "round" | "people" | "seedHash"> {
  revision: number;
}

export interface Person {
  id: number;
  name: string;
  predicted?: Prediction;
  demo?: boolean;
  /** She stays on file, so that her id is never reused and her key gets a true answer. */
  removed?: boolean;
  /** Grows each time the seat is given a new invitation. */
  generation: number;
  inviteHash?: string;
  /** Absent until the seat is claimed. */
  keyHash?: string;
  formerKeyHash?: string;
}

export interface SealedRound {
  setup: Setup;
  fingerprint: string;
  /** Secret until the result. */
  seed: string;
  /** The ids of the set-up's people, in its order. */
  people: number[];
  promisedRank: number | null;
  lots?: string[][];
}

export interface Ranking {
  round: number;
  /** Only a key of this generation may read it. */
  generation: number;
  revision: number;
  items: string[];
}

export interface StoredReissue extends Pick<Reissue, "person" | "state"> {
  at: number;
  /** Of the invitation to come, made while the host's key was at hand. */
  inviteHash?: string;
}

/** A room is many small records, so that one ranking costs one small write. */
export interface Records {
  head: Head;
  draft: Draft;
  person: Person;
  round: SealedRound;
  ranking: Ranking;
  /** Stored the moment ranking ends, so that any server can carry out the division. */
  closing: Closing;
  result: Division;
  flag: Omit<Flag, "name">;
  reissue: StoredReissue;
  cheats: CheatTally & { round: number };
}

export type Kind = keyof Records;

/** A null value deletes the record. */
export type Write<K extends Kind = Kind> = {
  [Each in K]: { kind: Each; id: string; value: Records[Each] | null };
}[K];

export function write<K extends Kind>(kind: K, id: string | number, value: Records[K] | null): Write {
  return { kind, id: String(id), value } as Write;
}

/** The id of the head and of the draft, of which a room has one each. */
export const ONLY = "";

export function roundAndPerson(round: number, person: number): string {
  return `${round}.${person}`;
}

export function personOf(roundAndPersonId: string): number {
  return Number(roundAndPersonId.slice(roundAndPersonId.indexOf(".") + 1));
}
