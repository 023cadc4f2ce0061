import { sha256Hex } from "@evenhand/core";
import type { HostMember } from "../member.ts";
import type { Body } from "../protocol/index.ts";
import { inviteFor } from "../secrets.ts";
import { type Write, write } from "../state/records.ts";
import type { Room } from "../state/room.ts";
import { pendingReissues } from "../state/round-facts.ts";
import { withInvite } from "./guest-list.ts";
import { change, type Decision, invalid, requirePerson, type Turn, writePerson } from "./rule.ts";

const REISSUES_PER_ROOM = 200;

/** A claimed seat changes hands only after a notice that everyone sees, and that its holder can cancel. */
export function reissueSeat(turn: Turn<HostMember>, body: Body<"seat:reissue">): Decision<object> {
  const { room, member, now, reissueNoticeMs } = turn;
  const person = requirePerson(room, body.person);
  const next = { ...person, generation: person.generation + 1 };
  if (!person.keyHash) return change(writePerson(withInvite(next, member.key)));
  if (pendingReissues(room).some((reissue) => reissue.person === person.id)) return change();
  if (room.count("reissue") >= REISSUES_PER_ROOM) {
    throw invalid(`A room allows ${REISSUES_PER_ROOM} reissues at most.`);
  }
  return change(
    write("reissue", room.count("reissue"), {
      person: person.id,
      state: "pending",
      at: now + reissueNoticeMs,
      inviteHash: sha256Hex(inviteFor(member.key, next)),
    }),
  );
}

export function cancelReissue({ room, member, now }: Turn, body: Body<"seat:cancel">): Decision<object> {
  const seat = member.role === "person" ? member.id : body.person;
  if (seat === undefined) throw invalid("person is missing. Say whose reissue to cancel.");
  const pending = pendingReissues(room).filter(({ person }) => person === seat);
  return change(
    ...pending.map(({ id, person }) => write("reissue", id, { person, state: "cancelled", at: now })),
  );
}

/** The old key stops working, and the host is shown a new invitation. */
export function dueReissues(room: Room, now: number): Write[] {
  return pendingReissues(room)
    .filter(({ at }) => at <= now)
    .flatMap(({ id, person, at, inviteHash }) => {
      const { keyHash, ...seat } = room.require("person", person);
      return [
        write("reissue", id, { person, state: "reissued", at }),
        writePerson({ ...seat, generation: seat.generation + 1, inviteHash, formerKeyHash: keyHash }),
      ];
    });
}
