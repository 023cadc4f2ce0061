import type { HostMember } from "../member.ts";
import type { Body } from "../protocol/index.ts";
import { roundAndPerson, type Write, write } from "../state/records.ts";
import type { Room } from "../state/room.ts";
import { countsOf, isWatching } from "../state/round-facts.ts";
import { requireFreeName } from "./join.ts";
import { change, type Decision, requireClass, requirePerson, type Turn, writePerson } from "./rule.ts";
import { promiseFor } from "./seal.ts";

/** An heir who is in the sealed set-up cannot be struck from it. A teacher needs to, against pranks. */
function requireEditable(room: Room, person: number): void {
  if (room.phase !== "setup" && !isWatching(room, person))
    requireClass(room, "Changing people after the seal");
}

export function renamePerson({ room }: Turn<HostMember>, body: Body<"person:rename">): Decision<object> {
  const person = requirePerson(room, body.person);
  if (person.name === body.name) return change();
  requireEditable(room, person.id);
  if (room.index.named(body.name) !== person) requireFreeName(room, body.name);
  return change(writePerson({ ...person, name: body.name }));
}

/** The tables are seated without her, which can change what everyone is promised, and does change the lots. */
function leaveRound(room: Room, person: number): Write[] {
  const sealed = room.require("round", room.round);
  const promisedRank = promiseFor(sealed.setup, countsOf(room).people - 1);
  const ranking = write("ranking", roundAndPerson(room.round, person), null);
  if (promisedRank === sealed.promisedRank && !sealed.lots) return [ranking];
  return [ranking, write("round", room.round, { ...sealed, promisedRank, lots: undefined })];
}

export function removePerson({ room }: Turn<HostMember>, body: Body<"person:remove">): Decision<object> {
  if (room.index.removed.has(body.person)) return change();
  const person = requirePerson(room, body.person);
  requireEditable(room, person.id);
  const isRanking = room.phase === "ranking" && !room.dividing && !isWatching(room, person.id);
  return change(writePerson({ ...person, removed: true }), ...(isRanking ? leaveRound(room, person.id) : []));
}
