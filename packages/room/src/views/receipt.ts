import { type Division, EvenhandError, type Receipt, receiptOf } from "@evenhand/core";
import { requireRound } from "../rules/rule.ts";
import type { SealedRound } from "../state/records.ts";
import type { Room } from "../state/room.ts";

export function finishedRound(
  room: Room,
  round: number = room.round,
): { sealed: SealedRound; division: Division } {
  const division = room.get("result", requireRound(room, round));
  if (!division) throw new EvenhandError("wrong_phase", `Round ${round} has no result.`);
  return { sealed: room.require("round", round), division };
}

export function receiptFor(room: Room, round: number = room.round): Receipt {
  const { sealed, division } = finishedRound(room, round);
  return receiptOf({
    setup: sealed.setup,
    seed: sealed.seed,
    closing: room.require("closing", round),
    division,
  });
}
