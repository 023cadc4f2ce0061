import type { Closing, Prediction, Result, Setup } from "@evenhand/core";

export type Phase = "setup" | "ranking" | "result";

/** Decides the wording of the pages, and what the host may do to people after the seal. */
export type RoomKind = "estate" | "class";

/** Named people each get an invitation; an open room takes anyone who has its code. */
export type Access = "invitation" | "open";

/** The set-up without its list of people, which `room:setup` gives. Before the seal it has no `seedHash`. */
export interface SetupView extends Omit<Setup, "people" | "seedHash" | "planner"> {
  seedHash?: string;
  /** The name of the person who is also the host, and so entered the values. */
  hostTakesPart?: string;
  /** Some people have a prediction of their own. */
  personalPredictions: boolean;
}

export interface PersonView {
  id: number;
  name: string;
  /** She has claimed her invitation, or joined by name. */
  claimed: boolean;
  present: boolean;
  submitted: boolean;
  /** She came after the seal, and takes part from the next round. */
  watching?: boolean;
  demo?: boolean;
  host?: boolean;
}

export interface You {
  id: number;
  name: string;
  watching?: boolean;
  /** The host's prediction for her, if she has one of her own. */
  predicted?: Prediction;
  /** True without a `ranking` when the seat was reissued: the earlier one stands, unseen, until replaced. */
  submitted: boolean;
  ranking?: string[];
  revision?: number;
  items?: string[];
  /** Her table, counted from 0. */
  table?: number;
  /** Her place in that table's `people`, which is also her index in its `result` and steps. */
  place?: number;
}

export interface TableView {
  index: number;
  people: { id: number; name: string; missing?: boolean; demo?: boolean; predicted?: Prediction }[];
  /** The crowd's order, where it replaced the set-up's predictions. */
  predicted?: string[];
  result: Result;
}

export interface ResultView {
  seed: string;
  closedBy: Closing["by"];
  closedAt: string;
  warnings: string[];
  tableCount: number;
  /** The table asked for; otherwise the viewer's own, or the first. */
  table: TableView;
}

/** One round, as one viewer may see it. */
export interface RoundView {
  phase: Phase;
  setup: SetupView;
  /** Of the sealed set-up. */
  fingerprint?: string;
  /** Once sealed: the worst promised rank over all seats, or null where there is no such promise. */
  promisedRank?: number | null;
  /** Once sealed, with the `lots` method: the item ids of each lot. */
  lots?: string[][];
  /** Of the set-up, the seed and every pick. */
  resultHash?: string;
  result?: ResultView;
  /** Absent for the host. */
  you?: You;
}

export interface Counts {
  /** Those who take part in this round. */
  people: number;
  submitted: number;
  watching: number;
}

export interface Flag {
  item: string;
  person: number;
  name: string;
  about: "item" | "value";
  note: string;
}

export interface Reissue {
  person: number;
  name: string;
  state: "pending" | "reissued" | "cancelled";
  /** When a pending one takes effect, or when it was settled. ISO 8601. */
  at: string;
}

export interface Invite {
  person: number;
  name: string;
  invite: string;
}

export interface CheatTally {
  attempts: number;
  gains: number;
}

/** The room now, as one viewer may see it. */
export interface View extends RoundView {
  /** Grows with every change to the room. */
  version: number;
  code: string;
  kind: RoomKind;
  access: Access;
  role: "host" | "person";
  /** Grows with each edit of the set-up. */
  setupRevision: number;
  /** No newcomer may join. */
  locked: boolean;
  /** Ranking has closed and the result is being worked out. */
  dividing: boolean;
  /** The server's clock, the end of ranking by deadline or countdown, and the room's end. ISO 8601. */
  now: string;
  closesAt?: string;
  expiresAt: string;
  counts: Counts;
  /** For the host, and for everyone in a small room. */
  people?: PersonView[];
  flags: Flag[];
  reissues: Reissue[];
  /** The rounds before this one. One without a hash was withdrawn before its result. */
  earlierRounds: { round: number; resultHash?: string }[];
  /** For the host: the invitations not yet claimed. */
  invites?: Invite[];
  /** For the host of a class, in this round. */
  cheats?: CheatTally;
}

/** What changed since the last view or progress. */
export interface Progress {
  version: number;
  counts: Counts;
  dividing: boolean;
  expiresAt: string;
  /** The people whose entry changed, for viewers who have the list. */
  people?: PersonView[];
  removed?: number[];
  cheats?: CheatTally;
}

/** What may be known of a room before joining it. */
export interface Preview {
  title: string;
  kind: RoomKind;
  access: Access;
  phase: Phase;
  locked: boolean;
  /** The seat that an invitation is for. */
  seat?: { name: string; claimed: boolean };
}

/** Why a socket is no longer in its room. */
export type EndReason = "deleted" | "removed" | "reissued";
