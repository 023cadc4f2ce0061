import { EvenhandError } from "@evenhand/core";
import type { HostMember } from "../member.ts";
import { type Body, ROOM_LIMITS } from "../protocol/index.ts";
import { roundAndPerson, type Write, write } from "../state/records.ts";
import type { Room } from "../state/room.ts";
import { setupWrites } from "./edit.ts";
import { change, type Decision, invalid, isPastRound, type Turn } from "./rule.ts";

function discardRankings(room: Room): Write[] {
  const { people } = room.require("round", room.round);
  return people
    .filter((id) => room.rankingOf(id))
    .map((id) => write("ranking", roundAndPerson(room.round, id), null));
}

/** A withdrawn round stays in everyone's view, so nobody can seal and draw again unseen. */
export function nextRound(turn: Turn<HostMember>, body: Body<"round:next">): Decision<object> {
  const { room } = turn;
  if (isPastRound(room, body.round)) return change();
  if (room.phase === "setup") throw new EvenhandError("wrong_phase", "This round is still being set up.");
  if (room.phase === "ranking" && !body.withdraw) {
    throw new EvenhandError(
      "wrong_phase",
      "People are still ranking. Close this round first, or withdraw it.",
    );
  }
  // A withdrawal that crosses the last ranking must not hide the result that everyone is about to see.
  if (room.phase === "result" && body.withdraw) {
    throw new EvenhandError(
      "wrong_phase",
      "This round has just been divided, so it can no longer be withdrawn.",
    );
  }
  if (room.round >= ROOM_LIMITS.rounds) throw invalid(`A room holds ${ROOM_LIMITS.rounds} rounds at most.`);

  const head = { ...room.head, round: room.round + 1, countdownEnd: undefined };
  const draft = room.phase === "result" ? { ...room.draft, deadline: undefined } : room.draft;
  return change(...setupWrites(turn, body, { head, draft }), ...(body.withdraw ? discardRankings(room) : []));
}
