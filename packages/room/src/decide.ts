import { EvenhandError } from "@evenhand/core";
import { endingError, endingOf, type HostMember, type Member, type PersonMember } from "./member.ts";
import type { Answer, Body, RequestName } from "./protocol/index.ts";
import { closeEarly, setCountdown } from "./rules/closing.ts";
import { editSetup } from "./rules/edit.ts";
import { flagItem, unflagItem } from "./rules/flags.ts";
import { nextRound } from "./rules/next-round.ts";
import { removePerson, renamePerson } from "./rules/people.ts";
import { cancelReissue, reissueSeat } from "./rules/reissue.ts";
import { type Decision, reply, requireRound, type Turn } from "./rules/rule.ts";
import { submitRanking } from "./rules/submit.ts";
import { extendRoom, lockRoom } from "./rules/upkeep.ts";
import type { Room } from "./state/room.ts";
import { receiptFor } from "./views/receipt.ts";
import { roundView } from "./views/round.ts";
import { setupPeople } from "./views/setup.ts";

/** The requests that a room settles in one step. The others need the server's help. */
export type RuleName = Exclude<
  RequestName,
  "room:create" | "room:peek" | "room:join" | "room:open" | "room:delete" | "class:cheat" | "class:charts"
>;

type Rule<Name extends RuleName, Who extends Member = Member> = (
  turn: Turn<Who>,
  body: Body<Name>,
) => Decision<Answer<Name>>;

/** A session is checked at every request, because a seat can be removed or reissued under it. */
export function requireMember(room: Room, member: Member): void {
  const ending = endingOf(room, member);
  if (ending) throw endingError(ending);
}

export function requireHost(room: Room, member: Member): HostMember {
  requireMember(room, member);
  if (member.role !== "host") throw new EvenhandError("forbidden", "Only the host can do this.");
  return member;
}

export function requireSeat(room: Room, member: Member): PersonMember {
  requireMember(room, member);
  if (member.role !== "person")
    throw new EvenhandError("forbidden", "Only a person with a seat can do this.");
  return member;
}

/** `check` throws unless the member is of the kind that `rule` is for. */
function only<Name extends RuleName, Who extends Member>(
  check: (room: Room, member: Member) => Who,
  rule: Rule<Name, Who>,
): Rule<Name> {
  return (turn, body) => {
    check(turn.room, turn.member);
    return rule(turn as Turn<Who>, body);
  };
}

const RULES: { [Name in RuleName]: Rule<Name> } = {
  "room:setup": ({ room }, { round }) => reply({ people: setupPeople(room, requireRound(room, round)) }),
  "room:round": ({ room, member }, { round, table }) =>
    reply({ round: roundView(room, member, { round: requireRound(room, round), table }) }),
  "room:receipt": ({ room }, { round }) => reply({ receipt: receiptFor(room, round) }),
  "seat:cancel": cancelReissue,
  "item:unflag": unflagItem,

  "ranking:submit": only(requireSeat, submitRanking),
  "item:flag": only(requireSeat, flagItem),

  "room:edit": only(requireHost, editSetup),
  "room:close": only(requireHost, closeEarly),
  "room:lock": only(requireHost, lockRoom),
  "room:countdown": only(requireHost, setCountdown),
  "room:extend": only(requireHost, extendRoom),
  "round:next": only(requireHost, nextRound),
  "person:rename": only(requireHost, renamePerson),
  "person:remove": only(requireHost, removePerson),
  "seat:reissue": only(requireHost, reissueSeat),
};

export function decide<Name extends RuleName>(
  turn: Turn,
  name: Name,
  body: Body<Name>,
): Decision<Answer<Name>> {
  requireMember(turn.room, turn.member);
  return RULES[name](turn, body);
}
