import { EvenhandError, sha256Hex } from "@evenhand/core";
import { endingError, type Member, roomNotFound } from "../member.ts";
import type { JoinBody, Preview } from "../protocol/index.ts";
import type { Person, Write } from "../state/records.ts";
import type { Room } from "../state/room.ts";
import { checkCapacity, newSeat } from "./guest-list.ts";
import { type Decision, invalid, reply, writeHead, writePerson } from "./rule.ts";

function memberFor({ id, generation }: Person): Member {
  return { role: "person", id, generation };
}

function seat(person: Person, ...more: Write[]): Decision<Member> {
  return { writes: [writePerson(person), ...more], answer: () => memberFor(person) };
}

function wrongSecret(room: Room): EvenhandError {
  if (room.head.access === "invitation") return roomNotFound();
  return new EvenhandError(
    "bad_key",
    "This link does not belong to the room. Please join with the room's code.",
  );
}

/** The member whose key this is, if anyone's. */
export function identify(room: Room, key: string): Member | undefined {
  if (!room.exists) return undefined;
  const hash = sha256Hex(key);
  if (hash === room.head.hostKeyHash) return { role: "host", key };
  const person = room.index.holding(hash);
  if (!person || person.inviteHash === hash) return undefined;
  if (person.removed) throw endingError("removed");
  if (person.keyHash !== hash) throw endingError("reissued");
  return memberFor(person);
}

function invitedBy(room: Room, invite: string): Person {
  const hash = sha256Hex(invite);
  const person = room.index.holding(hash);
  if (person?.inviteHash !== hash) throw wrongSecret(room);
  if (person.removed) throw endingError("removed");
  return person;
}

function unusedKeyHash(room: Room, key: string): string {
  const hash = sha256Hex(key);
  if (hash === room.head.hostKeyHash || room.index.holding(hash)) {
    throw invalid("key is already in use in this room. Send a new random key.");
  }
  return hash;
}

function claimInvite(room: Room, invite: string, key: string): Decision<Member> {
  const person = invitedBy(room, invite);
  if (person.keyHash === sha256Hex(key)) return reply(memberFor(person));
  if (person.keyHash) {
    throw new EvenhandError(
      "invite_claimed",
      "This invitation has been used. Go on from the device that opened it, or ask the host to reissue the seat.",
    );
  }
  return seat({ ...person, keyHash: unusedKeyHash(room, key) });
}

export function requireFreeName(room: Room, name: string): void {
  if (room.index.named(name)) {
    throw new EvenhandError("name_taken", `Someone here is already called "${name}". Please add an initial.`);
  }
}

function enter(
  room: Room,
  { name, key, demo, hostKey }: JoinBody & { name: string; key: string },
): Decision<Member> {
  const { head } = room;
  if (head.access !== "open") throw roomNotFound();
  if (head.locked)
    throw new EvenhandError("room_locked", "The host has locked this room. Ask her to let you in.");
  if (hostKey !== undefined && sha256Hex(hostKey) !== head.hostKeyHash) throw wrongSecret(room);
  requireFreeName(room, name);
  checkCapacity(room.count("person") - room.index.removed.size + 1, room.draft.tableSize);
  const person = {
    ...newSeat(room.count("person"), name),
    demo: demo || undefined,
    keyHash: unusedKeyHash(room, key),
  };
  return hostKey === undefined ? seat(person) : seat(person, writeHead(room, { hostPerson: person.id }));
}

export function joinRoom(room: Room, body: JoinBody & { key: string }): Decision<Member> {
  const { key, invite, name } = body;
  if (!room.exists) throw roomNotFound();
  if (invite !== undefined) return claimInvite(room, invite, key);
  const member = identify(room, key);
  if (member) return reply(member);
  if (name === undefined) throw wrongSecret(room);
  return enter(room, { ...body, name });
}

/** Changes nothing, so a chat app that previews an invitation cannot use it up. */
export function previewRoom(room: Room, invite: string | undefined): Preview {
  if (!room.exists || (invite === undefined && room.head.access !== "open")) throw roomNotFound();
  const person = invite === undefined ? undefined : invitedBy(room, invite);
  const { kind, access, locked } = room.head;
  const seat = person && { name: person.name, claimed: person.keyHash !== undefined };
  return { title: room.draft.title, kind, access, phase: room.phase, locked, seat };
}
