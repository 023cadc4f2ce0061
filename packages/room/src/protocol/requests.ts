import type { AsideItem, ListedItem, MethodName, Prediction, Receipt, SetupPerson } from "@evenhand/core";
import type { CheatOutcome, ClassCharts } from "@evenhand/core/classroom";
import type { EndReason, Flag, Invite, Preview, Progress, RoomKind, RoundView, View } from "./view.ts";

type WithOptionalId<Listed extends ListedItem> = Omit<Listed, "id"> & { id?: string };

export interface PersonInput {
  /** Keeps an existing seat under a new name. Without it, seats are matched by name. */
  id?: number;
  name: string;
  predicted?: Prediction;
  /** She is also the host. Nobody may then have a prediction of her own. */
  host?: boolean;
}

/** A field that is left out stays as it is; null clears it. */
export interface SetupChanges {
  title?: string;
  /** Predictions follow their items by id, unless `people` comes too. */
  items?: readonly (string | WithOptionalId<ListedItem>)[];
  aside?: readonly WithOptionalId<AsideItem>[];
  /** The whole list, in a room with invitations. */
  people?: readonly PersonInput[];
  method?: MethodName;
  tableSize?: number | null;
  crowd?: boolean;
  currency?: string | null;
  /** ISO 8601. */
  deadline?: string | null;
}

export interface CreateBody extends SetupChanges {
  title: string;
  items: NonNullable<SetupChanges["items"]>;
  /** By default "class" with a `tableSize`, and "estate" without. */
  kind?: RoomKind;
  /** The same random text gives the same room and keys. As secret as the host's key. */
  requestId?: string;
  /** Where the operator has set one. */
  password?: string;
}

/** With `key` alone: come back. With `invite`: claim a seat. With `name`: enter an open room. */
export interface JoinBody {
  code: string;
  key?: string;
  invite?: string;
  name?: string;
  /** With `name`: marks a demo player. */
  demo?: boolean;
  /** With `name`: the host takes a seat herself, and everyone is told. */
  hostKey?: string;
}

/** Names the round that a request is meant for, so that a late copy cannot act on the next. */
interface ForRound {
  round?: number;
}

type Empty = Record<never, never>;

interface Exchange<Body, Answer = Empty> {
  body: Body;
  answer: Answer;
}

/** Every request, with its body and the fields of its answer. Each is safe to repeat. */
export interface Requests {
  "room:create": Exchange<CreateBody, { code: string; hostKey: string; invites: Invite[] }>;
  "room:peek": Exchange<{ code: string; invite?: string }, { preview: Preview }>;
  "room:join": Exchange<JoinBody, { key: string; view: View }>;

  "room:setup": Exchange<ForRound, { people: (SetupPerson & { id: number })[] }>;
  "room:round": Exchange<ForRound & { table?: number }, { round: RoundView }>;
  "room:receipt": Exchange<ForRound, { receipt: Receipt }>;

  /** With `setupRevision`, refused if the set-up was edited elsewhere since. */
  "room:edit": Exchange<SetupChanges & { setupRevision?: number }>;
  "room:open": Exchange<ForRound>;
  "room:close": Exchange<ForRound>;
  "room:lock": Exchange<{ locked: boolean }>;
  "room:countdown": Exchange<ForRound & { seconds: number | null }>;
  "room:extend": Exchange<Empty>;
  "room:delete": Exchange<Empty>;
  /** Begins the set-up of the round after `round`. One still in ranking needs `withdraw`. */
  "round:next": Exchange<SetupChanges & { round: number; withdraw?: boolean }>;
  "person:rename": Exchange<{ person: number; name: string }>;
  "person:remove": Exchange<{ person: number }>;
  "seat:reissue": Exchange<{ person: number }>;
  /** A person cancels the reissue of her own seat; the host names the seat. */
  "seat:cancel": Exchange<{ person?: number }>;

  "ranking:submit": Exchange<
    { fingerprint: string; ranking: readonly string[]; revision?: number },
    { version: number; revision: number }
  >;
  "item:flag": Exchange<{ item: string; about: Flag["about"]; note?: string }>;
  /** A person withdraws her own flag; the host names whose flag she has dealt with. */
  "item:unflag": Exchange<{ item: string; person?: number }>;

  "class:cheat": Exchange<{ ranking: readonly string[] }, { outcome: CheatOutcome }>;
  "class:charts": Exchange<ForRound, { charts: ClassCharts }>;
}

export type RequestName = keyof Requests;
export type Body<Name extends RequestName> = Requests[Name]["body"];
export type Answer<Name extends RequestName> = Requests[Name]["answer"];

export interface Refusal {
  ok: false;
  error: { code: string; message: string };
}

export type Ack<Name extends RequestName> = ({ ok: true } & Answer<Name>) | Refusal;

export interface ServerEvents {
  "room:view": (view: View) => void;
  "room:progress": (progress: Progress) => void;
  "room:ended": (ending: { reason: EndReason }) => void;
}
