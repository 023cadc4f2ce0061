import type { HostMember, Member } from "../member.ts";
import {
  type Flag,
  type Invite,
  type PersonView,
  type Progress,
  type Reissue,
  SHARED_ROSTER_SIZE,
  type View,
} from "../protocol/index.ts";
import { cheatTally } from "../rules/classroom.ts";
import { inviteFor } from "../secrets.ts";
import type { Person } from "../state/records.ts";
import type { Room } from "../state/room.ts";
import { closesAt, countsOf, isoTime, isWatching, reissuesOf } from "../state/round-facts.ts";
import { roundView } from "./round.ts";

/** What a view shows that is not stored. */
export interface Surroundings {
  now: number;
  isPresent(person: number): boolean;
}

/** Counts removed people too, so a room that has stopped sharing its list never starts again unannounced. */
export function sharesRoster(room: Room): boolean {
  return room.count("person") <= SHARED_ROSTER_SIZE;
}

function personView(room: Room, { id, name, demo, keyHash }: Person, around: Surroundings): PersonView {
  return {
    id,
    name,
    claimed: keyHash !== undefined,
    present: around.isPresent(id),
    submitted: room.rankingOf(id) !== undefined,
    watching: isWatching(room, id) || undefined,
    demo,
    host: id === room.head.hostPerson || undefined,
  };
}

function flagsOf(room: Room): Flag[] {
  return room
    .all("flag")
    .filter(({ person }) => !room.index.removed.has(person))
    .map(({ item, person, about, note }) => ({
      item,
      person,
      name: room.require("person", person).name,
      about,
      note,
    }));
}

function reissueViews(room: Room): Reissue[] {
  return reissuesOf(room).map(({ person, state, at }) => {
    return { person, name: room.require("person", person).name, state, at: isoTime(at) };
  });
}

function openInvites(room: Room, host: HostMember): Invite[] {
  return room
    .people()
    .filter(({ keyHash }) => !keyHash)
    .map((person) => ({ person: person.id, name: person.name, invite: inviteFor(host.key, person) }));
}

function earlierRounds(room: Room): View["earlierRounds"] {
  return Array.from({ length: room.round - 1 }, (_, index) => ({
    round: index + 1,
    resultHash: room.get("result", index + 1)?.resultHash,
  }));
}

function statusFor(room: Room, role: Member["role"]): Progress {
  return {
    version: room.version,
    counts: countsOf(room),
    dividing: room.dividing,
    expiresAt: isoTime(room.expiresAt),
    cheats: role === "host" && room.head.kind === "class" ? cheatTally(room) : undefined,
  };
}

export function viewFor(room: Room, member: Member, around: Surroundings): View {
  const { kind, access, locked } = room.head;
  const end = closesAt(room);
  const seesPeople = member.role === "host" || sharesRoster(room);
  // Assigned, not spread: in a hall, spreading took most of the time that a view costs.
  return Object.assign(roundView(room, member, { round: room.round }), statusFor(room, member.role), {
    code: room.code,
    kind,
    access,
    role: member.role,
    setupRevision: room.draft.revision,
    locked,
    now: isoTime(around.now),
    closesAt: end === undefined ? undefined : isoTime(end),
    people: seesPeople ? room.people().map((person) => personView(room, person, around)) : undefined,
    flags: flagsOf(room),
    reissues: reissueViews(room),
    earlierRounds: earlierRounds(room),
    invites: member.role === "host" ? openInvites(room, member) : undefined,
  });
}

/** `changed` lists the people whose entries are to be sent. */
export function progressFor(
  room: Room,
  { role, changed }: { role: Member["role"]; changed: readonly number[] },
  around: Surroundings,
): Progress {
  const status = statusFor(room, role);
  if (role === "person" && !sharesRoster(room)) return status;
  const people = changed.flatMap((id) => room.get("person", id) ?? []);
  return {
    ...status,
    people: people.filter(({ removed }) => !removed).map((person) => personView(room, person, around)),
    removed: people.filter(({ removed }) => removed).map(({ id }) => id),
  };
}
